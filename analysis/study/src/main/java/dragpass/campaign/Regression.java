package dragpass.campaign;

import dragpass.numeric.Correlation;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * An unweighted straight line, since the atmosphere scatters passes by more than their errors. The slope's sigma
 * allows for residuals that are correlated from one point to the next.
 */
public record Regression(Estimate slope, double intercept, double correlation, double residualRms, int count) {
    /** Empty with fewer than three points, or with no spread in x. A point with a NaN is left out. */
    public static Optional<Regression> of(Samples x, Samples y) {
        return of(x, y, 1);
    }

    /** For points of which at least {@code shared} neighbours are known to share their errors. */
    static Optional<Regression> of(Samples x, Samples y, double shared) {
        int[] known = x.indices(i -> Double.isFinite(x.get(i) + y.get(i)));
        SimpleRegression line = new SimpleRegression();
        for (int i : known) {
            line.addData(x.get(i), y.get(i));
        }
        if (known.length < 3 || !Double.isFinite(line.getSlope())) {
            return Optional.empty();
        }
        double length = Math.max(
                shared,
                Correlation.length(Arrays.stream(known)
                        .mapToDouble(i -> y.get(i) - line.predict(x.get(i)))
                        .toArray()));
        return Optional.of(new Regression(
                new Estimate(
                        line.getSlope(),
                        line.getSlopeStdErr() * Math.sqrt(Correlation.varianceFactor(length, known.length, 2))),
                line.getIntercept(),
                line.getR(),
                Math.sqrt(line.getMeanSquareError()),
                known.length));
    }

    public double at(double x) {
        return intercept + slope.value() * x;
    }
}
