package dragpass.bias;

import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.telemetry.Leg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The bias of every channel of a signal.
 *
 * @param windows those that held enough samples to be used
 */
public record Bias(Windows windows, List<BiasLine> lines) {
    /** A window with fewer usable samples is no window. */
    public static final int FEWEST_SAMPLES = 5;

    public Bias {
        lines = List.copyOf(lines);
    }

    /** A line through two windows or a constant through one. With none, nothing is removed and the error is wide. */
    public static Bias fit(Signal signal, Windows wanted, BiasModel model) {
        Windows windows = usable(signal, wanted);
        return new Bias(
                windows,
                IntStream.range(0, signal.channels().size())
                        .mapToObj(channel -> fitChannel(signal, channel, windows, model))
                        .toList());
    }

    /** Only the channels that add to the drag, which is all that choosing windows needs. */
    static Bias fitForDrag(Signal signal, Windows wanted) {
        Windows windows = usable(signal, wanted);
        BiasLine unused = new BiasLine(0, Estimate.UNKNOWN, Estimate.UNKNOWN, Double.NaN, 1, 0, List.of());
        return new Bias(
                windows,
                IntStream.range(0, signal.channels().size())
                        .mapToObj(channel -> signal.channels().get(channel).counts()
                                ? fitChannel(signal, channel, windows, BiasModel.LINEAR)
                                : unused)
                        .toList());
    }

    private static BiasLine fitChannel(Signal signal, int channel, Windows windows, BiasModel model) {
        Samples values = signal.channels().get(channel).values();
        int[] inside =
                signal.timeS().indices(i -> windows.contains(signal.timeS().get(i)) && !Double.isNaN(values.get(i)));
        int[] clean = Samples.filter(inside, i -> signal.marks().get(i) == Signal.Mark.CLEAN);
        return clean.length < FEWEST_SAMPLES
                ? unmeasured(values)
                : LineFit.fit(signal.timeS(), values, clean, model == BiasModel.LINEAR && windows.count() == 2)
                        .line(windows, inside);
    }

    private static Windows usable(Signal signal, Windows wanted) {
        Windows windows = wanted;
        for (Leg leg : Leg.values()) {
            if (signal.usable(signal.mainChannel(), wanted.on(leg)).length < FEWEST_SAMPLES) {
                windows = windows.with(leg, null);
            }
        }
        return windows;
    }

    /** The weakest readings could be all bias, so they set its error. Noise comes from second differences. */
    private static BiasLine unmeasured(Samples values) {
        Samples bends = Samples.generate(
                Math.max(0, values.size() - 2),
                i -> Math.abs(values.get(i) - 2 * values.get(i + 1) + values.get(i + 2)));
        double noise = bends.median() / (0.6745 * Math.sqrt(6));
        double weakest = values.map(Math::abs).quantile(0.05);
        return new BiasLine(0, new Estimate(0, Math.hypot(noise, weakest)), new Estimate(0, 0), noise, 1, 0, List.of());
    }

    /** The drag in the signal's unit, with this bias removed; NaN where a sample gives no density. */
    public Samples drag(Signal signal) {
        double[] sum = new double[signal.timeS().size()];
        for (int channel : signal.countingChannels()) {
            Signal.Channel source = signal.channels().get(channel);
            BiasLine line = lines.get(channel);
            for (int i = 0; i < sum.length; i++) {
                double weight = source.dragWeight().get(i);
                sum[i] += weight == 0
                        ? 0
                        : weight
                                * (source.values().get(i)
                                        - line.valueAt(signal.timeS().get(i)));
            }
        }
        return Samples.generate(sum.length, i -> signal.marks().get(i).givesDensity() ? sum[i] : Double.NaN);
    }

    /** The drag's noise at each sample. */
    public Samples dragNoise(Signal signal) {
        double[] variance = new double[signal.timeS().size()];
        for (int channel : signal.countingChannels()) {
            Samples weight = signal.channels().get(channel).dragWeight();
            double noise = lines.get(channel).noise();
            for (int i = 0; i < variance.length; i++) {
                variance[i] += weight.get(i) * weight.get(i) * noise * noise;
            }
        }
        return Samples.generate(variance.length, i -> Math.sqrt(variance[i]));
    }

    /** How many neighbouring samples of the drag share their noise: the most on any channel that adds to it. */
    public double correlationSamples(Signal signal) {
        return Arrays.stream(signal.countingChannels())
                .mapToDouble(channel -> lines.get(channel).correlationSamples())
                .max()
                .orElse(1);
    }

    /** How the drag moves for a one-sigma error in each level and each rate. These errors are independent. */
    public List<Samples> dragErrors(Signal signal) {
        List<Samples> errors = new ArrayList<>();
        for (int channel : signal.countingChannels()) {
            BiasLine line = lines.get(channel);
            Samples weight = signal.channels().get(channel).dragWeight();
            errors.add(weight.map(value -> value * line.level().sigma()));
            errors.add(Samples.generate(
                    weight.size(),
                    i -> weight.get(i)
                            * line.ratePerS().sigma()
                            * (signal.timeS().get(i) - line.centreS())));
        }
        return errors;
    }
}
