package dragpass.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.numeric.Samples;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class CovarianceTest {
    private final List<Sounding> soundings = KnownAir.profiles(5, 1);
    private final Covariance.Shape shape = new Covariance.Shape(Baseline.of(soundings, 7), true, true, true, true);
    private final double[] values =
            Arrays.stream(Scale.values()).mapToDouble(scale -> scale.expected).toArray();

    @Test
    @SuppressWarnings("EnumOrdinal") // The scales index arrays.
    void theSlopesThatLearningFollowsAreTheDerivatives() {
        Sounding first = new Sounding(1, new Site(11_680, 104, 70, 3), 20, 0, 0.02, 0.01, 0.1, 4);
        for (Sounding second : List.of(
                first,
                new Sounding(1, new Site(11_680.001, 120, 75, 4), 25, 0, 0.02, 0.01, 0.1, 20),
                new Sounding(9, new Site(11_684, 131, 55, 7), 110, 0, 0.02, 0.01, 0.1, 31))) {
            double[] slopes = new double[Covariance.SCALES];
            between(values, first, second, slopes);
            for (Scale scale : Scale.values()) {
                double[] up = values.clone();
                double[] down = values.clone();
                up[scale.ordinal()] = scale.moved(scale.expected, 1e-4);
                down[scale.ordinal()] = scale.moved(scale.expected, -1e-4);
                assertThat(slopes[scale.ordinal()])
                        .as(scale.name())
                        .isCloseTo(
                                (between(up, first, second, null) - between(down, first, second, null)) / 2e-4,
                                within(1e-7));
            }
        }
    }

    private double between(double[] scales, Sounding first, Sounding second, double @Nullable [] slopes) {
        Covariance covariance = new Covariance(shape, scales);
        return covariance.between(
                covariance.new Datum(first), covariance.new Datum(second), first.equals(second), slopes);
    }

    @Test
    void itsFactorAgreesWithCommonsMathAtEverySizeOfLastBlock() {
        Covariance covariance = new Covariance(shape, values);
        for (int size = 40; size < 44; size++) {
            double[][] lower = covariance.matrix(covariance.prepare(soundings.subList(0, size)));
            RealMatrix whole = MatrixUtils.createRealMatrix(size, size);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    whole.setEntry(i, j, lower[Math.max(i, j)][Math.min(i, j)]);
                }
            }
            DecompositionSolver solver = new CholeskyDecomposition(whole).getSolver();
            double[] right = Samples.generate(size, Math::sin).toArray();
            double[] expected =
                    solver.solve(MatrixUtils.createRealVector(right)).toArray();
            Cholesky factor = new Cholesky(lower);
            factor.whiten(right);
            assertThat(factor.solveWhitened(right)).containsExactly(expected, within(1e-5));
            assertThat(Arrays.copyOf(factor.inverse()[size - 1], size))
                    .containsExactly(solver.getInverse().getRow(size - 1), within(1e-5));
        }
    }
}
