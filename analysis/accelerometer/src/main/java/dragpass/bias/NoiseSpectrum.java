package dragpass.bias;

import dragpass.api.Internal;
import dragpass.numeric.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The spectrum of one axis's noise, S(f) = 2 white + flicker / f + walk / f², with f in cycles a sample. Its unit is the
 * Allan variance at one sample, so that it holds for passes of any noise level.
 */
@Internal
public record NoiseSpectrum(double white, double flicker, double walk) {
    public static final NoiseSpectrum WHITE = new NoiseSpectrum(1, 0, 0);

    /** Slow noise is a sum of this many cosines; what is quicker than the last counts as noise on each sample. */
    private static final int MODES = 16;
    /** The cosines span more than the record, so that they have no special form at its ends. */
    private static final double OVERHANG = 0.25;
    /** The number of samples in a usual fit, for whose mean the correlation of the quick noise is made exact. */
    private static final int USUAL_MEAN_SAMPLES = 20;

    private static final int INTEGRAL_STEPS = 200;

    public NoiseSpectrum {
        if (!(white >= 0 && flicker >= 0 && walk >= 0 && white + flicker + walk > 0)) {
            throw new IllegalArgumentException("a noise spectrum needs parts that are positive or zero");
        }
    }

    /** Whether some of the noise is too slow to average away. */
    public boolean wanders() {
        return flicker > 0 || walk > 0;
    }

    /** The power at one frequency, over that of white noise. */
    public double excessAt(double cyclesPerSample) {
        return white + slowPower(cyclesPerSample) / 2;
    }

    /** Of means of this many samples (IEEE Std 1139, with the transfer function of sampled data). */
    public double allanVariance(int samples) {
        return white / samples
                + slowVariance(
                        0.01 / samples, f -> 2 * Math.pow(Math.sin(Math.PI * f * samples), 2) * meanGain(f, samples));
    }

    /** Independent shapes of the slow noise at one sigma, for a pass with this Allan deviation at one sample. */
    List<Samples> modes(Samples timeS, double intervalS, double deviation) {
        double lengthS = lengthS(timeS);
        double startS = timeS.first() - OVERHANG * (timeS.last() - timeS.first());
        double spacing = intervalS / (2 * lengthS);
        Samples slowest = timeS.map(t -> Math.cos(Math.PI * (t - startS) / lengthS));
        List<Samples> modes = new ArrayList<>();
        Samples before = Samples.constant(timeS.size(), 1);
        Samples cosine = slowest;
        for (int k = 1; k <= MODES; k++) {
            double size = deviation * Math.sqrt(2 * slowPower(k * spacing) * spacing);
            modes.add(cosine.map(value -> size * value));
            Samples next = multipleAngle(slowest, cosine, before);
            before = cosine;
            cosine = next;
        }
        return modes;
    }

    /** cos (k + 1)x from cos x, cos kx and cos (k - 1)x. */
    private static Samples multipleAngle(Samples first, Samples last, Samples before) {
        return Samples.generate(first.size(), i -> 2 * first.get(i) * last.get(i) - before.get(i));
    }

    /** The variance of each sample that the modes leave. */
    double quickVariance(Samples timeS, double intervalS) {
        return 1 + slowVariance(cutOff(timeS, intervalS), f -> 1 - 2 * Math.pow(Math.sin(Math.PI * f), 2));
    }

    /** How many neighbouring samples share that variance. */
    double quickCorrelationSamples(Samples timeS, double intervalS) {
        double slow = slowVariance(cutOff(timeS, intervalS), f -> meanGain(f, USUAL_MEAN_SAMPLES));
        return Math.max(1, (white + USUAL_MEAN_SAMPLES * slow) / quickVariance(timeS, intervalS));
    }

    private static double cutOff(Samples timeS, double intervalS) {
        return Math.min(0.25, (MODES + 0.5) * intervalS / (2 * lengthS(timeS)));
    }

    private static double lengthS(Samples timeS) {
        return (1 + 2 * OVERHANG) * (timeS.last() - timeS.first());
    }

    private static double meanGain(double cyclesPerSample, int samples) {
        double gain = Math.sin(Math.PI * cyclesPerSample * samples) / (samples * Math.sin(Math.PI * cyclesPerSample));
        return gain * gain;
    }

    private double slowPower(double cyclesPerSample) {
        return (flicker + walk / cyclesPerSample) / cyclesPerSample;
    }

    private double slowVariance(double lowestCyclesPerSample, DoubleUnaryOperator gain) {
        double step = Math.log(0.5 / lowestCyclesPerSample) / INTEGRAL_STEPS;
        double sum = 0;
        for (int k = 0; k < INTEGRAL_STEPS; k++) {
            double f = lowestCyclesPerSample * Math.exp((k + 0.5) * step);
            sum += slowPower(f) * gain.applyAsDouble(f) * f * step;
        }
        return sum;
    }
}
