package dragpass.bias;

import dragpass.api.Internal;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.telemetry.Leg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The bias of every channel of a signal.
 *
 * @param windows those that held enough samples to be used
 * @param curves by channel, for those whose bias is more than their line
 */
public record Bias(
        Windows windows, List<BiasLine> lines, @Internal Map<Integer, BiasCurve> curves) {
    /** A window with fewer usable samples is no window. */
    public static final int FEWEST_SAMPLES = 5;

    public Bias {
        lines = List.copyOf(lines);
        curves = Map.copyOf(curves);
    }

    public Bias(Windows windows, List<BiasLine> lines) {
        this(windows, lines, Map.of());
    }

    /** A line through two windows or a constant through one. With none, nothing is removed and the error is wide. */
    public static Bias fit(Signal signal, Windows wanted, BiasModel model) {
        return fit(signal, wanted, model, Collections.nCopies(signal.channels().size(), BiasPrior.NONE));
    }

    /** The same, on top of what is already known of each channel. */
    @Internal
    public static Bias fit(Signal signal, Windows wanted, BiasModel model, List<BiasPrior> priors) {
        Windows windows = usable(signal, wanted);
        int degree = windows.count() < 2 || model == BiasModel.CONSTANT ? 0 : model == BiasModel.LINEAR ? 1 : 2;
        List<BiasLine> lines = new ArrayList<>();
        Map<Integer, BiasCurve> curves = new HashMap<>();
        for (int channel = 0; channel < signal.channels().size(); channel++) {
            BiasPrior known = priors.get(channel);
            // The wander of an axis that adds nothing to the drag is not worth its cost.
            BiasPrior prior = signal.channels().get(channel).counts()
                    ? known
                    : new BiasPrior(known.shape(), known.doubts(), NoiseSpectrum.WHITE);
            Samples values = prior.removeFrom(signal.channels().get(channel).values());
            int[] inside = inside(signal, values, windows);
            LineFit fit = fitLine(signal, values, inside, degree > 0);
            BiasLine line = fit == null ? unmeasured(values) : fit.line(windows, inside);
            if (fit != null && (degree > 1 || !prior.isPlain())) {
                CurveFit curved = CurveFit.of(signal, values, fit.used(), line, prior, degree);
                line = curved.line();
                curves.put(channel, curved.curve());
            } else if (prior.shape() != null) {
                curves.put(
                        channel,
                        new BiasCurve(
                                prior.shape(),
                                Stream.concat(
                                                BiasCurve.of(line, signal.timeS()).errors().stream(),
                                                prior.doubts().stream())
                                        .toList(),
                                List.of()));
            }
            lines.add(line);
        }
        return new Bias(windows, lines, curves);
    }

    /** Only the channels that add to the drag, which is all that choosing windows needs. */
    static Bias fitForDrag(Signal signal, Windows wanted) {
        Windows windows = usable(signal, wanted);
        BiasLine unused = new BiasLine(0, Estimate.UNKNOWN, Estimate.UNKNOWN, Double.NaN, 1, 0, List.of());
        return new Bias(
                windows,
                IntStream.range(0, signal.channels().size())
                        .mapToObj(channel ->
                                signal.channels().get(channel).counts() ? fitChannel(signal, channel, windows) : unused)
                        .toList());
    }

    private static BiasLine fitChannel(Signal signal, int channel, Windows windows) {
        Samples values = signal.channels().get(channel).values();
        int[] inside = inside(signal, values, windows);
        LineFit fit = fitLine(signal, values, inside, windows.count() == 2);
        return fit == null ? unmeasured(values) : fit.line(windows, inside);
    }

    private static int[] inside(Signal signal, Samples values, Windows windows) {
        double[] timeS = signal.timeS().view();
        double[] readings = values.view();
        int[] inside = new int[timeS.length];
        int count = 0;
        for (int i = 0; i < timeS.length; i++) {
            if (windows.contains(timeS[i]) && !Double.isNaN(readings[i])) {
                inside[count++] = i;
            }
        }
        return Arrays.copyOf(inside, count);
    }

    private static @Nullable LineFit fitLine(Signal signal, Samples values, int[] inside, boolean sloped) {
        int[] clean = Samples.filter(inside, i -> signal.marks().get(i) == Signal.Mark.CLEAN);
        return clean.length < FEWEST_SAMPLES ? null : LineFit.fit(signal.timeS(), values, clean, sloped);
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

    /** What is removed from one channel, at each sample. */
    public Samples values(Signal signal, int channel) {
        BiasCurve curve = curves.get(channel);
        return curve != null ? curve.values() : signal.timeS().map(lines.get(channel)::valueAt);
    }

    /** The same with its errors. */
    @Internal
    public BiasCurve curve(Signal signal, int channel) {
        BiasCurve curve = curves.get(channel);
        return curve != null ? curve : BiasCurve.of(lines.get(channel), signal.timeS());
    }

    /** The drag in the signal's unit, with this bias removed; NaN where a sample gives no density. */
    public Samples drag(Signal signal) {
        double[] sum = new double[signal.timeS().size()];
        for (int channel : signal.countingChannels()) {
            Signal.Channel source = signal.channels().get(channel);
            double[] weights = source.dragWeight().view();
            double[] readings = source.values().view();
            double[] bias = values(signal, channel).view();
            for (int i = 0; i < sum.length; i++) {
                sum[i] += weights[i] == 0 ? 0 : weights[i] * (readings[i] - bias[i]);
            }
        }
        List<Signal.Mark> marks = signal.marks();
        for (int i = 0; i < sum.length; i++) {
            sum[i] = marks.get(i).givesDensity() ? sum[i] : Double.NaN;
        }
        return Samples.adopt(sum);
    }

    /** The drag's noise at each sample. */
    public Samples dragNoise(Signal signal) {
        double[] variance = new double[signal.timeS().size()];
        for (int channel : signal.countingChannels()) {
            double[] weights = signal.channels().get(channel).dragWeight().view();
            double noise = lines.get(channel).noise();
            for (int i = 0; i < variance.length; i++) {
                variance[i] += weights[i] * weights[i] * noise * noise;
            }
        }
        for (int i = 0; i < variance.length; i++) {
            variance[i] = Math.sqrt(variance[i]);
        }
        return Samples.adopt(variance);
    }

    /** How many neighbouring samples of the drag share their noise: the most on any channel that adds to it. */
    public double correlationSamples(Signal signal) {
        return Arrays.stream(signal.countingChannels())
                .mapToDouble(channel -> lines.get(channel).correlationSamples())
                .max()
                .orElse(1);
    }

    /** How the drag moves for each independent one-sigma error of the bias, such as that of a level or a rate. */
    public List<Samples> dragErrors(Signal signal) {
        return inDrag(signal, channel -> curve(signal, channel).errors());
    }

    /** The same for noise that is too slow to average away. */
    @Internal
    public List<Samples> slowNoiseErrors(Signal signal) {
        return inDrag(
                signal,
                channel -> curves.containsKey(channel) ? curve(signal, channel).slowNoise() : List.of());
    }

    private static List<Samples> inDrag(Signal signal, IntFunction<List<Samples>> errorsOf) {
        return Arrays.stream(signal.countingChannels())
                .boxed()
                .flatMap(channel -> errorsOf.apply(channel).stream()
                        .map(signal.channels().get(channel).dragWeight()::times))
                .toList();
    }
}
