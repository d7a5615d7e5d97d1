package dragpass.fit;

import dragpass.api.Internal;
import dragpass.numeric.Columns;
import dragpass.numeric.Samples;
import java.util.Optional;

/** Weighted linear least squares whose terms and weights are fixed, so that any number of series can be fitted. */
@Internal
public final class LinearFit {
    private final double[][] terms;
    private final double[][] weighted;
    private final double[][] inverse;

    private LinearFit(double[][] terms, double[][] weighted, double[][] inverse) {
        this.terms = terms;
        this.weighted = weighted;
        this.inverse = inverse;
    }

    /**
     * Nothing if the terms cannot be told apart. The arrays are kept, not copied.
     *
     * @param terms a column for each term, with a value for each sample
     * @param weights inverse variances; any beyond the last sample are left out
     * @param priorSigmas how far each leading coefficient is expected to lie from zero; the rest are free
     */
    public static Optional<LinearFit> of(double[][] terms, double[] weights, double... priorSigmas) {
        return solved(terms, Columns.times(terms, weights), priorSigmas);
    }

    public static Optional<LinearFit> unweighted(double[][] terms) {
        return solved(terms, terms);
    }

    private static Optional<LinearFit> solved(double[][] terms, double[][] weighted, double... priorSigmas) {
        double[][] normal = Columns.products(weighted, terms);
        for (int j = 0; j < priorSigmas.length; j++) {
            normal[j][j] += 1 / (priorSigmas[j] * priorSigmas[j]);
        }
        double[][] inverse = Solver.inverse(normal, 0).orElse(null);
        return inverse == null ? Optional.empty() : Optional.of(new LinearFit(terms, weighted, inverse));
    }

    public double[] coefficients(double[] values) {
        return Columns.along(inverse, Columns.along(weighted, values));
    }

    /** The fit at each sample. */
    public double[] fitted(double[] values) {
        return Columns.combined(terms, coefficients(values));
    }

    /** What the fit leaves of each sample. */
    double[] residuals(double[] values) {
        return Samples.adopt(values).plus(-1, Samples.adopt(fitted(values))).view();
    }

    /** The terms of a polynomial in x, which ascends, scaled to run from -1 to 1. */
    public static double[][] powers(Samples x, int degree) {
        double middle = (x.first() + x.last()) / 2;
        Samples power = Samples.constant(x.size(), 1);
        Samples scaled = x.plus(-middle, power).scaled(2 / (x.last() - x.first()));
        double[][] powers = new double[degree + 1][];
        for (int j = 0; j <= degree; j++) {
            power = j == 0 ? power : power.times(scaled);
            powers[j] = power.view();
        }
        return powers;
    }

    /** The covariance of two coefficients, if the weights and priors are right. */
    double covariance(int one, int other) {
        return inverse[one][other];
    }

    /** How far one coefficient moves for a unit change in each sample. */
    public double[] response(int coefficient) {
        return Columns.combined(weighted, inverse[coefficient]);
    }
}
