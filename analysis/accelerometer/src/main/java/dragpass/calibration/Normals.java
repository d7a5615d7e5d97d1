package dragpass.calibration;

import dragpass.numeric.Estimate;
import dragpass.numeric.LocalFit;
import dragpass.numeric.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The least-squares equations of some shapes on one axis, over many passes, under each pass's own line. */
final class Normals {
    /** The air in the windows is this part of what was expected, give or take as much: it must not pass for a curve. */
    private static final double AIR_SHARE = 0.5;

    /**
     * Some of the shapes, fitted.
     *
     * @param gain the fall in χ²
     */
    record Solution(RealVector sizes, RealMatrix covariance, double gain) {
        Estimate size(int shape) {
            return new Estimate(sizes.getEntry(shape), Math.sqrt(covariance.getEntry(shape, shape)));
        }
    }

    private final RealMatrix matrix;
    private final RealVector right;

    private Normals(RealMatrix matrix, RealVector right) {
        this.matrix = matrix;
        this.right = right;
    }

    /** For each axis. */
    static List<Normals> of(Bends bends, List<Function<Quiet, Samples>> shapes) {
        int air = shapes.size();
        double[][][] matrices = new double[3][air + 1][air + 2];
        double[] inflations = Samples.generate(3, bends::inflation).toArray();
        for (Quiet quiet : bends.passes()) {
            double[][] rows = new double[air + 2][];
            Arrays.setAll(rows, j -> j < air ? quiet.bent(shapes.get(j).apply(quiet)) : new double[0]);
            double[][] shared = new double[air][air];
            for (int j = 0; j < air; j++) {
                for (int k = j; k < air; k++) {
                    shared[j][k] = LocalFit.dot(rows[j], rows[k]);
                }
            }
            for (int index = 0; index < 3; index++) {
                Quiet.Axis axis = quiet.axes().get(index);
                if (axis != null) {
                    rows[air] = quiet.bent(axis.airMS2());
                    rows[air + 1] = quiet.bent(Samples.generate(
                            rows[air].length,
                            k -> axis.valuesMS2().get(k)
                                    - AIR_SHARE * axis.airMS2().get(k)));
                    for (int j = 0; j <= air; j++) {
                        for (int k = j; k <= air + 1; k++) {
                            matrices[index][j][k] += axis.weight()
                                    / inflations[index]
                                    * (k < air ? shared[j][k] : LocalFit.dot(rows[j], rows[k]));
                        }
                    }
                }
            }
        }
        return Arrays.stream(matrices).map(Normals::withoutAir).toList();
    }

    /** Eliminates the last unknown from the upper triangle, whose last column is the right-hand side. */
    private static Normals withoutAir(double[][] upper) {
        int air = upper.length - 1;
        double pivot = upper[air][air] + 1 / (AIR_SHARE * AIR_SHARE);
        RealMatrix matrix = new Array2DRowRealMatrix(air, air);
        RealVector right = new ArrayRealVector(air);
        for (int j = 0; j < air; j++) {
            right.setEntry(j, upper[j][air + 1] - upper[j][air] * upper[air][air + 1] / pivot);
            for (int k = 0; k < air; k++) {
                matrix.setEntry(j, k, upper[Math.min(j, k)][Math.max(j, k)] - upper[j][air] * upper[k][air] / pivot);
            }
        }
        return new Normals(matrix, right);
    }

    /** Nothing if the windows cannot tell these shapes apart, or the axis was not recorded. */
    Optional<Solution> solve(int... shapes) {
        RealMatrix part = matrix.getSubMatrix(shapes, shapes);
        DecompositionSolver solver =
                new LUDecomposition(part, Math.max(1e-12 * part.getNorm(), Double.MIN_NORMAL)).getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        RealVector side = new ArrayRealVector(
                Arrays.stream(shapes).mapToDouble(right::getEntry).toArray());
        RealVector sizes = solver.solve(side);
        return Optional.of(new Solution(sizes, solver.getInverse(), sizes.dotProduct(side)));
    }

    static double gain(List<Normals> axes, int... shapes) {
        return axes.stream()
                .mapToDouble(axis -> axis.solve(shapes).map(Solution::gain).orElse(0.0))
                .sum();
    }
}
