package dragpass.bias;

import dragpass.files.InputException;
import dragpass.numeric.Columns;
import dragpass.numeric.Correlation;
import dragpass.numeric.Deferred;
import dragpass.numeric.Estimate;
import dragpass.numeric.LocalFit;
import dragpass.numeric.NormalMatrix;
import dragpass.numeric.Samples;
import java.util.ArrayList;
import java.util.List;

/**
 * The bias of one channel where it is more than a line. The line is free; each doubt of the prior, and each mode of the
 * slow noise, is a further term whose size is known to be about one sigma. Least squares gives them all.
 *
 * @param line the curve's value at periapsis, with the slope of the free line
 */
record CurveFit(BiasLine line, BiasCurve curve) {
    /** Keeps noise-free readings from giving infinite weights. */
    private static final double LEAST_NOISE = 1e-15;

    /**
     * Improves on a plain line.
     *
     * @param values less the prior's shape
     * @param plain the line through those values
     * @param degree of the free polynomial
     */
    static CurveFit of(Signal signal, Samples values, int[] used, BiasLine plain, BiasPrior prior, int degree) {
        Samples timeS = signal.timeS();
        double scaleS = (timeS.last() - timeS.first()) / 2;
        List<Samples> terms = new ArrayList<>(List.of(Samples.constant(timeS.size(), 1)));
        for (int power = 1; power <= degree; power++) {
            terms.add(terms.get(power - 1).times(timeS).scaled(1 / scaleS));
        }
        terms.addAll(prior.doubts());
        int steady = terms.size();

        NoiseSpectrum colour = prior.colour();
        double deviation = colour.wanders() ? allanDeviation(values, used) : Double.NaN;
        if (colour.wanders()) {
            terms.addAll(colour.modes(timeS, signal.intervalS(), deviation));
        }
        Equations equations = new Equations(terms, values, used);
        double noise;
        double correlation;
        if (colour.wanders()) {
            noise = deviation * Math.sqrt(colour.quickVariance(timeS, signal.intervalS()));
            correlation = colour.quickCorrelationSamples(timeS, signal.intervalS());
        } else {
            double[] residuals = new Solution(equations, degree + 1, plain.noise()).residuals();
            noise = Math.sqrt(LocalFit.dot(residuals, residuals) / (used.length - degree - 1));
            correlation = Correlation.length(residuals);
        }
        Solution solution = new Solution(equations, degree + 1, noise * Math.sqrt(correlation));
        List<Samples> drift = degree == 0 ? BiasCurve.of(plain, timeS).errors().subList(1, 2) : List.of();
        Samples shape = prior.shape();
        // A first look at a pass needs no errors, and nor does an axis that takes no drag.
        BiasCurve curve = new BiasCurve(
                shape == null ? solution.values() : solution.values().plus(1, shape),
                new Deferred(steady + drift.size(), k -> k < steady ? solution.error(k) : drift.get(0)),
                new Deferred(terms.size() - steady, k -> solution.error(steady + k)));
        int periapsis = timeS.nearestIndex(0);
        double sigma = Math.hypot(
                solution.sigmaAt(periapsis), drift.isEmpty() ? 0 : drift.get(0).get(periapsis));
        return new CurveFit(
                new BiasLine(
                        0,
                        new Estimate(curve.values().get(periapsis), sigma),
                        degree == 0 ? plain.ratePerS() : solution.coefficient(1).times(1 / scaleS),
                        noise,
                        correlation,
                        used.length,
                        plain.rejected()),
                curve);
    }

    private static double allanDeviation(Samples values, int[] used) {
        double sum = 0;
        int count = 0;
        for (int k = 1; k < used.length; k++) {
            if (used[k] == used[k - 1] + 1) {
                sum += Math.pow(values.get(used[k]) - values.get(used[k - 1]), 2);
                count++;
            }
        }
        return Math.sqrt(sum / (2 * Math.max(1, count)));
    }

    /** The terms at every sample and in the windows, and the unweighted lower triangle of their normal equations. */
    private static final class Equations {
        final double[][] terms;
        final double[][] rows;
        final double[] observed;
        final double[][] products;
        final double[] right;

        Equations(List<Samples> series, Samples values, int[] used) {
            terms = new double[series.size()][];
            rows = new double[terms.length][];

            observed = values.select(used).view();
            for (int j = 0; j < terms.length; j++) {
                terms[j] = series.get(j).view();
                rows[j] = series.get(j).select(used).view();
            }
            products = Columns.products(rows, rows);
            right = Columns.along(rows, observed);
        }
    }

    /** With the normal matrix as L Lᵀ, the rows of L⁻¹ combine the terms into independent errors. */
    private static final class Solution {
        private final Equations equations;
        private final double[][] inverseRoot;
        private final double[] coefficients;

        Solution(Equations equations, int free, double noise) {
            this.equations = equations;
            int count = equations.terms.length;
            double weight = 1 / Math.pow(Math.max(noise, LEAST_NOISE), 2);
            double[][] normal = new double[count][];
            for (int j = 0; j < count; j++) {
                normal[j] = Samples.adopt(equations.products[j]).scaled(weight).toArray();
                // The last digits keep terms that the windows cannot tell apart from making the matrix singular.
                normal[j][j] = normal[j][j] * (1 + 1e-11) + (j < free ? 0 : 1);
            }
            inverseRoot = NormalMatrix.inverseRoot(normal, 0)
                    .orElseThrow(() -> new InputException("the bias cannot be fitted with this calibration"));
            coefficients = new double[count];
            for (double[] row : inverseRoot) {
                double size = weight * LocalFit.dot(row, equations.right);
                for (int j = 0; j < row.length; j++) {
                    coefficients[j] += size * row[j];
                }
            }
        }

        Estimate coefficient(int term) {
            double variance = 0;
            for (int k = term; k < inverseRoot.length; k++) {
                variance += inverseRoot[k][term] * inverseRoot[k][term];
            }
            return new Estimate(coefficients[term], Math.sqrt(variance));
        }

        Samples values() {
            return Samples.adopt(Columns.combined(equations.terms, coefficients));
        }

        double[] residuals() {
            return Samples.adopt(equations.observed)
                    .plus(-1, Samples.adopt(Columns.combined(equations.rows, coefficients)))
                    .view();
        }

        Samples error(int index) {
            return Samples.adopt(Columns.combined(equations.terms, inverseRoot[index]));
        }

        double sigmaAt(int sample) {
            double[] terms = Samples.generate(coefficients.length, j -> equations.terms[j][sample])
                    .view();
            double variance = 0;
            for (double[] row : inverseRoot) {
                variance += Math.pow(LocalFit.dot(row, terms), 2);
            }
            return Math.sqrt(variance);
        }
    }
}
