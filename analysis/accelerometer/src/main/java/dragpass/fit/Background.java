package dragpass.fit;

import dragpass.density.Profile;
import dragpass.numeric.LocalFit;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The density to expect along a pass: one smooth atmosphere through all of it. A choice that rests on it, and not on
 * the samples in question, does not favour those that noise has raised.
 *
 * <p>ln ρ = c₀ + c₁ h + c₂ q(h) + c₃ t + c₄ t h, where q lets the scale height grow with altitude, but not without end.
 */
final class Background {
    static final double USUAL_SCALE_HEIGHT_KM = 9;

    /** How far c₄, c₃, c₂ and c₁ are expected to stray from the usual atmosphere, in the order of {@link #terms}. */
    private static final double[] PRIOR_SIGMAS = {1e-4, 5e-3, 7e-4, 0.05};

    private static final double BENDING_KM = 60;
    private static final double BIN_S = 8;
    /** Waves scatter a profile by about this much, so no bin deserves more weight. */
    private static final double NATURAL_SCATTER = 0.15;

    private static final double START_DEPTH_KM = 15;
    /** Fainter bins would fit the error of the bias, which they share. */
    private static final double LEAST_SIGMAS = 2.5;

    private static final int REFINEMENTS = 3;
    private static final int FEWEST_BINS = 8;

    private final Samples timeS;
    private final Samples heightKm;
    private final List<Bin> bins;
    private final double[] coefficients;

    private Background(Samples timeS, Samples heightKm, List<Bin> bins, double[] coefficients) {
        this.timeS = timeS;
        this.heightKm = heightKm;
        this.bins = bins;
        this.coefficients = coefficients;
    }

    private record Bin(double timeS, double heightKm, double densityKgKm3, double varianceKgKm3) {}

    /** Nothing if even the lowest part of the pass is under 3 sigma. */
    static Optional<Background> of(Profile profile, Samples altitudeKm) {
        double lowestKm = altitudeKm.where(profile::has).min();
        Samples heightKm = altitudeKm.map(altitude -> altitude - lowestKm);
        double lowKgKm3 = lowestDensity(profile, heightKm);
        if (Double.isNaN(lowKgKm3)) {
            return Optional.empty();
        }
        List<Bin> bins = bins(profile, heightKm);
        double[] coefficients = {0, 0, 0, 0, Math.log(lowKgKm3)};
        for (int round = 0; round <= REFINEMENTS; round++) {
            coefficients = refined(bins, coefficients, round == 0).orElse(coefficients);
        }
        return Optional.of(new Background(profile.timeS(), heightKm, bins, coefficients));
    }

    /** As the rest of the pass alone would have it; unchanged if too little of it is left. */
    Background without(Range spanS) {
        Range widenedS = new Range(spanS.from() - BIN_S / 2, spanS.to() + BIN_S / 2);
        List<Bin> rest = new ArrayList<>();
        int low = 0;
        for (Bin bin : bins) {
            if (!widenedS.contains(bin.timeS())) {
                rest.add(bin);
                low += bin.heightKm() <= START_DEPTH_KM ? 1 : 0;
            }
        }
        return low < FEWEST_BINS
                ? this
                : new Background(
                        timeS,
                        heightKm,
                        rest,
                        refined(rest, coefficients, false).orElse(coefficients));
    }

    /** The logarithm of the density in kg/km³. */
    double[] logDensities(int[] samples) {
        double[] logs = new double[samples.length];
        for (int k = 0; k < logs.length; k++) {
            logs[k] = logDensity(coefficients, timeS.get(samples[k]), heightKm.get(samples[k]));
        }
        return logs;
    }

