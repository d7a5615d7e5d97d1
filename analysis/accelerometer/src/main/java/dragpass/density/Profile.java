package dragpass.density;

import dragpass.api.Internal;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.telemetry.Leg;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Density along a pass, with its two kinds of error. NaN where a sample gives none.
 *
 * @param noiseKgKm3 the sigma of the error that averages away
 * @param correlationSamples how many neighbouring samples share that error
 * @param commonErrorsKgKm3 how the whole profile moves for a one-sigma error in each parameter that its samples share; no mean reduces these
 * @param causes of each common error
 */
public record Profile(
        Samples timeS,
        double intervalS,
        Samples densityKgKm3,
        Samples noiseKgKm3,
        double correlationSamples,
        List<Samples> commonErrorsKgKm3,
        @Internal List<Cause> causes) {

    /** Once a leg has stayed in the noise for this long, a clear sample beyond is chance. */
    private static final double FADED_S = 8;

    private static final double CLEAR_SIGMAS = 3;

    public Profile {
        commonErrorsKgKm3 = List.copyOf(commonErrorsKgKm3);
        causes = List.copyOf(causes);
        if (causes.size() != commonErrorsKgKm3.size()) {
            throw new IllegalArgumentException("each common error needs a cause");
        }
    }

    /** With common errors that all come from the bias. */
    public Profile(
            Samples timeS,
            double intervalS,
            Samples densityKgKm3,
            Samples noiseKgKm3,
            double correlationSamples,
            List<Samples> commonErrorsKgKm3) {
        this(
                timeS,
                intervalS,
                densityKgKm3,
                noiseKgKm3,
                correlationSamples,
                commonErrorsKgKm3,
                Collections.nCopies(commonErrorsKgKm3.size(), Cause.BIAS));
    }

    /** The same with further common errors. */
    @Internal
    public Profile with(Cause cause, List<Samples> errorsKgKm3) {
        return errorsKgKm3.isEmpty()
                ? this
                : new Profile(
                        timeS,
                        intervalS,
                        densityKgKm3,
                        noiseKgKm3,
                        correlationSamples,
                        Stream.concat(commonErrorsKgKm3.stream(), errorsKgKm3.stream())
                                .toList(),
                        Stream.concat(causes.stream(), Collections.nCopies(errorsKgKm3.size(), cause).stream())
                                .toList());
    }

    public int size() {
        return timeS.size();
    }

    public boolean has(int index) {
        return Double.isFinite(densityKgKm3.get(index));
    }

    /** Noise and common errors together. */
    public double sigmaAt(int index) {
        return sigmaAt(index, true);
    }

    private double sigmaAt(int index, boolean withTiming) {
        double variance = noiseKgKm3.get(index) * noiseKgKm3.get(index);
        for (int k = 0; k < commonErrorsKgKm3.size(); k++) {
            double error = commonErrorsKgKm3.get(k).get(index);
            variance += withTiming || causes.get(k) != Cause.TIMING ? error * error : 0;
        }
        return has(index) ? Math.sqrt(variance) : Double.NaN;
    }

    public Samples sigmaKgKm3() {
        return Samples.adopt(sigmas(true));
    }

    private double[] sigmas(boolean withTiming) {
        double[] sigmas = noiseKgKm3.times(noiseKgKm3).toArray();
        for (int k = 0; k < commonErrorsKgKm3.size(); k++) {
            if (withTiming || causes.get(k) != Cause.TIMING) {
                double[] errors = commonErrorsKgKm3.get(k).view();
                for (int i = 0; i < sigmas.length; i++) {
                    sigmas[i] += errors[i] * errors[i];
                }
            }
        }
        double[] densities = densityKgKm3.view();
        for (int i = 0; i < sigmas.length; i++) {
            sigmas[i] = Double.isFinite(densities[i]) ? Math.sqrt(sigmas[i]) : Double.NaN;
        }
        return sigmas;
    }

    /** {@link #isClear} of every sample. */
    @Internal
    public boolean[] clear() {
        double[] sigmas = sigmas(false);
        double[] densities = densityKgKm3.view();
        boolean[] clear = new boolean[sigmas.length];
        for (int i = 0; i < clear.length; i++) {
            clear[i] = densities[i] > CLEAR_SIGMAS * sigmas[i];
        }
        return clear;
    }

    /** Whether the density exceeds three times its sigma, so that its logarithm means something. A doubtful clock moves a density, but does not hide it. */
    public boolean isClear(int index) {
        return densityKgKm3.get(index) > CLEAR_SIGMAS * sigmaAt(index, false);
    }

    /** From where the density rises out of the noise to where it sinks back. */
    public Range clearSpanS(Samples altitudeKm) {
        return clearSpanS(altitudeKm, clear());
    }

    /** The same, given what {@link #clear} gives. */
    @Internal
    public Range clearSpanS(Samples altitudeKm, boolean[] clear) {
        return Range.between(
                fadesAtS(Leg.INBOUND.outward(altitudeKm), clear), fadesAtS(Leg.OUTBOUND.outward(altitudeKm), clear));
    }

    private double fadesAtS(int[] outward, boolean[] clear) {
        int last = outward[0];
        int faint = 0;
        for (int i : outward) {
            if (clear[i]) {
                last = i;
                faint = 0;
            } else if (has(i) && ++faint * intervalS >= FADED_S) {
                break;
            }
        }
        return timeS.get(last);
    }

    /** The sigma of Σ weight × density over some samples, with a weight for each of them. */
    public double sigmaOfSum(int[] chosen, Samples weights) {
        double[] shares = weights.view();
        double[] noise = noiseKgKm3.view();
        double variance = 0;
        for (int k = 0; k < chosen.length; k++) {
            double part = shares[k] * noise[chosen[k]];
            variance += part * part;
        }
        variance *= correlationSamples;
        for (int j = 0; j < commonErrorsKgKm3.size(); j++) {
            double[] errors = commonErrorsKgKm3.get(j).view();
            double shift = 0;
            for (int k = 0; k < chosen.length; k++) {
                shift += shares[k] * errors[chosen[k]];
            }
            variance += shift * shift;
        }
        return Math.sqrt(variance);
    }
}
