package dragpass.telemetry;

import dragpass.api.Internal;
import dragpass.numeric.Samples;

/** Where rows are missing from a time series. */
public final class Gaps {
    private Gaps() {}

    /** Whether at least one row is missing between this sample and the one before it. */
    public static boolean before(Samples timeS, double intervalS, int index) {
        return index > 0 && timeS.get(index) - timeS.get(index - 1) > 1.5 * intervalS;
    }

    /**
     * A series at other times: linear between its known values, and NaN where those are too far apart.
     *
     * @param heldS how far the first and last values are held beyond the ends
     */
    @Internal
    public static Samples bridged(Samples timeS, Samples values, Samples targetS, double longestGapS, double heldS) {
        int[] known = values.indices(i -> !Double.isNaN(values.get(i)));
        if (known.length == 0) {
            return Samples.constant(targetS.size(), Double.NaN);
        }
        Samples knownS = timeS.select(known);
        Samples given = values.select(known);
        return targetS.map(atS -> {
            int below = knownS.indexBelow(atS);
            if (atS <= knownS.get(below) || below == known.length - 1) {
                return Math.abs(atS - knownS.get(below)) <= heldS ? given.get(below) : Double.NaN;
            }
            return knownS.get(below + 1) - knownS.get(below) <= longestGapS + 1e-3
                    ? knownS.interpolate(given, atS)
                    : Double.NaN;
        });
    }
}
