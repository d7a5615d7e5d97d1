package dragpass.vortex;

import dragpass.api.Internal;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * The latitude at which the air falls quiet, from many tracks together. It finds a contrast that is far too faint for
 * one track. Waves come in packets, so only the scatter between passes is trusted for an error.
 *
 * @param latitudeDeg the mean round the pole, negative in the south; unknown where no vortex stands out
 * @param passes those with a measured roughness
 * @param shortfall why there is no latitude; otherwise empty
 */
@Internal
public record CommonEdge(Estimate latitudeDeg, int passes, String shortfall) {
    private static final int FEWEST_CROSSINGS = 8;
    private static final double LEAST_LEVERAGE = 2;
    /** At one latitude. A campaign tries some hundreds that are independent. */
    private static final double FALSE_ALARM = 1e-5;
    /** A fall in ln power of less than this is no vortex, however many passes show it. */
    private static final double LEAST_FALL = 0.25;

    private static final int RESAMPLINGS = 100;
    private static final int RESAMPLED_LATITUDES = 24;
    private static final double MOST_SIGMA_DEG = 2;
    /** How far a ripple spreads rough air into quiet: 20 s of flight. */
    private static final double BLUR_DEG = 1.4;

    public static CommonEdge of(List<Transect> all) {
        Tracks tracks = Tracks.of(all);
        int count = tracks.transects().size();
        if (count < FEWEST_CROSSINGS) {
            return none(
                    count,
                    "too few passes show the air's roughness poleward of " + Digits.fixed(StepSums.LOWEST_DEG, 0)
                            + "°");
        }
        int best = tracks.best();
        double step = tracks.total().step(best);
        long crossings = tracks.sums().stream()
                .filter(sums -> sums.leverage(best) >= LEAST_LEVERAGE)
                .count();
        if (step > -LEAST_FALL) {
            return none(count, "the air is no quieter towards the pole");
        }
        if (crossings < FEWEST_CROSSINGS) {
            return none(
                    count,
                    "only " + Words.count(crossings, "pass crosses", "passes cross") + " the likeliest boundary");
        }
        if (!(new TDistribution(null, crossings - 1.0).cumulativeProbability(step / stepSigma(tracks, best))
                < FALSE_ALARM)) {
            return none(count, "no fall in roughness towards the pole stands out from the scatter between passes");
        }
        Estimate latitude = resampled(tracks, best);
        if (latitude.sigma() > MOST_SIGMA_DEG) {
            return none(count, "the air grows quieter towards the pole, but at no one latitude");
        }
        // In logarithms the middle of the blurred step lies on its quiet side.
        double shiftDeg = BLUR_DEG * (0.5 - 1 / (1 + Math.exp(-step / 2)));
        return new CommonEdge(
                new Estimate(latitude.value() - shiftDeg, latitude.sigma()).times(tracks.pole()), count, "");
    }

    private static CommonEdge none(int passes, String why) {
        return new CommonEdge(Estimate.UNKNOWN, passes, why);
    }

    public boolean isFound() {
        return shortfall.isEmpty();
    }

    /** Such as "76.4 ± 0.3°N", or why there is none. */
    public String describe() {
        return isFound()
                ? Digits.withSigma(new Estimate(Math.abs(latitudeDeg.value()), latitudeDeg.sigma()))
                        + (latitudeDeg.value() > 0 ? "°N" : "°S")
                : shortfall;
    }

    /** By the jackknife. */
    private static double stepSigma(Tracks tracks, int latitude) {
        Samples steps = StepSums.centred(Samples.from(tracks.sums(), left -> {
            StepSums rest = new StepSums();
            rest.add(tracks.total(), 1, latitude, latitude + 1);
            rest.add(left, -1, latitude, latitude + 1);
            return rest.step(latitude);
        }));
        return Math.sqrt((steps.size() - 1) * steps.times(steps).mean());
    }

    /** The mean and scatter of the best latitude when the passes are drawn again. The seed is fixed, so results repeat. */
    private static Estimate resampled(Tracks tracks, int best) {
        SplittableRandom random = new SplittableRandom(1);
        List<StepSums> sums = tracks.sums();
        int from = Math.max(0, best - RESAMPLED_LATITUDES);
        int to = Math.min(StepSums.LATITUDES, best + RESAMPLED_LATITUDES + 1);
        Samples latitudeDeg = Samples.generate(RESAMPLINGS, round -> {
            int[] drawn = new int[sums.size()];
            random.ints(drawn.length, 0, drawn.length).forEach(pass -> drawn[pass]++);
            StepSums total = new StepSums();
            for (int pass = 0; pass < drawn.length; pass++) {
                if (drawn[pass] > 0) {
                    total.add(sums.get(pass), drawn[pass], from, to);
                }
            }
            return StepSums.latitudeDeg(total.bestFall(from, to));
        });
        Samples scatter = StepSums.centred(latitudeDeg);
        return new Estimate(
                latitudeDeg.mean(), Math.hypot(Math.sqrt(scatter.times(scatter).mean()), StepSums.SPACING_DEG / 2));
    }
}
