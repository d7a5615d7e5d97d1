package dragpass.plots;

import dragpass.bias.Bias;
import dragpass.bias.BiasCurve;
import dragpass.bias.BiasLine;
import dragpass.bias.Signal;
import dragpass.bias.Windows;
import dragpass.density.Smoothing;
import dragpass.figure.Axis;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Layer.Along;
import dragpass.figure.Layer.Stroke;
import dragpass.figure.Plot;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.reduction.Reduction;
import dragpass.study.Subject;
import dragpass.telemetry.Leg;
import dragpass.telemetry.ProfilePass;
import dragpass.telemetry.RawPass;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The signal at the scale of its noise, with the bias windows and the bias that is removed (Odyssey paper, Fig. 6). */
final class BiasPlot {
    private static final double REACH_NOISE_LEVELS = 5.5;
    private static final Range FOOT = new Range(0, 0.05);

    private final Reduction reduction;
    private final Signal signal;
    private final int channel;
    /** Of the automatic choice, which holds the frame still while a window moves. */
    private final BiasLine steady;

    private final Samples steadyValues;

    private final double scale;

    private BiasPlot(Subject subject) {
        reduction = subject.reduction();
        signal = reduction.signal();
        channel = PassFigures.channel(subject);
        Bias automatic = subject.automatic().orElse(reduction).bias();
        steady = automatic.lines().get(channel);
        steadyValues = automatic.values(signal, channel);
        scale = reduction.pass() instanceof ProfilePass ? 1 : steady.noise() < 3e-5 ? 1e6 : 1e3;
    }

    static Figure of(Subject subject) {
        return new BiasPlot(subject).plot();
    }

    private Plot plot() {
        Signal.Channel source = signal.channels().get(channel);
        if (source.values().finite().findAny().isEmpty()) {
            return RawPlots.unrecorded(reduction, "bias", channel);
        }
        boolean archived = reduction.pass() instanceof ProfilePass;
        boolean removed = !archived || reduction.settings().residualBias();
        Samples timeS = signal.timeS();
        Samples values = source.values().map(value -> value * scale);
        BiasLine line = reduction.bias().lines().get(channel);
        Range frame = frame();
        Curves curves = new Curves(reduction.pass());

        List<Layer> layers = new ArrayList<>(stripes());
        layers.add(curves.dots("", Ink.SAMPLES, values));
        layers.add(curves.guide(
                "7-point mean",
                Ink.DATA,
                Stroke.THIN,
                Smoothing.MEAN_7_S.applyTo(
                        timeS,
                        signal.intervalS(),
                        values.where(i -> signal.marks().get(i).givesDensity()))));
        if (removed && reduction.bias().windows().count() > 0) {
            BiasCurve curve = reduction.bias().curve(signal, channel);
            Samples biasValues = curve.values().map(value -> scale * value);
            layers.add(curves.band(
                    "", Ink.MODEL, biasValues, Samples.generate(timeS.size(), i -> scale * curve.sigmaAt(i))));
            layers.add(curves.guide("Bias ± σ", Ink.MODEL, Stroke.BOLD, biasValues));
        } else {
            layers.add(new Layer.Rule("", Ink.FAINT, Stroke.DASHED, Along.Y, 0));
        }
        Set<Integer> leftOut = Set.copyOf(line.rejected());
        int[] rejected =
                timeS.indices(i -> leftOut.contains(i) || signal.marks().get(i) == Signal.Mark.SPIKE);
        if (rejected.length > 0) {
            layers.add(new Layer.Points(
                    "Rejected", Ink.REJECTED, Layer.Symbol.CROSS, timeS.select(rejected), values.select(rejected)));
        }
        Axis y = archived
                ? Axes.DENSITY
                : Axis.linear("Acceleration, " + source.name(), scale == 1e6 ? "µm/s²" : "mm/s²");
        return new Plot(
                Axes.caption(reduction, "bias", removed ? List.of() : List.of("No residual bias is removed")),
                Axes.time(reduction),
                y.over(frame),
                layers);
    }

    private Range frame() {
        Range ends = new Range(steadyValues.min(), steadyValues.max());
        double reach = steady.noise() > 0
                ? REACH_NOISE_LEVELS * steady.noise() + 2 * steady.level().sigma()
                : 1 / scale;
        return new Range(scale * (ends.from() - reach), scale * (ends.to() + reach));
    }

    private List<Layer> stripes() {
        List<Layer> stripes = new ArrayList<>();
        Windows windows = reduction.choices().windows(reduction.reducer().automaticWindows());
        for (Leg leg : Leg.values()) {
            Range windowS = windows.on(leg);
            if (windowS != null) {
                stripes.add(new Layer.Span("", Axes.ink(leg), Along.X, windowS, PassFigures.handle(leg)));
            }
        }
        stripes.addAll(FaultStripes.of(reduction));
        if (reduction.pass() instanceof RawPass pass) {
            Samples timeS = signal.timeS();
            double halfS = signal.intervalS() / 2;
            int[] fired = timeS.indices(pass.telemetry()::firesAt);
            for (int i : fired) {
                stripes.add(new Layer.Span(
                        i == fired[0] ? "Firing" : "",
                        Ink.FIFTH,
                        Along.X,
                        new Range(timeS.get(i) - halfS, timeS.get(i) + halfS),
                        null,
                        FOOT));
            }
        }
        return stripes;
    }
}
