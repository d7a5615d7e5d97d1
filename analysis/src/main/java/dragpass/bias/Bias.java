package dragpass.bias;

import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.telemetry.Leg;
import java.util.ArrayList;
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

    private static BiasLine fitChannel(Signal signal, int channel, Windows windows, BiasModel model) {
        int samples =
                signal.usable(channel, windows.inboundS()).length + signal.usable(channel, windows.outboundS()).length;
        return samples < FEWEST_SAMPLES
                ? unmeasured(signal.channels().get(channel).values())
                : LineFit.fit(signal, channel, windows, model);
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
        return Samples.generate(signal.timeS().size(), i -> {
            double sum = signal.marks().get(i).givesDensity() ? 0 : Double.NaN;
            for (int channel = 0; channel < lines.size(); channel++) {
                Signal.Channel source = signal.channels().get(channel);
                double weight = source.dragWeight().get(i);
                sum += weight == 0
                        ? 0
                        : weight
                                * (source.values().get(i)
                                        - lines.get(channel)
                                                .valueAt(signal.timeS().get(i)));
            }
            return sum;
        });
    }

    /** The drag's noise at each sample. */
    public Samples dragNoise(Signal signal) {
        return Samples.generate(signal.timeS().size(), i -> {
            double variance = 0;
            for (int channel = 0; channel < lines.size(); channel++) {
                double weight = signal.channels().get(channel).dragWeight().get(i);
                variance +=
                        weight == 0 ? 0 : Math.pow(weight * lines.get(channel).noise(), 2);
            }
            return Math.sqrt(variance);
        });
    }

    /** How many neighbouring samples of the drag share their noise: the most on any channel that adds to it. */
    public double correlationSamples(Signal signal) {
        return IntStream.range(0, lines.size())
                .filter(channel -> signal.channels().get(channel).counts())
                .mapToDouble(channel -> lines.get(channel).correlationSamples())
                .max()
                .orElse(1);
    }

    /** How the drag moves for a one-sigma error in each level and each rate. These errors are independent. */
    public List<Samples> dragErrors(Signal signal) {
        List<Samples> errors = new ArrayList<>();
        for (int channel = 0; channel < lines.size(); channel++) {
            if (signal.channels().get(channel).counts()) {
                BiasLine line = lines.get(channel);
                Samples weight = signal.channels().get(channel).dragWeight();
                errors.add(weight.map(value -> value * line.level().sigma()));
                errors.add(Samples.generate(
                        weight.size(),
                        i -> weight.get(i)
                                * line.ratePerS().sigma()
                                * (signal.timeS().get(i) - line.centreS())));
            }
        }
        return errors;
    }
}
