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
        int[] known = values.finiteIndices();
        if (known.length == 0) {
            return Samples.constant(targetS.size(), Double.NaN);
        }
        double[] knownS = timeS.select(known).view();
        double[] given = values.select(known).view();
        double[] bridged = targetS.toArray();
        int below = 0;
        for (int k = 0; k < bridged.length; k++) {
            double atS = bridged[k];
            // Targets mostly ascend, so the search starts where the last one ended.
            while (below > 0 && knownS[below] > atS) {
                below--;
            }
            while (below + 1 < knownS.length && knownS[below + 1] <= atS) {
                below++;
            }
            if (atS <= knownS[below] || below == knownS.length - 1) {
                bridged[k] = Math.abs(atS - knownS[below]) <= heldS ? given[below] : Double.NaN;
            } else {
                double gapS = knownS[below + 1] - knownS[below];
                bridged[k] = gapS <= longestGapS + 1e-3
                        ? given[below] + (atS - knownS[below]) / gapS * (given[below + 1] - given[below])
                        : Double.NaN;
            }
        }
        return Samples.adopt(bridged);
    }
}
