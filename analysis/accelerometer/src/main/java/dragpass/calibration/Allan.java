package dragpass.calibration;

import dragpass.api.Internal;
import dragpass.bias.NoiseSpectrum;
import dragpass.numeric.LocalFit;
import dragpass.numeric.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The Allan variance of one axis in the windows of a campaign, over that at one sample.
 *
 * @param samples the lengths of the means
 * @param freedom the number of independent differences behind each variance
 * @param noiseMS2 the usual Allan deviation at one sample
 */
@Internal
public record Allan(Samples samples, Samples variances, Samples freedom, double noiseMS2, double intervalS) {
    private static final int[] LENGTHS = {1, 2, 4, 8, 16, 32, 48};
    /** Shorter means show the sensor's filter and the gyros' noise, which say nothing of its wander. */
    private static final int FIRST_FITTED = 2;
    /** In χ²: what a first and a second slow term must gain. */
    private static final double[] PENALTIES = {0, 25, 34};
    /** Wander that adds less than this to the longest means is left out. */
    private static final double NEGLIGIBLE = 0.3;

    private static final double MODEL_ERROR = 0.03;
    /** One pass counts as no more than this many times the mean, so that a missed fault does not colour them all. */
    private static final double MOST_FROM_ONE = 6;

    private static final List<NoiseSpectrum> PARTS =
            List.of(NoiseSpectrum.WHITE, new NoiseSpectrum(0, 1, 0), new NoiseSpectrum(0, 0, 1));
    private static final List<int[]> MODELS =
            List.of(new int[] {0}, new int[] {0, 1}, new int[] {0, 2}, new int[] {0, 1, 2});

    /** Of windows from which the shared bias has been taken. */
    static Allan of(List<Quiet> passes, int index) {
        List<Quiet> recorded =
                passes.stream().filter(quiet -> quiet.axes().get(index) != null).toList();
        double[][] ratios = new double[LENGTHS.length][recorded.size()];
        double[][] counts = new double[LENGTHS.length][recorded.size()];
        for (int p = 0; p < recorded.size(); p++) {
            Quiet quiet = recorded.get(p);
            Quiet.Axis axis = Objects.requireNonNull(quiet.axes().get(index));
            double[] bins = quiet.bent(axis.valuesMS2());
            for (int k = 0; k < LENGTHS.length; k++) {
                Samples squares = k < FIRST_FITTED
                        ? Samples.constant(bins.length, axis.allanVariances().get(k))
                        : halfSquares(quiet, bins, LENGTHS[k] / Quiet.BIN_SAMPLES);
                counts[k][p] =
                        (double) squares.indices(i -> squares.get(i) >= 0).length * Quiet.BIN_SAMPLES / LENGTHS[k];
                ratios[k][p] = counts[k][p] > 0
                        ? squares.mean() / axis.allanVariances().first()
                        : 0;
            }
        }
        Samples freedom =
                Samples.generate(LENGTHS.length, k -> Arrays.stream(counts[k]).sum());
        return new Allan(
                Samples.generate(LENGTHS.length, k -> LENGTHS[k]),
                Samples.generate(LENGTHS.length, k -> {
                    double most = MOST_FROM_ONE * LocalFit.dot(ratios[k], counts[k]) / freedom.get(k);
                    return LocalFit.dot(
                                    Samples.of(ratios[k])
                                            .map(ratio -> Math.min(ratio, most))
                                            .toArray(),
                                    counts[k])
                            / freedom.get(k);
                }),
                freedom,
                Samples.from(
                                recorded,
                                quiet -> Objects.requireNonNull(quiet.axes().get(index))
                                        .noiseMS2())
                        .median(),
                Samples.from(passes, Quiet::intervalS).median());
    }

    /** Half the squared difference of two neighbouring means, at each place; NaN where they would span a break. */
    private static Samples halfSquares(Quiet quiet, double[] bins, int length) {
        return Samples.generate(Math.max(0, bins.length - 2 * length + 1), first -> {
            if (quiet.timeS().get(first + 2 * length - 1) - quiet.timeS().get(first)
                    > 2 * length * Quiet.BIN_SAMPLES * quiet.intervalS() * 1.1) {
                return Double.NaN;
            }
            double difference = 0;
            for (int k = first; k < first + length; k++) {
                difference += (bins[k + length] - bins[k]) / length;
            }
            return difference * difference / 2;
        });
    }

    /** The simplest spectrum that gives these variances. */
    NoiseSpectrum colour() {
        int[] points = variances.indices(k -> k >= FIRST_FITTED && variances.get(k) > 0 && freedom.get(k) >= 2);
        NoiseSpectrum best = NoiseSpectrum.WHITE;
        double least = Double.POSITIVE_INFINITY;
        for (int[] model : MODELS) {
            NoiseSpectrum colour =
                    points.length > model.length ? fitted(points, model).orElse(null) : null;
            double cost = colour == null
                    ? Double.NaN
                    : PENALTIES[model.length - 1]
                            + Arrays.stream(points)
                                    .mapToDouble(k -> deviance(k, colour))
                                    .sum();
            if (colour != null && cost < least) {
                least = cost;
                best = colour;
            }
        }
        int longest = LENGTHS[LENGTHS.length - 1];
        return best.allanVariance(longest) > (1 + NEGLIGIBLE) * best.white() / longest ? best : NoiseSpectrum.WHITE;
    }

    private double deviance(int point, NoiseSpectrum colour) {
        double ratio = variances.get(point) / colour.allanVariance(LENGTHS[point]);
        return 2 * (ratio - 1 - Math.log(ratio)) / Math.pow(relativeSigma(point), 2);
    }

    public double relativeSigma(int point) {
        return Math.hypot(Math.sqrt(2 / freedom.get(point)), MODEL_ERROR);
    }

    /** Nothing if a slow part comes out negative. The weights of a second round come from the first round's model. */
    private Optional<NoiseSpectrum> fitted(int[] points, int[] model) {
        RealMatrix design = new Array2DRowRealMatrix(Arrays.stream(points)
                .mapToObj(k -> Arrays.stream(model)
                        .mapToDouble(part -> PARTS.get(part).allanVariance(LENGTHS[k]))
                        .toArray())
                .toArray(double[][]::new));
        RealVector measured = new ArrayRealVector(variances.select(points).toArray());
        RealVector expected = measured;
        RealVector sizes = new ArrayRealVector(model.length);
        for (int round = 0; round < 2 && expected.getMinValue() > 0; round++) {
            RealVector scale = expected;
            RealMatrix weights = new DiagonalMatrix(Samples.generate(
                            points.length, k -> 1 / (scale.getEntry(k) * relativeSigma(points[k])))
                    .toArray());
            sizes = new QRDecomposition(weights.multiply(design)).getSolver().solve(weights.operate(measured));
            expected = design.operate(sizes);
        }
        double[] parts = new double[PARTS.size()];
        for (int k = 0; k < model.length; k++) {
            parts[model[k]] = sizes.getEntry(k);
        }
        return parts[1] < 0 || parts[2] < 0 || !(sizes.getMaxValue() > 0)
                ? Optional.empty()
                : Optional.of(new NoiseSpectrum(Math.max(0, parts[0]), parts[1], parts[2]));
    }
}
