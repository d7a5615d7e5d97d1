package dragpass.density;

import dragpass.api.Internal;
import dragpass.numeric.LocalFit;
import dragpass.numeric.Samples;
import dragpass.numeric.Sliding;
import dragpass.telemetry.Gaps;
import java.util.Arrays;
import java.util.Objects;

/**
 * A centred filter over a fixed time. It gives a value only where its whole width has data, so it never bridges a gap.
 */
public record Smoothing(Shape shape, int widthS) {
    public static final Smoothing MEAN_7_S = new Smoothing(Shape.MEAN, 7);
    public static final Smoothing MEAN_39_S = new Smoothing(Shape.MEAN, 39);
    public static final int WIDEST_S = 301;

    /** What is fitted across the width. */
    public enum Shape {
        MEAN,
        /** A least-squares parabola (Savitzky-Golay), as in MAVEN's 99-s product. It keeps the height of a peak. */
        QUADRATIC
    }

    public Smoothing {
        Objects.requireNonNull(shape, "a smoothing needs a shape");
        if (widthS < 3 || widthS > WIDEST_S || widthS % 2 == 0) {
            throw new IllegalArgumentException(
                    "a smoothing width must be an odd number of seconds from 3 to " + WIDEST_S + ", not " + widthS);
        }
    }

    public String label() {
        return widthS + (shape == Shape.MEAN ? " s" : " s quadratic");
    }

    public Profile applyTo(Profile profile) {
        double[] weights = weights(profile.intervalS());
        boolean[] whole = whole(profile.timeS(), profile.intervalS(), profile.densityKgKm3(), weights.length);
        double[] squares = Samples.adopt(weights).map(weight -> weight * weight).view();
        double independent = 1 / LocalFit.dot(weights, weights);
        double shared = Math.min(independent, profile.correlationSamples());
        return new Profile(
                profile.timeS(),
                profile.intervalS(),
                filter(profile.densityKgKm3(), weights, whole),
                filter(profile.noiseKgKm3().times(profile.noiseKgKm3()), squares, whole)
                        .map(variance -> Math.sqrt(variance * shared)),
                Math.max(independent, profile.correlationSamples()),
                profile.commonErrorsKgKm3().stream()
                        .map(error -> filter(error, weights, whole))
                        .toList(),
                profile.causes());
    }

    public Samples applyTo(Samples timeS, double intervalS, Samples values) {
        double[] weights = weights(intervalS);
        boolean[] whole = whole(timeS, intervalS, values, weights.length);
        if (shape == Shape.MEAN) {
            return filter(values, weights, whole);
        }
        int reach = weights.length / 2;
        double[] filtered = Samples.constant(whole.length, Double.NaN).toArray();
        for (int from = 0, to; from < whole.length; from = to) {
            to = from + 1;
            if (whole[from]) {
                while (to < whole.length && whole[to] && !Gaps.before(timeS, intervalS, to)) {
                    to++;
                }
                double[] sums = Sliding.sums(Arrays.copyOfRange(values.view(), from - reach, to + reach), weights);
                System.arraycopy(sums, 0, filtered, from, sums.length);
            }
        }
        return Samples.adopt(filtered);
    }

    /** The part of one sample's noise variance that is left after smoothing. */
    @Internal
    public double varianceShare(double intervalS, double correlationSamples) {
        double[] weights = weights(intervalS);
        return Math.min(1, correlationSamples * LocalFit.dot(weights, weights));
    }

    private double[] weights(double intervalS) {
        int reach = (int) Math.round((widthS / intervalS - 1) / 2);
        double count = 2.0 * reach + 1;
        double[] weights = new double[2 * reach + 1];
        for (int k = -reach; k <= reach; k++) {
            weights[reach + k] = shape == Shape.MEAN || reach == 0
                    ? 1 / count
                    : 0.75 * (3 * count * count - 7 - 20.0 * k * k) / (count * (count * count - 4));
        }
        return weights;
    }

    /** Which samples are the centre of an unbroken run of this many values. */
    private static boolean[] whole(Samples timeS, double intervalS, Samples values, int count) {
        boolean[] whole = new boolean[values.size()];
        int run = 0;
        for (int i = 0; i < values.size(); i++) {
            run = Double.isNaN(values.get(i)) ? 0 : 1 + (Gaps.before(timeS, intervalS, i) ? 0 : run);
            if (run >= count) {
                whole[i - count / 2] = true;
            }
        }
        return whole;
    }

    private Samples filter(Samples values, double[] weights, boolean[] whole) {
        int reach = weights.length / 2;
        double[] series = values.view();
        double[] filtered = new double[series.length];
        boolean runs = shape == Shape.MEAN;
        double weight = weights[0];
        double sum = Double.NaN;
        for (int centre = 0; centre < filtered.length; centre++) {
            if (!whole[centre]) {
                sum = Double.NaN;
            } else if (runs && centre > reach && !Double.isNaN(sum)) {
                sum += weight * (series[centre + reach] - series[centre - reach - 1]);
            } else {
                sum = 0;
                for (int k = 0; k < weights.length; k++) {
                    sum += weights[k] * series[centre - reach + k];
                }
            }
            filtered[centre] = sum;
        }
        return Samples.adopt(filtered);
    }
}
