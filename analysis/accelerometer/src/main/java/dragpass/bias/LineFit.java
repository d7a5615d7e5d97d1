package dragpass.bias;

import dragpass.numeric.Correlation;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.numeric.StraightLine;
import java.util.Arrays;

/** The least-squares bias of one channel, with outliers clipped. */
final class LineFit {
    private static final double CLIP_SIGMAS = 4;
    private static final int MOST_ROUNDS = 6;
    /** Nine in ten Gaussian residuals are smaller than this many sigmas. */
    private static final double NINTH_DECILE_SIGMAS = 1.645;

    private final double[] timeS;
    private final double[] values;
    private final int[] used;
    private final boolean sloped;
    private final StraightLine line;
    private final double centreS;
    private final double level;
    private final double slope;

    private LineFit(double[] timeS, double[] values, int[] used, boolean sloped) {
        this.timeS = timeS;
        this.values = values;
        this.used = used;
        this.sloped = sloped;
        line = StraightLine.through(timeS, values, used);
        centreS = line.meanX();
        level = line.meanY();
        slope = sloped ? line.slope() : 0;
    }

    static LineFit fit(Samples timeS, Samples values, int[] candidates, boolean sloped) {
        LineFit fit = new LineFit(timeS.view(), values.view(), candidates, sloped);
        // The first scale must not be set by the very outliers it is to find.
        double robust = Samples.adopt(fit.residuals()).map(Math::abs).quantile(0.9) / NINTH_DECILE_SIGMAS;
        double scale = robust > 0 ? robust : fit.noise();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int[] kept = fit.within(candidates, CLIP_SIGMAS * scale);
            if (kept.length < Bias.FEWEST_SAMPLES || (round > 0 && Arrays.equals(kept, fit.used))) {
                break;
            }
            fit = Arrays.equals(kept, fit.used) ? fit : new LineFit(fit.timeS, fit.values, kept, sloped);
            scale = fit.noise();
        }
        return fit;
    }

    int[] used() {
        return Arrays.copyOf(used, used.length);
    }

    private int[] within(int[] candidates, double limit) {
        return Samples.filter(candidates, i -> Math.abs(residual(i)) <= limit);
    }

    private double residual(int index) {
        return values[index] - level - slope * (timeS[index] - centreS);
    }

    private double[] residuals() {
        double[] residuals = new double[used.length];
        for (int k = 0; k < used.length; k++) {
            residuals[k] = residual(used[k]);
        }
        return residuals;
    }

    private int parameters() {
        return sloped ? 2 : 1;
    }

    private double noise() {
        return Math.sqrt((sloped ? line.misfit() : line.ySquares()) / (used.length - parameters()));
    }

    /** Of the samples inside the windows, those that were not fitted count as rejected. */
    BiasLine line(Windows windows, int[] inside) {
        double noise = noise();
        double correlation = Correlation.length(residuals());
        double scatter = noise * Math.sqrt(Correlation.varianceFactor(correlation, used.length, parameters()));
        Estimate rate = new Estimate(line.slope(), scatter / Math.sqrt(line.xSquares()));
        int[] rejected = inside.length == used.length
                ? new int[0]
                : Samples.filter(inside, i -> Arrays.binarySearch(used, i) < 0);
        return new BiasLine(
                centreS,
                new Estimate(level, scatter / Math.sqrt(used.length)),
                sloped ? rate : new Estimate(0, ignoredDrift(rate, noise, windows)),
                noise,
                correlation,
                used.length,
                Arrays.stream(rejected).boxed().toList());
    }

    /** A constant leaves the drift in the data, so the drift becomes its error. */
    private double ignoredDrift(Estimate rate, double noise, Windows windows) {
        if (windows.count() == 2) {
            return Math.hypot(rate.value(), rate.sigma());
        }
        // One window hardly measures a drift: allow one noise level from it to periapsis, or more if it does show one.
        double assumed = noise / Math.max(Math.abs(centreS), (timeS[timeS.length - 1] - timeS[0]) / 4);
        return Math.abs(rate.value()) > 2 * rate.sigma() ? Math.max(assumed, Math.abs(rate.value())) : assumed;
    }
}
