package dragpass.exosphere;

import dragpass.numeric.Samples;

/** Centred means over a span of time, for unevenly spaced values. */
public final class RunningMean {
    private static final int FEWEST = 3;

    private RunningMean() {}

    /** For ascending days. NaN where the value itself is unknown, or the span holds fewer than three. */
    public static Samples of(Samples days, Samples values, double widthDays) {
        int[] known = values.indices(i -> Double.isFinite(values.get(i)));
        double[] means = Samples.constant(values.size(), Double.NaN).toArray();
        int from = 0;
        int to = 0;
        double sum = 0;
        for (int row : known) {
            for (; to < known.length && days.get(known[to]) <= days.get(row) + widthDays / 2; to++) {
                sum += values.get(known[to]);
            }
            for (; days.get(known[from]) < days.get(row) - widthDays / 2; from++) {
                sum -= values.get(known[from]);
            }
            means[row] = to - from < FEWEST ? Double.NaN : sum / (to - from);
        }
        return Samples.of(means);
    }
}
