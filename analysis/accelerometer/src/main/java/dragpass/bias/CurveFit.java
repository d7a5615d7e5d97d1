package dragpass.bias;

import dragpass.numeric.Correlation;
import dragpass.numeric.Estimate;
import dragpass.numeric.LocalFit;
import dragpass.numeric.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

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
            terms.add(terms.get(power - 1).times(timeS.map(t -> t / scaleS)));
        }
        terms.addAll(prior.doubts());
        int steady = terms.size();

        NoiseSpectrum colour = prior.colour();
        double noise;
        double correlation;
        if (colour.wanders()) {
            double deviation = allanDeviation(values, used);
            terms.addAll(colour.modes(timeS, signal.intervalS(), deviation));
            noise = deviation * Math.sqrt(colour.quickVariance(timeS, signal.intervalS()));
            correlation = colour.quickCorrelationSamples(timeS, signal.intervalS());
        } else {
            Samples first = new Solution(terms, degree + 1, values, used, plain.noise()).values();
            double[] residuals = Samples.generate(used.length, k -> values.get(used[k]) - first.get(used[k]))
                    .toArray();
            noise = Math.sqrt(LocalFit.dot(residuals, residuals) / (used.length - degree - 1));
            correlation = Correlation.length(residuals);
        }
        Solution solution = new Solution(terms, degree + 1, values, used, noise * Math.sqrt(correlation));

        List<Samples> errors = solution.errors();
        List<Samples> ofBias = new ArrayList<>(errors.subList(0, steady));
        if (degree == 0) {
            ofBias.add(BiasCurve.of(plain, timeS).errors().get(1));
        }
        Samples fitted = solution.values();
        Samples shape = prior.shape();
        BiasCurve curve = new BiasCurve(
                shape == null ? fitted : Samples.generate(fitted.size(), i -> fitted.get(i) + shape.get(i)),
                ofBias,
                errors.subList(steady, errors.size()));
        int periapsis = timeS.nearestIndex(0);
        return new CurveFit(
                new BiasLine(
                        0,
                        new Estimate(curve.values().get(periapsis), curve.sigmaAt(periapsis)),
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

    /** With the normal matrix as L Lᵀ, the rows of L⁻¹ combine the terms into independent errors. */
    private static final class Solution {
        private final List<Samples> terms;
        private final RealMatrix inverseRoot;
        private final double[] coefficients;

        Solution(List<Samples> terms, int free, Samples values, int[] used, double noise) {
            this.terms = terms;
            double weight = 1 / Math.pow(Math.max(noise, LEAST_NOISE), 2);
            double[][] rows =
                    terms.stream().map(term -> term.select(used).toArray()).toArray(double[][]::new);
            double[] observed = values.select(used).toArray();
            double[][] normal = new double[rows.length][rows.length];
            double[] right = new double[rows.length];
            for (int j = 0; j < rows.length; j++) {
                right[j] = weight * LocalFit.dot(rows[j], observed);
                for (int k = 0; k <= j; k++) {
                    normal[j][k] = weight * LocalFit.dot(rows[j], rows[k]);
                    normal[k][j] = normal[j][k];
                }
                // The last digits keep terms that the windows cannot tell apart from making the matrix singular.
                normal[j][j] = normal[j][j] * (1 + 1e-11) + (j < free ? 0 : 1);
            }
            RealMatrix root = new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false), 1, 0).getL();
            inverseRoot = new LUDecomposition(root, 0).getSolver().getInverse();
            coefficients = inverseRoot.preMultiply(inverseRoot.operate(right));
        }

        Estimate coefficient(int term) {
            return new Estimate(
                    coefficients[term], inverseRoot.getColumnVector(term).getNorm());
        }

        Samples values() {
            return combined(coefficients, terms.size());
        }

        List<Samples> errors() {
            return IntStream.range(0, terms.size())
                    .mapToObj(k -> combined(inverseRoot.getRow(k), k + 1))
                    .toList();
        }

        private Samples combined(double[] sizes, int count) {
            double[] sum = new double[terms.get(0).size()];
            for (int j = 0; j < count; j++) {
                Samples term = terms.get(j);
                for (int i = 0; i < sum.length; i++) {
                    sum[i] += sizes[j] * term.get(i);
                }
            }
            return Samples.of(sum);
        }
    }
}
