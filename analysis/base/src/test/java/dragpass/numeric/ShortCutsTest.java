package dragpass.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is written out for speed, against the library or the plain sum that it stands in for. */
class ShortCutsTest {
    private final Random random = new Random(1);

    private double[] noise(int count) {
        return Samples.generate(count, i -> random.nextGaussian()).toArray();
    }

    @Test
    void theArcTangentIsJavasInEveryQuadrantAndOnTheAxes() {
        for (int trial = 0; trial < 20_000; trial++) {
            double y = random.nextGaussian() * Math.pow(10, trial % 7 - 3);
            double x = random.nextGaussian();
            assertThat(Angles.atan2Deg(y, x)).isCloseTo(Math.toDegrees(Math.atan2(y, x)), withinPercentage(1e-13));
        }
        double[] edges = {0.0, -0.0, 1, -1, Double.POSITIVE_INFINITY, Double.NaN};
        for (double y : edges) {
            for (double x : edges) {
                assertThat((Object) Angles.atan2Deg(y, x))
                        .as("%s, %s", y, x)
                        .isEqualTo(Math.toDegrees(Math.atan2(y, x)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 16, 17, 600})
    void quantilesAreTheLibrarysAndLeaveOutGaps(int count) {
        double[] rounded =
                Samples.of(noise(count)).map(value -> Math.rint(3 * value)).toArray();
        Samples withGaps = Samples.joined(
                List.of(Samples.of(Double.NaN), Samples.of(rounded), Samples.of(Double.POSITIVE_INFINITY)));
        for (double fraction : new double[] {0.02, 0.5, 0.8, 1}) {
            assertThat(withGaps.quantile(fraction))
                    .isCloseTo(
                            new Percentile()
                                    .withEstimationType(Percentile.EstimationType.R_7)
                                    .evaluate(rounded, 100 * fraction),
                            within(1e-12));
        }
        assertThat(Samples.of(Double.NaN).median()).isNaN();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 6, 40, 111})
    void aSlidingSumKeepsItsDigitsAlongAnHourOfStrongSignal(int count) {
        double[] values = Samples.of(noise(3600)).map(value -> 1e4 + value).toArray();
        double[] weights = Samples.generate(
                        count, k -> (1 - 5.0 * k / count + 4 * Math.pow((double) k / count, 3)) / count)
                .toArray();
        double[] sums = Sliding.sums(values, weights);
        assertThat(sums).hasSize(values.length - count + 1);
        for (int first = 0; first < sums.length; first++) {
            assertThat(sums[first])
                    .isCloseTo(LocalFit.dot(weights, Arrays.copyOfRange(values, first, first + count)), within(1e-4));
        }
        assertThat(Sliding.sums(new double[count - 1], weights)).isEmpty();
    }

    @Test
    void aStepUnderACubicHasTheSizeAndSigmaOfLeastSquares() {
        double[] timeS = Samples.generate(40, i -> 1500 + i + (i > 25 ? 9 : 0)).toArray();
        double[] values = Samples.generate(
                        40, i -> 1e4 + 1e-2 * Math.pow(timeS[i] - 1510, 3) + (i < 20 ? 0 : 7) + random.nextGaussian())
                .toArray();
        double[] step = Samples.generate(30, k -> k < 15 ? 0 : 1).toArray();
        double[][] terms = new double[30][];
        Arrays.setAll(terms, k -> {
            double t = timeS[5 + k] - 1520;
            return new double[] {t, t * t, t * t * t, step[k]};
        });
        OLSMultipleLinearRegression plain = new OLSMultipleLinearRegression();
        plain.newSampleData(Arrays.copyOfRange(values, 5, 35), terms);
        Estimate size = LocalFit.size(timeS, values, 5, step, 2);
        assertThat(size.value()).isCloseTo(plain.estimateRegressionParameters()[4], within(1e-8));
        assertThat(size.sigma())
                .isCloseTo(2 * Math.sqrt(plain.estimateRegressionParametersVariance()[4][4]), within(1e-8));
    }

    @Test
    void aStraightLineIsTheLibrarys() {
        double[] x = Samples.generate(50, i -> 1e3 + i).toArray();
        double[] y = noise(50);
        int[] chosen = Samples.of(x).indices(i -> i % 3 > 0);
        SimpleRegression plain = new SimpleRegression();
        IntStream.of(chosen).forEach(i -> plain.addData(x[i], y[i]));
        StraightLine line = StraightLine.through(x, y, chosen);
        assertThat(line.slope()).isCloseTo(plain.getSlope(), within(1e-12));
        assertThat(line.meanY()).isCloseTo(plain.predict(line.meanX()), within(1e-12));
        assertThat(line.misfit()).isCloseTo(plain.getSumSquaredErrors(), within(1e-10));
        assertThat(StraightLine.through(x, Samples.constant(50, 1.3e-4).toArray(), chosen)
                        .ySquares())
                .isZero();
    }

    @Test
    void theInverseRootIsTheLibrarysAndARepeatedTermHasNone() {
        double[][] columns = {noise(21), noise(21), noise(21), noise(21), noise(21)};
        RealMatrix terms = MatrixUtils.createRealMatrix(columns);
        RealMatrix expected = MatrixUtils.inverse(new CholeskyDecomposition(terms.multiply(terms.transpose())).getL());
        double[][] rows =
                NormalMatrix.inverseRoot(Columns.products(columns, columns), 0).orElseThrow();
        for (int j = 0; j < rows.length; j++) {
            assertThat(rows[j]).containsExactly(Arrays.copyOf(expected.getRow(j), j + 1), within(1e-12));
        }
        assertThat(Columns.combined(columns, rows[4])).containsExactly(terms.preMultiply(rows[4]), within(1e-12));
        columns[3] = columns[1];
        assertThat(NormalMatrix.inverseRoot(Columns.products(columns, columns), 1e-11))
                .isEmpty();
    }

    @Test
    void nearestIndicesAreThoseFoundOneByOne() {
        Samples timeS = Samples.of(0, 1, 2, 7, 8);
        Samples targets = Samples.generate(25, k -> k / 2.0 - 2);
        assertThat(timeS.nearestIndices(targets))
                .containsExactly(targets.finite().mapToInt(timeS::nearestIndex).toArray());
    }
}
