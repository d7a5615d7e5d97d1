package dragpass.density;

import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.spacecraft.Aerodynamics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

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
        DoubleUnaryOperator[] bySample = new DoubleUnaryOperator[speedKmS.size()];
        for (int i = 0; i < bySample.length; i++) {
            Vector3D direction = wind.get(i);
            bySample[i] = direction.isNaN() ? density -> Double.NaN : aerodynamics.along(direction);
        }
        coefficients = List.of(bySample);
    }

    /** ρ C in kg/km³ for a drag of 1 m/s². */
    public static Samples densityCoefficientPerMS2(double massKg, double areaM2, Samples speedKmS) {
        return speedKmS.map(speed -> 2e3 * massKg / (speed * speed * areaM2));
    }

    /** The coefficient at each sample, iterated with the density that it gives, on which it depends. */
    public Samples coefficients(Samples dragMS2, Samples noiseMS2) {
        double[] drag = dragMS2.view();
        double[] sums = new double[drag.length + 1];
        int[] counts = new int[drag.length + 1];
        for (int i = 0; i < drag.length; i++) {
            sums[i + 1] = sums[i] + (Double.isFinite(drag[i]) ? drag[i] : 0);
            counts[i + 1] = counts[i] + (Double.isFinite(drag[i]) ? 1 : 0);
        }
        double[] found = new double[drag.length];
        for (int i = 0; i < drag.length; i++) {
            int from = Math.max(0, i - MEAN_REACH);
            int to = Math.min(drag.length, i + MEAN_REACH + 1);
            double meanMS2 = (sums[to] - sums[from]) / (counts[to] - counts[from]);
            found[i] = settled(coefficients.get(i), flowDragMS2(drag[i], meanMS2, noiseMS2.get(i)) * perMS2.get(i));
        }
        return Samples.adopt(found);
    }

    private static double settled(DoubleUnaryOperator byDensity, double densityTimesCoefficient) {
        double coefficient = byDensity.applyAsDouble(0);
        for (int round = 0; round < MOST_ITERATIONS; round++) {
            double before = coefficient;
            coefficient = byDensity.applyAsDouble(densityTimesCoefficient / before);
            if (!(Math.abs(coefficient - before) > TOLERANCE)) {
                break;
            }
        }
        return coefficient > 0 ? coefficient : Double.NaN;
    }

    /**
     * Noise is not air. As a sample's surroundings sink into it, the flow passes without a jump from that of the sample to
     * that of the local mean, and then to free molecular.
     */
    private static double flowDragMS2(double own, double mean, double noiseMS2) {
        if (!(own < 3 * NOISY_SIGMAS * noiseMS2)) {
            return own;
        }
        double level = mean / noiseMS2;
        double ownShare = level < NOISY_SIGMAS ? 0 : level > 2 * NOISY_SIGMAS ? 1 : level / NOISY_SIGMAS - 1;
        // The coefficient follows ln density, so the faint end fades as a power.
        double fading = level > FAINT_LEVEL ? 1 : level / FAINT_LEVEL;
        return level <= 0 ? 0 : (mean + ownShare * (own - mean)) * fading * fading;
    }

    /** The density in kg/km³ that 1 m/s² of drag stands for at each sample. */
    public Samples densityPerMS2(Samples coefficient) {
        return Samples.generate(perMS2.size(), i -> perMS2.get(i) / coefficient.get(i));
    }
}
