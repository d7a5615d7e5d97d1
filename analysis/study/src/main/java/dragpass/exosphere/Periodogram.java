package dragpass.exosphere;

import dragpass.numeric.Lomb;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Lomb's (1976) periodogram of unevenly spaced values, with power in units of their variance.
 *
 * @param periodsDays ascending
 * @param bandwidth the band of frequencies times the effective span of the data, which sets the number of trials
 * @param redness how much noise with the values' own correlation between neighbours would raise the power at the peak
 */
public record Periodogram(
        Samples periodsDays,
        Samples power,
        double peakDays,
        double peakPower,
        int count,
        double bandwidth,
        double redness) {
    private static final int FEWEST = 10;
    private static final int OVERSAMPLING = 10;
    private static final int REFINEMENT = 50;
    private static final int FEWEST_FREQUENCIES = 200;

    /**
     * For ascending days. Periods that the data do not span twice, or do not sample twice, are left out.
     *
     * @return nothing if no period is left, or there are fewer than ten values, or they do not vary
     */
    static Optional<Periodogram> of(Samples days, Samples values, Range wantedDays) {
        int[] known = values.indices(i -> Double.isFinite(values.get(i)));
        if (known.length < FEWEST) {
            return Optional.empty();
        }
        double[] t = days.select(known).map(day -> day - days.get(known[0])).toArray();
        double mean = StatUtils.mean(values.select(known).toArray());
        double[] y = values.select(known).map(value -> value - mean).toArray();
        double spanDays = t[t.length - 1];
        double stepDays = Samples.generate(t.length - 1, i -> t[i + 1] - t[i]).median();
        double lowest = Math.max(1 / wantedDays.to(), 2 / spanDays);
        double highest = Math.min(1 / wantedDays.from(), 0.5 / stepDays);
        double variance = StatUtils.variance(y);
        if (!(highest > lowest && variance > 0)) {
            return Optional.empty();
        }
        int steps = Math.max(FEWEST_FREQUENCIES, (int) (OVERSAMPLING * spanDays * (highest - lowest)));
        double step = (highest - lowest) / steps;
        Samples frequencies = Samples.generate(steps + 1, k -> highest - k * step);
        Samples power = Lomb.power(t, y, highest, -step, steps + 1).map(each -> each / variance);
        double coarse = frequencies.get(highestIndex(power));
        Samples near = Samples.generate(
                2 * REFINEMENT + 1,
                k -> new Range(lowest, highest).clamp(coarse + (k - REFINEMENT) * step / REFINEMENT));
        Samples nearPower =
                near.map(frequency -> Lomb.power(t, y, frequency, 0, 1).first() / variance);
        double peak = near.get(highestIndex(nearPower));
        return Optional.of(new Periodogram(
                frequencies.map(frequency -> 1 / frequency),
                power,
                1 / peak,
                nearPower.max(),
                t.length,
                (highest - lowest) * Math.sqrt(4 * Math.PI * StatUtils.populationVariance(t)),
                redness(y, peak * stepDays)));
    }

    /** The chance that white noise would give a peak this high anywhere in the band (Baluev 2008). */
    public double falseAlarm(double height) {
        double unexplained = Math.max(0, 1 - 2 * height / (count - 1));
        double single = Math.pow(unexplained, (count - 3) / 2.0);
        double crossings = bandwidth * Math.pow(unexplained, (count - 4) / 2.0) * Math.sqrt(height);
        return -Math.expm1(-crossings) + single * Math.exp(-crossings);
    }

    public double peakFalseAlarm() {
        return falseAlarm(peakPower);
    }

    /** The same if the noise is as persistent from one value to the next as the series itself. */
    public double persistentFalseAlarm() {
        return falseAlarm(peakPower / redness);
    }

    /** The power at which white noise raises a false alarm with this probability. */
    public double threshold(double probability) {
        double low = 0;
        double high = (count - 1) / 2.0;
        for (int round = 0; round < 40; round++) {
            double middle = (low + high) / 2;
            if (falseAlarm(middle) > probability) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** The spectrum of a first-order autoregression, relative to white noise of the same variance. */
    private static double redness(double[] y, double cyclesPerStep) {
        double lagged =
                IntStream.range(1, y.length).mapToDouble(i -> y[i] * y[i - 1]).sum() / StatUtils.sumSq(y);
        return Math.max(
                1, (1 - lagged * lagged) / (1 + lagged * lagged - 2 * lagged * Math.cos(2 * Math.PI * cyclesPerStep)));
    }

    private static int highestIndex(Samples values) {
        double highest = values.max();
        return values.indices(i -> values.get(i) == highest)[0];
    }
}
