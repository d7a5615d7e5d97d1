package dragpass.bias;

import dragpass.api.Internal;
import dragpass.numeric.Samples;
import java.util.stream.IntStream;

/** Finds readings that stand far out from both sides. A real step in density does not, and a real wave has no sharp ends. */
@Internal
public final class Spikes {
    /** Gaussian noise reaches this about once in 10⁸ samples, so that no good sample is lost. */
    private static final double THRESHOLD_SIGMAS = 7;

    private static final int MEDIAN_REACH = 2;
    private static final int ROUGHNESS_REACH = 10;
    private static final int LONGEST_BURST = 10;
    /** The noise's sigma over the median size of the step between two samples. */
    private static final double SIGMA_PER_MEDIAN_STEP = 1.048;

    private static final double SIGMA_PER_UPPER_STEP = 0.552;

    private final Samples values;
    /** The size of the step to each sample from the one before. */
    private final Samples steps;

    private final double noise;
    private final int[] jumps;

    public Spikes(Samples values) {
        this.values = values;
        steps = steps(values.view());
        double medianStep = steps.median();
        // Coarse counts repeat so often that the median step is zero.
        noise = medianStep > 0 ? SIGMA_PER_MEDIAN_STEP * medianStep : SIGMA_PER_UPPER_STEP * steps.quantile(0.8);
        jumps = steps.indices(i -> noise > 0 && standsOut(steps.get(i), i));
    }

    private static Samples steps(double[] values) {
        double[] steps = new double[values.length];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = i == 0 ? Double.NaN : Math.abs(values[i] - values[i - 1]);
        }
        return Samples.adopt(steps);
    }

    public IntStream spikes() {
        return noise > 0 ? IntStream.concat(IntStream.of(values.indices(this::isSpike)), bursts()) : IntStream.empty();
    }

    /** The samples that differ from the one before by far more than their neighbours do. */
    public int[] jumps() {
        return jumps.clone();
    }

    /** One or two samples. */
    private boolean isSpike(int i) {
        double limit = THRESHOLD_SIGMAS * noise;
        return (steps.get(i) > limit / 2 || steps.get(Math.min(i + 1, values.size() - 1)) > limit / 2)
                && standsOut(
                        Math.abs(values.get(i) - around(values, i, MEDIAN_REACH).median()), i);
    }

    /** Longer runs, such as a dropout, which begin with a jump and end with one back. */
    private IntStream bursts() {

        IntStream.Builder found = IntStream.builder();
        int reached = -1;
        for (int k = 0; k < jumps.length; k++) {
            for (int end = k + 1;
                    jumps[k] > reached && end < jumps.length && jumps[end] - jumps[k] <= LONGEST_BURST;
                    end++) {
                if (isBurst(jumps[k], jumps[end])) {
                    IntStream.range(jumps[k], jumps[end]).forEach(found);
                    reached = jumps[end];
                }
            }
        }
        return found.build();
    }

    /** Whether all the samples from one jump to another lie well off the line that joins their two sides. */
    private boolean isBurst(int first, int after) {
        double before = values.get(first - 1);
        double slope = (values.get(after) - before) / (after - first + 1);
        double entry = values.get(first) - before;
        double exit = values.get(after - 1) - values.get(after);
        double least = Math.min(Math.abs(entry), Math.abs(exit));
        // The stretch between two spikes also has a jump at each end, but it agrees with what lies beyond them.
        return Math.abs(before
                                - around(values, first - 1 - MEDIAN_REACH, MEDIAN_REACH)
                                        .median())
                        < least / 2
                && IntStream.range(first, after)
                        .allMatch(i -> Math.abs(values.get(i) - before - slope * (i - first + 1)) > least / 2);
    }

    /** Against the noise or the local roughness, whichever is greater. */
    private boolean standsOut(double excess, int index) {
        return excess > THRESHOLD_SIGMAS * noise
                && excess
                        > THRESHOLD_SIGMAS
                                * SIGMA_PER_MEDIAN_STEP
                                * around(steps, index, ROUGHNESS_REACH).median();
    }

    private static Samples around(Samples values, int centre, int reach) {
        return values.select(values.indicesFrom(centre - reach, centre + reach));
    }
}
