package dragpass.ripple;

import dragpass.api.Internal;
import dragpass.density.Smoothing;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import java.util.ArrayList;
import java.util.List;

/**
 * From a crest of the 7-s density to the next trough, or from a trough to the next crest (Odyssey paper, on P199).
 *
 * @param from the index of the earlier one in the perturbation
 * @param ratio crest over trough, once the background is divided out
 */
@Internal
public record Swing(int from, int to, Estimate ratio) {
    /** Of the difference between crest and trough. */
    private static final double LEAST_SIGMAS = 4;

    /** The 7-s mean of the perturbation; NaN beside a gap. */
    public static Samples smoothed(Perturbation perturbation) {
        Samples timeS = perturbation.track().timeS();
        return Smoothing.MEAN_7_S.applyTo(timeS, intervalS(timeS), perturbation.fraction());
    }

    private static double intervalS(Samples timeS) {
        return Samples.generate(timeS.size() - 1, i -> timeS.get(i + 1) - timeS.get(i))
                .min();
    }

    /** Those that stand clear of the noise, and cross no gap. */
    public static List<Swing> in(Perturbation perturbation) {
        Samples level = smoothed(perturbation).map(fraction -> 1 + fraction);
        double averaged = Math.max(
                1, Smoothing.MEAN_7_S.widthS() / intervalS(perturbation.track().timeS()));
        Samples noise = perturbation.noise().map(sigma -> sigma / Math.sqrt(averaged));
        List<Swing> swings = new ArrayList<>();
        // An extreme counts once the level has come to it, and left it again, by more than the noise.
        int turned = -1;
        int high = -1;
        int low = -1;
        int direction = 0;
        for (int i = 0; i < level.size(); i++) {
            if (!(level.get(i) > 0)) {
                turned = -1;
                high = -1;
                direction = 0;
                continue;
            }
            low = high < 0 || level.get(i) < level.get(low) ? i : low;
            high = high < 0 || level.get(i) > level.get(high) ? i : high;
            boolean falls = direction >= 0 && differ(level, noise, high, i);
            if (falls || (direction <= 0 && differ(level, noise, i, low))) {
                int extreme = falls ? high : low;
                if (turned >= 0) {
                    swings.add(between(level, noise, turned, extreme));
                }
                turned = direction == 0 ? -1 : extreme;
                direction = falls ? -1 : 1;
                high = i;
                low = i;
            }
        }
        return swings;
    }

    private static boolean differ(Samples level, Samples noise, int higher, int lower) {
        double difference = level.get(higher) - level.get(lower);
        double variance = noise.get(higher) * noise.get(higher) + noise.get(lower) * noise.get(lower);
        return difference * difference > LEAST_SIGMAS * LEAST_SIGMAS * variance && difference > 0;
    }

    private static Swing between(Samples level, Samples noise, int from, int to) {
        double ratio = Math.max(level.get(from) / level.get(to), level.get(to) / level.get(from));
        double relative = Math.hypot(noise.get(from) / level.get(from), noise.get(to) / level.get(to));
        return new Swing(from, to, new Estimate(ratio, ratio * relative));
    }
}
