package dragpass.exosphere;

import dragpass.numeric.Correlation;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * A least-squares line through pairs that are in order of time. Its sigmas allow for correlated neighbours.
 *
 * @param meanY the line at {@code meanX}
 * @param scatter the standard deviation about the line
 */
public record Trend(
        int count, Estimate slope, double meanX, Estimate meanY, double correlation, double scatter, Range spanX) {
    private static final int FEWEST = 4;

    /** Nothing if there are too few known pairs, or x does not vary. */
    public static Optional<Trend> of(Samples x, Samples y) {
        int[] known = x.indices(i -> Double.isFinite(x.get(i) + y.get(i)));
        SimpleRegression line = new SimpleRegression();
        Arrays.stream(known).forEach(i -> line.addData(x.get(i), y.get(i)));
        if (known.length < FEWEST || !Double.isFinite(line.getSlope())) {
            return Optional.empty();
        }
        double length = Correlation.length(Arrays.stream(known)
                .mapToDouble(i -> y.get(i) - line.predict(x.get(i)))
                .toArray());
        double widening = Math.sqrt(Correlation.varianceFactor(length, known.length, 2));
        Samples used = x.select(known);
        double meanX = used.finite().sum() / known.length;
        double scatter = Math.sqrt(line.getMeanSquareError());
        return Optional.of(new Trend(
                known.length,
                new Estimate(line.getSlope(), widening * line.getSlopeStdErr()),
                meanX,
                new Estimate(line.predict(meanX), widening * scatter / Math.sqrt(known.length)),
                line.getR(),
                scatter,
                new Range(used.min(), used.max())));
    }

    public Estimate at(double x) {
        return new Estimate(
                meanY.value() + slope.value() * (x - meanX), Math.hypot(meanY.sigma(), slope.sigma() * (x - meanX)));
    }
}
