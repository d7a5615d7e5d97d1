package dragpass.bias;

import dragpass.numeric.Correlation;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import java.util.Arrays;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The least-squares bias of one channel, with outliers clipped. */
final class LineFit {
    private static final double CLIP_SIGMAS = 4;
    private static final int MOST_ROUNDS = 6;
    /** Nine in ten Gaussian residuals are smaller than this many sigmas. */
    private static final double NINTH_DECILE_SIGMAS = 1.645;

    private final Samples timeS;
    private final Samples values;
    private final int[] used;
    private final boolean sloped;
    private final SimpleRegression regression = new SimpleRegression();
    private final double centreS;
    private final double level;
    private final double slope;

    private LineFit(Samples timeS, Samples values, int[] used, boolean sloped) {
        this.timeS = timeS;
        this.values = values;
        this.used = used;
        this.sloped = sloped;
        double sumS = 0;
        for (int i : used) {
            regression.addData(timeS.get(i), values.get(i));
            sumS += timeS.get(i);
        }
        this.centreS = sumS / used.length;
        this.level = regression.predict(centreS);
        this.slope = sloped ? regression.getSlope() : 0;
    }

    static LineFit fit(Samples timeS, Samples values, int[] candidates, boolean sloped) {
        LineFit fit = new LineFit(timeS, values, candidates, sloped);
        // The first scale must not be set by the very outliers it is to find.
        double robust = Samples.of(fit.residuals()).map(Math::abs).quantile(0.9) / NINTH_DECILE_SIGMAS;
        double scale = robust > 0 ? robust : fit.noise();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int[] kept = fit.within(candidates, CLIP_SIGMAS * scale);
            if (kept.length < Bias.FEWEST_SAMPLES || (round > 0 && Arrays.equals(kept, fit.used))) {
                break;
            }
            fit = Arrays.equals(kept, fit.used) ? fit : new LineFit(timeS, values, kept, sloped);
            scale = fit.noise();
        }
        return fit;
    }

    int[] used() {
        return used.clone();
    }

    private int[] within(int[] candidates, double limit) {
        return Samples.filter(candidates, i -> Math.abs(residual(i)) <= limit);
    }

    private double residual(int index) {
        return values.get(index) - level - slope * (timeS.get(index) - centreS);
    }

    private double[] residuals() {
        return Samples.generate(used.length, k -> residual(used[k])).toArray();
    }

    private int parameters() {
        return sloped ? 2 : 1;
    }

    private double noise() {
        return Math.sqrt((sloped ? regression.getSumSquaredErrors() : regression.getTotalSumSquares())
                / (used.length - parameters()));
    }

    /** Of the samples inside the windows, those that were not fitted count as rejected. */
    BiasLine line(Windows windows, int[] inside) {
        double noise = noise();
        double correlation = Correlation.length(residuals());
        double scatter = noise * Math.sqrt(Correlation.varianceFactor(correlation, used.length, parameters()));
        Estimate rate = new Estimate(regression.getSlope(), scatter / Math.sqrt(regression.getXSumSquares()));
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
        double assumed = noise / Math.max(Math.abs(centreS), (timeS.last() - timeS.first()) / 4);
        return Math.abs(rate.value()) > 2 * rate.sigma() ? Math.max(assumed, Math.abs(rate.value())) : assumed;
    }
}
