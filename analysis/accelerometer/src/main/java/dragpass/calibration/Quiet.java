package dragpass.calibration;

import dragpass.api.Internal;
import dragpass.bias.Bias;
import dragpass.bias.Proposal;
import dragpass.bias.Signal;
import dragpass.numeric.Estimate;
import dragpass.numeric.LocalFit;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.telemetry.RawPass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The two automatic windows of one pass, as means of a few samples each: all that the campaign's bias and noise need of it.
 *
 * @param recordS the whole pass
 * @param warmingK null if the temperature was not recorded
 * @param axes null where one was not recorded
 */
@Internal
public record Quiet(
        int pass,
        Range recordS,
        double intervalS,
        Samples timeS,
        @Nullable Samples warmingK,
        List<@Nullable Axis> axes) {
    static final int BIN_SAMPLES = 4;
    private static final int FEWEST_BINS = 6;

    /**
     * One axis.
     *
     * @param airMS2 the drag that may be left in the windows, which errs on the dense side
     * @param allanVariances at one sample and at two
     */
    record Axis(Samples valuesMS2, Samples airMS2, Samples allanVariances) {
        double noiseMS2() {
            return Math.sqrt(allanVariances.first());
        }

        /** One over the variance of a bin, if the noise is white. */
        double weight() {
            return BIN_SAMPLES / allanVariances.first();
        }
    }

    /** Nothing unless both windows hold enough samples. */
    public static Optional<Quiet> of(RawPass pass, Signal signal, Proposal proposal, Bias bias) {
        Samples timeS = signal.timeS();
        int[] used = timeS.indices(i ->
                signal.marks().get(i) == Signal.Mark.CLEAN && bias.windows().contains(timeS.get(i)));
        for (int axis = 0; axis < 3; axis++) {
            Samples values = signal.channels().get(axis).values();
            List<Integer> rejected = bias.lines().get(axis).rejected();
            used = bias.lines().get(axis).samples() == 0
                    ? used
                    : Samples.filter(used, i -> !Double.isNaN(values.get(i)) && !rejected.contains(i));
        }
        int[] starts = binStarts(timeS, signal.intervalS(), used);
        Samples binsS = means(timeS, starts);
        int inbound = binsS.indices(k -> binsS.get(k) < 0).length;
        if (Math.min(inbound, starts.length - inbound) < FEWEST_BINS) {
            return Optional.empty();
        }
        Samples airMS2 = proposal.airLevels().map(level -> Math.min(1, level)).times(bias.dragNoise(signal));
        List<@Nullable Axis> axes = new ArrayList<>();
        for (Signal.Channel channel : signal.channels()) {
            Samples allan = allanVariances(channel.values(), starts);
            axes.add(
                    allan.first() > 0
                            ? new Axis(
                                    means(channel.values(), starts),
                                    means(airMS2.times(channel.dragWeight()), starts)
                                            .map(air -> Double.isNaN(air) ? 0 : air),
                                    allan)
                            : null);
        }
        return Optional.of(new Quiet(
                pass.number(),
                new Range(timeS.first(), timeS.last()),
                signal.intervalS(),
                binsS,
                Warming.of(pass.telemetry())
                        .map(kelvin -> means(kelvin, starts))
                        .orElse(null),
                axes));
    }

    private static int[] binStarts(Samples timeS, double intervalS, int[] used) {
        IntStream.Builder starts = IntStream.builder();
        int k = 0;
        while (k + BIN_SAMPLES <= used.length) {
            boolean whole = used[k + BIN_SAMPLES - 1] - used[k] == BIN_SAMPLES - 1
                    && timeS.get(used[k + BIN_SAMPLES - 1]) - timeS.get(used[k]) < (BIN_SAMPLES - 0.5) * intervalS;
            if (whole) {
                starts.add(used[k]);
            }
            k += whole ? BIN_SAMPLES : 1;
        }
        return starts.build().toArray();
    }

    private static Samples means(Samples values, int[] starts) {
        return Samples.generate(starts.length, k -> {
            double sum = 0;
            for (int i = 0; i < BIN_SAMPLES; i++) {
                sum += values.get(starts[k] + i);
            }
            return sum / BIN_SAMPLES;
        });
    }

    private static Samples allanVariances(Samples values, int[] starts) {
        double one = 0;
        double two = 0;
        for (int i : starts) {
            double first = values.get(i + 1) - values.get(i);
            double second = values.get(i + 2) - values.get(i + 1);
            double third = values.get(i + 3) - values.get(i + 2);
            double pairs = (first + 2 * second + third) / 2;
            one += (first * first + second * second + third * third) / 6;
            two += pairs * pairs / 2;
        }
        return Samples.of(one / starts.length, two / starts.length);
    }

    /** A series at these bins, less its own least-squares line. */
    double[] bent(Samples series) {
        double[] values = series.toArray();
        LocalFit.removePolynomial(timeS.toArray(), 1, values);
        return values;
    }

    /** The slope of that line. */
    double slope(Samples series) {
        double[] centred = timeS.toArray();
        LocalFit.removePolynomial(timeS.toArray(), 0, centred);
        return LocalFit.dot(centred, series.toArray()) / LocalFit.dot(centred, centred);
    }

    /** With a series taken out of each axis. */
    Quiet less(IntFunction<Samples> byAxis) {
        List<@Nullable Axis> rest = new ArrayList<>();
        for (int index = 0; index < 3; index++) {
            Axis axis = axes.get(index);
            Samples known = byAxis.apply(index);
            rest.add(
                    axis == null
                            ? null
                            : new Axis(
                                    Samples.generate(
                                            known.size(), k -> axis.valuesMS2().get(k) - known.get(k)),
                                    axis.airMS2(),
                                    axis.allanVariances()));
        }
        return new Quiet(pass, recordS, intervalS, timeS, warmingK, rest);
    }

    Quiet lessTemperature(List<Estimate> perKelvinMS2) {
        Samples kelvin = warmingK;
        return perKelvinMS2.isEmpty() || kelvin == null
                ? this
                : less(axis -> kelvin.map(k -> k * perKelvinMS2.get(axis).value()));
    }

    Quiet lessCurve(SharedBias.Stretch stretch) {
        return stretch.axes().isEmpty()
                ? this
                : less(axis -> stretch.axes().get(axis).bendMS2(timeS));
    }

    Samples even() {
        return timeS.map(Bends.EVEN);
    }

    Samples odd() {
        return timeS.map(Bends.ODD);
    }
}
