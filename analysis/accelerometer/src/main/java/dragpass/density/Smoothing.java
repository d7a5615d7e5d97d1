package dragpass.density;

import dragpass.api.Internal;
import dragpass.numeric.LocalFit;
import dragpass.numeric.Samples;
import dragpass.telemetry.Gaps;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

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
        double[] squares = Arrays.stream(weights).map(weight -> weight * weight).toArray();
        double independent = 1 / Arrays.stream(squares).sum();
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
        return filter(values, weights, whole(timeS, intervalS, values, weights.length));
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
        return IntStream.rangeClosed(-reach, reach)
                .mapToDouble(k -> shape == Shape.MEAN || reach == 0
                        ? 1 / count
                        : 0.75 * (3 * count * count - 7 - 20.0 * k * k) / (count * (count * count - 4)))
                .toArray();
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
        double[] filtered = new double[values.size()];
        for (int centre = 0; centre < filtered.length; centre++) {
            if (!whole[centre]) {
                filtered[centre] = Double.NaN;
            } else if (shape == Shape.MEAN && centre > reach && !Double.isNaN(filtered[centre - 1])) {
                filtered[centre] = filtered[centre - 1]
                        + weights[0] * (values.get(centre + reach) - values.get(centre - reach - 1));
            } else {
                for (int k = 0; k < weights.length; k++) {
                    filtered[centre] += weights[k] * values.get(centre - reach + k);
                }
            }
        }
        return Samples.of(filtered);
    }
}
