package dragpass.bias;

import dragpass.numeric.Samples;
import java.util.stream.IntStream;

/** Finds readings of one or two samples that stand far out from both sides. A real step in density does not. */
final class Spikes {
    /** Gaussian noise reaches this about once in 10⁸ samples, so that no good sample is lost. */
    private static final double THRESHOLD_SIGMAS = 7;

    private static final int MEDIAN_REACH = 2;
    private static final int ROUGHNESS_REACH = 10;
    /** The noise's sigma over the median size of the step between two samples. */
    private static final double SIGMA_PER_MEDIAN_STEP = 1.048;

    private static final double SIGMA_PER_UPPER_STEP = 0.552;

    private Spikes() {}

    static IntStream in(Samples values) {
        Samples steps =
                Samples.generate(values.size(), i -> i == 0 ? Double.NaN : Math.abs(values.get(i) - values.get(i - 1)));
        double medianStep = steps.median();
        // Coarse counts repeat so often that the median step is zero.
        double noise = medianStep > 0 ? SIGMA_PER_MEDIAN_STEP * medianStep : SIGMA_PER_UPPER_STEP * steps.quantile(0.8);
        if (!(noise > 0)) {
            return IntStream.empty();
        }
        return IntStream.range(0, values.size()).filter(i -> {
            double limit = THRESHOLD_SIGMAS * noise;
            if (!(steps.get(i) > limit / 2 || steps.get(Math.min(i + 1, values.size() - 1)) > limit / 2)) {
                return false;
            }
            double excess =
                    Math.abs(values.get(i) - around(values, i, MEDIAN_REACH).median());
            return excess > limit
                    && excess
                            > THRESHOLD_SIGMAS
                                    * SIGMA_PER_MEDIAN_STEP
                                    * around(steps, i, ROUGHNESS_REACH).median();
        });
    }

    private static Samples around(Samples values, int centre, int reach) {
        return values.select(
                IntStream.rangeClosed(Math.max(0, centre - reach), Math.min(values.size() - 1, centre + reach))
                        .toArray());
    }
}