    /** The best density for the usual scale height, which is a linear problem and so always has an answer. */
    private static double lowestDensity(Profile profile, Samples heightKm) {
        int[] low = heightKm.indices(i -> profile.has(i) && heightKm.get(i) <= START_DEPTH_KM);
        Samples shape = heightKm.select(low).map(height -> Math.exp(-height / USUAL_SCALE_HEIGHT_KM));
        double norm = low.length * shape.times(shape).mean();
        double[] weights = shape.map(value -> value / norm).toArray();
        double density =
                LocalFit.dot(weights, profile.densityKgKm3().select(low).toArray());
        return density > 3 * Math.sqrt(MeasurementError.variance(profile, low, weights)) ? density : Double.NaN;
    }

    private static List<Bin> bins(Profile profile, Samples heightKm) {
        int[] present = heightKm.indices(i -> profile.has(i) && Double.isFinite(heightKm.get(i)));
        Samples timeS = profile.timeS();
        List<Bin> bins = new ArrayList<>();
        for (int from = 0, to = 0; from < present.length; from = to) {
            double sumS = 0;
            double sumKm = 0;
            double sumKgKm3 = 0;
            for (; to < present.length && timeS.get(present[to]) - timeS.get(present[from]) < BIN_S - 0.01; to++) {
                sumS += timeS.get(present[to]);
                sumKm += heightKm.get(present[to]);
                sumKgKm3 += profile.densityKgKm3().get(present[to]);
            }
            int count = to - from;
            double[] weights = new double[count];
            Arrays.fill(weights, 1.0 / count);
            bins.add(new Bin(
                    sumS / count,
                    sumKm / count,
                    sumKgKm3 / count,
                    MeasurementError.variance(profile, Arrays.copyOfRange(present, from, to), weights)));
        }
        return bins;
    }

    /**
     * One Gauss-Newton step, on the bins that the present curve puts above their noise. The first takes logarithms where
     * it can, because the start may be far off.
     */
    private static Optional<double[]> refined(List<Bin> bins, double[] coefficients, boolean first) {
        double[] timesS = new double[bins.size()];
        double[] heightsKm = new double[bins.size()];
        double[] weights = new double[bins.size()];
        double[] values = new double[bins.size()];
        int count = 0;
        for (Bin bin : bins) {
            double log = logDensity(coefficients, bin.timeS(), bin.heightKm());
            double expected = Math.exp(log);
            double noise = bin.varianceKgKm3() / (expected * expected);
            if (noise * LEAST_SIGMAS * LEAST_SIGMAS < 1 || bin.heightKm() <= START_DEPTH_KM) {
                double ratio = bin.densityKgKm3() / expected;
                double departure = first && ratio > 0 && ratio * ratio > 9 * noise ? Math.log(ratio) : ratio - 1;
                // Nothing but a fault stands further above the curve than this, and its noise.
                values[count] =
                        log + bin.heightKm() / USUAL_SCALE_HEIGHT_KM + Math.min(departure, 2 + 4 * Math.sqrt(noise));
                timesS[count] = bin.timeS();
                heightsKm[count] = bin.heightKm();
                weights[count++] = 1 / (NATURAL_SCATTER * NATURAL_SCATTER + noise);
            }
        }
        return count == 0
                ? Optional.empty()
                : LinearFit.of(
                                terms(
                                        Samples.adopt(Arrays.copyOf(timesS, count)),
                                        Samples.adopt(Arrays.copyOf(heightsKm, count))),
                                weights,
                                PRIOR_SIGMAS)
                        .map(fit -> fit.coefficients(values));
    }

    private static double[][] terms(Samples timeS, Samples heightKm) {
        return new double[][] {
            timeS.times(heightKm).view(),
            timeS.view(),
            heightKm.map(Background::bend).view(),
            heightKm.view(),
            Samples.constant(timeS.size(), 1).view()
        };
    }

    private static double logDensity(double[] c, double timeS, double heightKm) {
        return (c[0] * timeS + c[3] - 1 / USUAL_SCALE_HEIGHT_KM) * heightKm
                + c[1] * timeS
                + c[2] * bend(heightKm)
                + c[4];
    }

    static double bend(double heightKm) {
        return heightKm * heightKm / (1 + Math.abs(heightKm) / BENDING_KM);
    }
}
