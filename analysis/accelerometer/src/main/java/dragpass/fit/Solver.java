package dragpass.fit;

import dragpass.numeric.Columns;
import dragpass.numeric.LocalFit;
import dragpass.numeric.NormalMatrix;
import dragpass.numeric.Samples;
import java.util.Arrays;
import java.util.Optional;

/**
 * Damped Gauss-Newton least squares for a few parameters. It works on the normal equations, which is
 * several times quicker than a library optimiser; a drag runs it some twenty times a frame.
 */
final class Solver {
    private static final int MOST_STEPS = 60;
    /** The search ends when a step would lower the sum of squares by less than this part of it. */
    private static final double TOLERANCE = 1e-12;

    /** Of a matrix with a unit diagonal. */
    private static final double LEAST_PIVOT = 1e-11;

    private Solver() {}

    interface Model {
        /** The model at every sample. It also puts in a column of derivatives for each parameter; one with zeros stays put. */
        double[] values(double[] parameters, double[][] gradients);
    }

    /** Nothing if it does not converge. */
    static Optional<double[]> solve(Model model, double[] observed, double[] start) {
        Normal at = new Normal(model, observed, start);
        double size = LocalFit.dot(observed, observed);
        double damping = 0;
        for (int step = 0; step < MOST_STEPS && Double.isFinite(at.cost); step++) {
            Optional<double[][]> inverse = at.inverse(damping);
            if (inverse.isEmpty()) {
                return Optional.empty();
            }
            double[] next = Arrays.copyOf(at.parameters, start.length);
            double gain = 0;
            for (int j = 0; j < next.length; j++) {
                double change = LocalFit.dot(inverse.get()[j], at.slope);
                next[j] += change;
                gain += change * at.slope[j];
            }
            if (gain <= TOLERANCE * at.cost + 1e-28 * size) {
                return Optional.of(next);
            }
            Normal trial = new Normal(model, observed, next);
            damping = trial.cost < at.cost ? damping / 10 : Math.max(1e-3, 10 * damping);
            at = trial.cost < at.cost ? trial : at;
        }
        return Optional.empty();
    }

    /** The normal equations at one point. */
    private static final class Normal {
        final double[] parameters;
        final double[][] curvature;
        final double[] slope;
        final double cost;

        Normal(Model model, double[] observed, double[] parameters) {
            this.parameters = parameters;
            double[][] gradients = new double[parameters.length][];
            double[] residuals = Samples.adopt(observed)
                    .plus(-1, Samples.adopt(model.values(parameters, gradients)))
                    .view();
            cost = LocalFit.dot(residuals, residuals);
            slope = Columns.along(gradients, residuals);
            curvature = Columns.products(gradients, gradients);
        }

        Optional<double[][]> inverse(double damping) {
            return Solver.inverse(curvature, damping);
        }
    }

    /**
     * Of a symmetric matrix, given by its lower triangle. It is inverted with a unit diagonal, because the parameters
     * differ in size by many powers of ten.
     */
    static Optional<double[][]> inverse(double[][] curvature, double damping) {
        int count = curvature.length;
        double[] scale = new double[count];
        double[][] matrix = new double[count][];
        for (int j = 0; j < count; j++) {
            matrix[j] = new double[j + 1];
            scale[j] = curvature[j][j] > 0 ? 1 / Math.sqrt(curvature[j][j]) : 0;
            for (int l = 0; l <= j; l++) {
                matrix[j][l] = j == l ? 1 + damping : curvature[j][l] * scale[j] * scale[l];
            }
        }
        double[][] root = NormalMatrix.inverseRoot(matrix, LEAST_PIVOT).orElse(null);
        if (root == null) {
            return Optional.empty();
        }
        double[][] inverse = new double[count][];
        for (int j = 0; j < count; j++) {
            inverse[j] = new double[count];
            for (int l = 0; l <= j; l++) {
                double sum = 0;
                for (int k = j; k < count; k++) {
                    sum += root[k][j] * root[k][l];
                }
                inverse[j][l] = sum * scale[j] * scale[l];
                inverse[l][j] = inverse[j][l];
            }
        }
        return Optional.of(inverse);
    }
}
