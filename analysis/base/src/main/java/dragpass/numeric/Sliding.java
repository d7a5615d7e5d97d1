package dragpass.numeric;

import dragpass.api.Internal;
import java.util.Arrays;

/** A weighted sum that slides along a series in a few steps a sample, however many the weights. They must lie on a cubic. */
@Internal
public final class Sliding {
    /** Rounding errors grow as the cube of the distance slid, so the sums start afresh this often. */
    private static final int STRETCH = 192;

    private Sliding() {}

    /** Σ weights[k] × values[first + k], for each first from which all the weights have a value. The values must be finite. */
    public static double[] sums(double[] values, double[] weights) {
        double[] sums = new double[Math.max(0, values.length - weights.length + 1)];
        // Newton's forward differences: weights[k] = Σ differences[p] × (k choose p).
        double[] differences = Arrays.copyOf(weights, 4);
        for (int order = 1; order < 4; order++) {
            for (int k = Math.min(3, weights.length - 1); k >= order; k--) {
                differences[k] -= differences[k - 1];
            }
        }
        for (int from = 0; from < sums.length; from += STRETCH) {
            slide(values, weights.length, differences, sums, from, Math.min(sums.length, from + STRETCH));
        }
        return sums;
    }

    /** Each moment is Σ (k choose p) × values[first + k], and Pascal's rule moves it back by one. */
    private static void slide(double[] values, int count, double[] differences, double[] sums, int from, int to) {
        double pairs = count * (count - 1.0) / 2;
        double triples = pairs * (count - 2) / 3;
        double d0 = differences[0];
        double d1 = differences[1];
        double d2 = differences[2];
        double d3 = differences[3];
        double m0 = 0;
        double m1 = 0;
        double m2 = 0;
        double m3 = 0;
        for (int first = to + count - 2; first >= from; first--) {
            double leaving = first < to - 1 ? values[first + count] : 0;
            m3 += m2 - triples * leaving;
            m2 += m1 - pairs * leaving;
            m1 += m0 - count * leaving;
            m0 += values[first] - leaving;
            if (first < to) {
                sums[first] = d0 * m0 + d1 * m1 + d2 * m2 + d3 * m3;
            }
        }
    }
}
