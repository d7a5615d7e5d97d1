package dragpass.density;

import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.spacecraft.Aerodynamics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Turns drag into density at each sample: ρ = 2 m a / (V² C A) (Odyssey paper, eq. 1; MAVEN paper, eq. 6). */
public final class DragLaw {
    private static final double TOLERANCE = 1e-7;
    private static final double NOISY_SIGMAS = 10;
    private static final double FAINT_LEVEL = 1;
    private static final int MEAN_REACH = 12;
    private static final int MOST_ITERATIONS = 30;

    private final Samples perMS2;
    private final List<DoubleUnaryOperator> coefficients;

    public DragLaw(double massKg, double areaM2, Aerodynamics aerodynamics, Samples speedKmS, Vectors wind) {
        perMS2 = densityCoefficientPerMS2(massKg, areaM2, speedKmS);
        coefficients = IntStream.range(0, speedKmS.size())
                .mapToObj(i -> wind.get(i).isNaN()
                        ? (DoubleUnaryOperator) density -> Double.NaN
                        : aerodynamics.along(wind.get(i)))
                .toList();
    }

    /** ρ C in kg/km³ for a drag of 1 m/s². */
    public static Samples densityCoefficientPerMS2(double massKg, double areaM2, Samples speedKmS) {
        return speedKmS.map(speed -> 2e3 * massKg / (speed * speed * areaM2));
    }

    /** The coefficient at each sample, iterated with the density that it gives, on which it depends. */
    public Samples coefficients(Samples dragMS2, Samples noiseMS2) {
        return Samples.generate(dragMS2.size(), i -> {
            double product = flowDragMS2(dragMS2, noiseMS2.get(i), i) * perMS2.get(i);
            double coefficient = coefficients.get(i).applyAsDouble(0);
            for (int round = 0; round < MOST_ITERATIONS; round++) {
                double before = coefficient;
                coefficient = coefficients.get(i).applyAsDouble(product / before);
                if (!(Math.abs(coefficient - before) > TOLERANCE)) {
                    break;
                }
            }
            return coefficient > 0 ? coefficient : Double.NaN;
        });
    }

    /**
     * Noise is not air. As a sample's surroundings sink into it, the flow passes without a jump from that of the sample to
     * that of the local mean, and then to free molecular.
     */
    private static double flowDragMS2(Samples dragMS2, double noiseMS2, int centre) {
        double own = dragMS2.get(centre);
        if (!(own < 3 * NOISY_SIGMAS * noiseMS2)) {
            return own;
        }
        double sum = 0;
        int count = 0;
        for (int i = Math.max(0, centre - MEAN_REACH); i <= Math.min(dragMS2.size() - 1, centre + MEAN_REACH); i++) {
            if (!Double.isNaN(dragMS2.get(i))) {
                sum += dragMS2.get(i);
                count++;
            }
        }
        double mean = sum / count;
        double level = mean / noiseMS2;
        double ownShare = Math.max(0, Math.min(1, level / NOISY_SIGMAS - 1));
        // The coefficient follows ln density, so the faint end fades as a power.
        return level <= 0 ? 0 : (mean + ownShare * (own - mean)) * Math.pow(Math.min(1, level / FAINT_LEVEL), 2);
    }

    /** The density in kg/km³ that 1 m/s² of drag stands for at each sample. */
    public Samples densityPerMS2(Samples coefficient) {
        return Samples.generate(perMS2.size(), i -> perMS2.get(i) / coefficient.get(i));
    }
}
