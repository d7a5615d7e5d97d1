package dragpass.fit;

import java.util.Arrays;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.Pair;

/** Levenberg-Marquardt least squares for a model that is written one sample at a time. */
final class Solver {
    private static final int MOST_EVALUATIONS = 100;

    private Solver() {}

    interface Model {
        /** The model at one sample. It also fills in the derivatives by each parameter. */
        double value(double[] parameters, int sample, double[] gradient);
    }

    /** Throws Commons Math's {@code MathIllegalStateException} if it does not converge. */
    static double[] solve(Model model, double[] observed, double[] start) {
        LeastSquaresBuilder problem = new LeastSquaresBuilder()
                .start(start)
                .target(observed)
                .maxEvaluations(MOST_EVALUATIONS)
                .maxIterations(MOST_EVALUATIONS)
                .model(point -> {
                    double[] parameters = point.toArray();
                    double[] values = new double[observed.length];
                    double[][] jacobian = new double[observed.length][parameters.length];
                    Arrays.setAll(values, k -> model.value(parameters, k, jacobian[k]));
                    return new Pair<>(new ArrayRealVector(values, false), new Array2DRowRealMatrix(jacobian, false));
                });
        return new LevenbergMarquardtOptimizer()
                .withParameterRelativeTolerance(1e-8)
                .optimize(problem.build())
                .getPoint()
                .toArray();
    }
}
