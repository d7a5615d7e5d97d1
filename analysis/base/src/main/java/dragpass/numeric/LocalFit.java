package dragpass.numeric;

import dragpass.api.Internal;
import java.util.Arrays;

/** Measures a known shape, such as a step or a thruster's pulse, on top of a signal that is otherwise smooth. */
@Internal
public final class LocalFit {
    private static final int DEGREE = 3;
    private static final int FEWEST_SAMPLES = 9;
    private static final int ENOUGH_BENDS = 200;
    /** Of a smooth signal that a cubic cannot follow, up to this much passes for the shape, per unit left as misfit. */
    private static final double MISFIT_SHARE = 0.15;
    /** Four in five Gaussian values are smaller than this many sigmas. */
    private static final double FOURTH_QUINTILE_SIGMAS = 1.28;

    private LocalFit() {}

    /**
     * The size of a shape that starts at some sample, fitted with a cubic. Where the two leave more than noise, the sigma grows.
     */
    public static Estimate size(double[] timeS, double[] values, int first, double[] shape, double noise) {
        if (shape.length < FEWEST_SAMPLES) {
            return Estimate.UNKNOWN;
        }
        int last = first + shape.length - 1;
        double middleS = (timeS[first] + timeS[last]) / 2;
        double perS = 2 / (timeS[last] - timeS[first]);
        double level = values[(first + last) / 2];
        double[] x = new double[shape.length];
        double[] rest = new double[shape.length];
        for (int k = 0; k < x.length; k++) {
            x[k] = (timeS[first + k] - middleS) * perS;
            rest[k] = values[first + k] - level;
        }
        double[][] orthonormal = NormalMatrix.inverseRoot(normalOfPowers(x), 0).orElse(null);
        if (orthonormal == null) {
            return Estimate.UNKNOWN;
        }
        double[] ofShape = Columns.along(orthonormal, moments(x, shape));
        double[] ofValues = Columns.along(orthonormal, moments(x, rest));
        double whole = dot(shape, shape);
        double contrast = whole - dot(ofShape, ofShape);
        if (!(contrast > 1e-6 * whole)) {
            return Estimate.UNKNOWN;
        }
        double size = (dot(shape, rest) - dot(ofShape, ofValues)) / contrast;
        int freedom = shape.length - DEGREE - 2;
        double misfit = dot(rest, rest)
                - dot(ofValues, ofValues)
                - size * size * contrast
                - noise * noise * (freedom + 1.5 * Math.sqrt(2.0 * freedom));
        return new Estimate(size, Math.sqrt((noise * noise + MISFIT_SHARE * Math.max(0, misfit)) / contrast));
    }

    /** Σ y, Σ x y, Σ x² y and Σ x³ y. */
    private static double[] moments(double[] x, double[] y) {
        double m0 = 0;
        double m1 = 0;
        double m2 = 0;
        double m3 = 0;
        for (int k = 0; k < x.length; k++) {
            double at = x[k];
            double term = y[k];
            m0 += term;
            term *= at;
            m1 += term;
            term *= at;
            m2 += term;
            m3 += term * at;
        }
        return new double[] {m0, m1, m2, m3};
    }

    /** The lower triangle of the normal matrix of 1, x, x² and x³. */
    private static double[][] normalOfPowers(double[] x) {
        double[] cubes = new double[x.length];
        double s1 = 0;
        double s2 = 0;
        for (int k = 0; k < x.length; k++) {
            double at = x[k];
            s1 += at;
            s2 += at * at;
            cubes[k] = at * at * at;
        }
        double[] high = moments(x, cubes);
        return new double[][] {{x.length}, {s1, s2}, {s2, high[0], high[1]}, high};
    }

    /** Takes the least-squares polynomial out of each series in place, by Forsythe's recurrence. */
    public static void removePolynomial(double[] at, int degree, double[]... series) {
        double[] before = new double[at.length];
        double[] term = new double[at.length];
        Arrays.fill(term, 1);
        double normBefore = 1;
        for (int power = 0; power <= degree; power++) {
            double norm = dot(term, term);
            for (double[] values : series) {
                double share = dot(term, values) / norm;
                for (int i = 0; i < at.length; i++) {
                    values[i] -= share * term[i];
                }
            }
            if (power == degree) {
                return;
            }
            double centre = 0;
            for (int i = 0; i < at.length; i++) {
                centre += at[i] * term[i] * term[i];
            }
            centre /= norm;
            double ratio = norm / normBefore;
            for (int i = 0; i < at.length; i++) {
                double next = (at[i] - centre) * term[i] - ratio * before[i];
                before[i] = term[i];
                term[i] = next;
            }
            normBefore = norm;
        }
    }

    /** The white noise of a series, from its second differences less the few large ones. NaN if it has no values. */
    public static double noise(Samples values) {
        double[] series = values.view();
        double[] bends = new double[Math.max(0, series.length - 2)];
        for (int i = 0; i < bends.length; i++) {
            bends[i] = Math.abs(series[i] - 2 * series[i + 1] + series[i + 2]);
        }
        // This only sets the limit, so some of them will do.
        int stride = 1 + bends.length / ENOUGH_BENDS;
        double usual =
                Samples.generate(bends.length / stride, k -> bends[k * stride]).quantile(0.8) / FOURTH_QUINTILE_SIGMAS;
        // Coarse counts may change so seldom that the usual bend is zero.
        double limit = usual > 0 ? 3.5 * usual : Double.POSITIVE_INFINITY;
        double sum = 0;
        int count = 0;
        for (double bend : bends) {
            if (bend <= limit) {
                sum += bend * bend;
                count++;
            }
        }
        return Math.sqrt(sum / count / 6);
    }

    /** The second may be longer, and the rest of it is left out. */
    public static double dot(double[] a, double[] b) {
        // Two sums, so that each addition need not wait for the last.
        double even = 0;
        double odd = 0;
        int i = a.length - 1;
        for (; i > 0; i -= 2) {
            even += a[i] * b[i];
            odd += a[i - 1] * b[i - 1];
        }
        return i == 0 ? even + odd + a[0] * b[0] : even + odd;
    }
}
