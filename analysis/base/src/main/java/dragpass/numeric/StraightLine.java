package dragpass.numeric;

import dragpass.api.Internal;

/** The least-squares line through some samples. Each pass needs dozens, and a library's running sums divide twice for every sample.
 * @param xSquares like the other two sums, about the means */
@Internal
public record StraightLine(int count, double meanX, double meanY, double xSquares, double products, double ySquares) {
    public static StraightLine through(double[] x, double[] y, int[] chosen) {
        double meanX = 0;
        // About the first value, so that equal values leave no misfit at all.
        double firstY = y[chosen[0]];
        double meanY = 0;
        for (int i : chosen) {
            meanX += x[i];
            meanY += y[i] - firstY;
        }
        meanX /= chosen.length;
        meanY = firstY + meanY / chosen.length;
        double xSquares = 0;
        double products = 0;
        double ySquares = 0;
        for (int i : chosen) {
            double dx = x[i] - meanX;
            double dy = y[i] - meanY;
            xSquares += dx * dx;
            products += dx * dy;
            ySquares += dy * dy;
        }
        return new StraightLine(chosen.length, meanX, meanY, xSquares, products, ySquares);
    }

    public double slope() {
        return products / xSquares;
    }

    /** The sum of the squares that the line leaves. */
    public double misfit() {
        return Math.max(0, ySquares - products * slope());
    }
}
