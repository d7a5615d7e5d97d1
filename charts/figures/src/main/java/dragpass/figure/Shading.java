package dragpass.figure;

import dragpass.api.Internal;
import dragpass.numeric.Samples;
import java.util.function.DoubleUnaryOperator;

/**
 * Values on a grid, filled between contours. Each series has x running fastest, and a NaN value is left blank.
 *
 * @param trust 1 where the colour is shown in full, falling to 0 where it has faded away
 * @param levels the contours, ascending from one end of the colour bar to the other
 */
@Internal
public record Shading(Samples x, Samples y, Samples values, Samples sigmas, Samples trust, Samples levels) {
    /** A node that is trusted less than this has no colour, and its number is not exported. */
    public static final double LEAST_TRUST = 0.05;

    /** With its values in another unit. */
    public Shading rescaled(DoubleUnaryOperator change) {
        return new Shading(x, y, values.map(change), sigmas.map(change), trust, levels.map(change));
    }

    /** The nodes that have a colour. */
    public int[] shown() {
        return trust.indices(node -> trust.get(node) >= LEAST_TRUST && Double.isFinite(values.get(node)));
    }

    public double xOf(int node) {
        return x.get(node % x.size());
    }

    public double yOf(int node) {
        return y.get(node / x.size());
    }
}
