package dragpass.telemetry;

import dragpass.numeric.Samples;

/** Where rows are missing from a time series. */
public final class Gaps {
    private Gaps() {}

    /** Whether at least one row is missing between this sample and the one before it. */
    public static boolean before(Samples timeS, double intervalS, int index) {
        return index > 0 && timeS.get(index) - timeS.get(index - 1) > 1.5 * intervalS;
    }
}
