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
     * The size of the shape in some samples, fitted with a cubic. Where the two leave more than noise, the sigma grows.
     * The arrays are overwritten.
     */
    public static Estimate size(double[] timeS, double[] values, double[] shape, double noise) {
        if (timeS.length < FEWEST_SAMPLES) {
            return Estimate.UNKNOWN;
        }
        double whole = dot(shape, shape);
        removePolynomial(timeS, DEGREE, values, shape);
        double contrast = dot(shape, shape);
        if (!(contrast > 1e-6 * whole)) {
            return Estimate.UNKNOWN;
        }
        double size = dot(shape, values) / contrast;
        int freedom = timeS.length - DEGREE - 2;
        double misfit = dot(values, values)
                - size * size * contrast
                - noise * noise * (freedom + 1.5 * Math.sqrt(2.0 * freedom));
        return new Estimate(size, Math.sqrt((noise * noise + MISFIT_SHARE * Math.max(0, misfit)) / contrast));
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
            double centre = 0;
            for (int i = 0; i < at.length; i++) {
                centre += at[i] * term[i] * term[i] / norm;
            }
            for (int i = 0; i < at.length; i++) {
                double next = (at[i] - centre) * term[i] - norm / normBefore * before[i];
                before[i] = term[i];
                term[i] = next;
            }
            normBefore = norm;
        }
    }

    /** The white noise of a series, from its second differences less the few large ones. NaN if it has no values. */
    public static double noise(Samples values) {
        Samples bends = Samples.generate(
                Math.max(0, values.size() - 2),
                i -> Math.abs(values.get(i) - 2 * values.get(i + 1) + values.get(i + 2)));
        // This only sets the limit, so some of them will do.
        int stride = 1 + bends.size() / ENOUGH_BENDS;
        double usual = Samples.generate(bends.size() / stride, k -> bends.get(k * stride))
                        .quantile(0.8)
                / FOURTH_QUINTILE_SIGMAS;
        // Coarse counts may change so seldom that the usual bend is zero.
        double limit = usual > 0 ? 3.5 * usual : Double.POSITIVE_INFINITY;
        double sum = 0;
        int count = 0;
        for (int i = 0; i < bends.size(); i++) {
            if (bends.get(i) <= limit) {
                sum += bends.get(i) * bends.get(i);
                count++;
            }
        }
        return Math.sqrt(sum / count / 6);
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
