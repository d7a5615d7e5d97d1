package dragpass.exosphere;

import dragpass.energy.DragPath;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * Mazarico's scale height (exosphere paper, section 4.4). Exponential profiles that give the same drag cross about half
 * a scale height above periapsis. One drag cannot fix two unknowns, though: where they cross is set by the trial scale
 * heights and the shape of the orbit, not by the air.
 */
final class Crossing {
    private static final int TRIALS = 4;

    private Crossing() {}

    /**
     * Twice the height of the crossing, as the mean and scatter over every pair of trials.
     *
     * @param path null for King-Hele's limit of an eccentric orbit, on which drag goes as ρ√H
     */
    static Estimate scaleHeightKm(@Nullable DragPath path, Range trialsKm) {
        Samples trials = Samples.generate(TRIALS, k -> trialsKm.from() + trialsKm.length() * k / (TRIALS - 1));
        // So thin that the flow is free molecular, and drag is in proportion to density.
        Samples logDrag = trials.map(trial -> Math.log(path == null ? Math.sqrt(trial) : path.lossKm2S2(1e-9, trial)));
        SummaryStatistics heights = new SummaryStatistics();
        for (int a = 0; a < TRIALS; a++) {
            for (int b = a + 1; b < TRIALS; b++) {
                heights.addValue(2 * (logDrag.get(b) - logDrag.get(a)) / (1 / trials.get(a) - 1 / trials.get(b)));
            }
        }
        return heights.getMean() > 0
                ? new Estimate(heights.getMean(), heights.getStandardDeviation())
                : Estimate.UNKNOWN;
    }
}
