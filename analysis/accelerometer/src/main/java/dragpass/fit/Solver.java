package dragpass.fit;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Damped Gauss-Newton least squares for a few parameters. It builds the normal equations a sample at a time, which is
 * several times quicker than a library optimiser's full Jacobian; a drag runs it some twenty times a frame.
 */
final class Solver {
    private static final int MOST_STEPS = 60;
    /** The search ends when a step would lower the sum of squares by less than this part of it. */
    private static final double TOLERANCE = 1e-12;

    private Solver() {}

    interface Model {
        /** The model at one sample. It also fills in the derivatives by each parameter; one with none stays put. */
        double value(double[] parameters, int sample, double[] gradient);
    }

    /** Nothing if it does not converge. */
    static Optional<double[]> solve(Model model, double[] observed, double[] start) {
        Normal at = new Normal(model, observed, start);
        double damping = 0;
        for (int step = 0; step < MOST_STEPS && Double.isFinite(at.cost); step++) {
            Optional<double[][]> inverse = at.inverse(damping);
            if (inverse.isEmpty()) {
                return Optional.empty();
            }
            double[] next = at.parameters.clone();
            double gain = 0;
            for (int j = 0; j < next.length; j++) {
                double change = dot(inverse.get()[j], at.slope);
                next[j] += change;
                gain += change * at.slope[j];
            }
            if (gain <= TOLERANCE * at.cost + 1e-28 * at.size) {
                return Optional.of(next);
            }
            Normal trial = new Normal(model, observed, next);
            damping = trial.cost < at.cost ? damping / 10 : Math.max(1e-3, 10 * damping);
            at = trial.cost < at.cost ? trial : at;
        }
        return Optional.empty();
    }

    /** (JᵀJ)⁻¹ at a solution; nothing if the parameters cannot be told apart. */
    static Optional<double[][]> unscaledCovariance(Model model, double[] observed, double[] solution) {
        return new Normal(model, observed, solution).inverse(0);
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    /** The normal equations at one point. */
    private static final class Normal {
        final double[] parameters;
        final double[][] curvature;
        final double[] slope;
        double cost;
        double size;

        Normal(Model model, double[] observed, double[] parameters) {
            this.parameters = parameters;
            curvature = new double[parameters.length][parameters.length];
            slope = new double[parameters.length];
            double[] gradient = new double[parameters.length];
            for (int k = 0; k < observed.length; k++) {
                double residual = observed[k] - model.value(parameters, k, gradient);
                cost += residual * residual;
                size += observed[k] * observed[k];
                for (int j = 0; j < gradient.length; j++) {
                    slope[j] += gradient[j] * residual;
                    for (int l = 0; l <= j; l++) {
                        curvature[j][l] += gradient[j] * gradient[l];
                    }
                }
            }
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
        Arrays.setAll(scale, j -> curvature[j][j] > 0 ? 1 / Math.sqrt(curvature[j][j]) : 0);
        double[][] matrix = new double[count][count];
        for (int j = 0; j < count; j++) {
            for (int l = 0; l < count; l++) {
                matrix[j][l] = j == l ? 1 + damping : curvature[Math.max(j, l)][Math.min(j, l)] * scale[j] * scale[l];
            }
        }
        LUDecomposition parts = new LUDecomposition(MatrixUtils.createRealMatrix(matrix));
        if (!parts.getSolver().isNonSingular()) {
            return Optional.empty();
        }
        double[][] inverse = parts.getSolver().getInverse().getData();
        for (int j = 0; j < count; j++) {
            for (int l = 0; l < count; l++) {
                inverse[j][l] *= scale[j] * scale[l];
            }
        }
        return Optional.of(inverse);
    }
}
