package dragpass.fit;

import dragpass.api.Internal;
import dragpass.numeric.Samples;
import java.util.Arrays;
import java.util.Optional;

/** Weighted linear least squares whose terms and weights are fixed, so that any number of series can be fitted. */
@Internal
public final class LinearFit {
    private final double[][] terms;
    private final double[] weights;
    private final double[][] inverse;

    private LinearFit(double[][] terms, double[] weights, double[][] inverse) {
        this.terms = terms;
        this.weights = weights;
        this.inverse = inverse;
    }

    /**
     * Nothing if the terms cannot be told apart. The arrays are kept, not copied.
     *
     * @param terms a row for each sample; there must be one at least
     * @param weights inverse variances
     * @param priorSigmas how far each leading coefficient is expected to lie from zero; the rest are free
     */
    public static Optional<LinearFit> of(double[][] terms, double[] weights, double... priorSigmas) {
        int size = terms[0].length;
        double[][] normal = new double[size][size];
        for (int k = 0; k < terms.length; k++) {
            double[] row = terms[k];
            for (int j = 0; j < size; j++) {
                double weighted = weights[k] * row[j];
                for (int l = 0; l <= j; l++) {
                    normal[j][l] += weighted * row[l];
                }
            }
        }
        for (int j = 0; j < priorSigmas.length; j++) {
            normal[j][j] += 1 / (priorSigmas[j] * priorSigmas[j]);
        }
        return Solver.inverse(normal, 0).map(inverse -> new LinearFit(terms, weights, inverse));
    }

    public double[] coefficients(double[] values) {
        double[] projected = new double[inverse.length];
        for (int k = 0; k < terms.length; k++) {
            for (int j = 0; j < projected.length; j++) {
                projected[j] += weights[k] * terms[k][j] * values[k];
            }
        }
        double[] coefficients = new double[projected.length];
        Arrays.setAll(coefficients, j -> Solver.dot(inverse[j], projected));
        return coefficients;
    }

    /** The fit at each sample. */
    public double[] fitted(double[] values) {
        double[] coefficients = coefficients(values);
        double[] fitted = new double[terms.length];
        Arrays.setAll(fitted, k -> Solver.dot(terms[k], coefficients));
        return fitted;
    }

    /** What the fit leaves of each sample. */
    double[] residuals(double[] values) {
        double[] residuals = fitted(values);
        Arrays.setAll(residuals, k -> values[k] - residuals[k]);
        return residuals;
    }

    /** The terms of a polynomial in x, which ascends, scaled to run from -1 to 1. */
    public static double[][] powers(Samples x, int degree) {
        double[][] powers = new double[x.size()][degree + 1];
        for (int k = 0; k < powers.length; k++) {
            double scaled = 2 * (x.get(k) - x.first()) / (x.last() - x.first()) - 1;
            powers[k][0] = 1;
            for (int j = 1; j <= degree; j++) {
                powers[k][j] = scaled * powers[k][j - 1];
            }
        }
        return powers;
    }

    /** The covariance of two coefficients, if the weights and priors are right. */
    double covariance(int one, int other) {
        return inverse[one][other];
    }

    /** How far one coefficient moves for a unit change in each sample. */
    public double[] response(int coefficient) {
        double[] response = new double[terms.length];
        Arrays.setAll(response, k -> weights[k] * Solver.dot(inverse[coefficient], terms[k]));
        return response;
    }
}
