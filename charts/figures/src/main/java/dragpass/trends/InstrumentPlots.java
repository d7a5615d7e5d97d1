package dragpass.trends;

import dragpass.bias.NoiseSpectrum;
import dragpass.calibration.Allan;
import dragpass.calibration.Findings;
import dragpass.calibration.SharedBias;
import dragpass.calibration.Thrust;
import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Origin;
import dragpass.figure.Plot;
import dragpass.files.InputException;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.study.Quantity;
import dragpass.study.Subject;
import dragpass.telemetry.Pass;
import dragpass.telemetry.RawPass;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a campaign shows of its accelerometer, on one axis. */
final class InstrumentPlots {
    private final Subject subject;
    private final Findings findings;
    private final int axis;

    InstrumentPlots(Subject subject) {
        this.subject = subject;
        findings = subject.workbook()
                .findings(subject.session(), subject.progress())
                .orElseThrow(() ->
                        new InputException("This input has no raw telemetry, so it shows nothing of the instrument."));
        Integer chosen = subject.session().views().display().axis();
        axis = chosen != null && chosen < 3
                ? chosen
                : subject.workbook().dataset().passes().stream()
                        .filter(RawPass.class::isInstance)
                        .mapToInt(
                                pass -> ((RawPass) pass).spacecraft().ramAxis().index())
                        .findFirst()
                        .orElseThrow();
    }

    /** The windows of all passes, stacked, with the curve that is removed. */
    Figure stack() {
        List<Layer> layers = new ArrayList<>(List.of(Scatter.level("", Ink.FAINT, 0)));
        List<SharedBias.Stretch> stretches = findings.bias().stretches();
        for (int k = 0; k < stretches.size(); k++) {
            Findings.Stack stack = findings.stacks().get(k).get(axis);
            if (stack.timeS().size() > 0) {
                layers.add(new Layer.Points(
                        Pass.name(stretches.get(k).firstPass()) + " to "
                                + Pass.name(stretches.get(k).lastPass()),
                        stretches.size() == 1 ? Ink.DATA : Ink.cycle(k),
                        Layer.Symbol.CIRCLE,
                        stack.timeS(),
                        micro(stack.meanMS2()),
                        micro(stack.sigmaMS2()),
                        null));
            }
        }
        if (layers.size() == 1) {
            throw new InputException("Too few passes have quiet windows on both legs to stack them.");
        }
        List<SharedBias.Curve> used = Stream.ofNullable(subject.calibration().bias())
                .flatMap(bias -> bias.stretches().stream())
                .filter(stretch -> !stretch.axes().isEmpty())
                .map(stretch -> stretch.axes().get(axis))
                .toList();
        for (int k = 0; k < used.size(); k++) {
            Range spanS = used.get(k).spanS();
            Samples timeS = Samples.generate(101, i -> spanS.from() + spanS.length() * i / 100);
            Samples bend = micro(used.get(k).bendMS2(timeS));
            Samples sigma = micro(used.get(k).sigmaMS2(timeS));
            layers.add(new Layer.Band(
                    "",
                    Ink.MODEL,
                    timeS,
                    Samples.generate(101, i -> bend.get(i) - sigma.get(i)),
                    Samples.generate(101, i -> bend.get(i) + sigma.get(i))));
            layers.add(new Layer.Line(k == 0 ? "Curve ± σ" : "", Ink.MODEL, Layer.Stroke.BOLD, timeS, bend));
        }
        return plot(
                "Windows stacked, less each line",
                used.isEmpty() ? List.of("No curve is removed") : List.of(),
                Axis.linear("Time about periapsis", "s"),
                Axis.linear("Residual, " + Vectors.axisName(axis), "µm/s²"),
                layers);
    }

    Figure allan() {
        Allan allan = findings.allan().get(axis);
        if (!(allan.variances().max() > 0)) {
            throw new InputException(
                    "No pass has quiet windows on both legs on the " + Vectors.axisName(axis) + " axis.");
        }
        double unit = 1e6 * allan.noiseMS2();
        Samples timeS = allan.samples().map(samples -> samples * allan.intervalS());
        Samples deviation = allan.variances().map(variance -> unit * Math.sqrt(variance));
        Function<NoiseSpectrum, Samples> model =
                spectrum -> allan.samples().map(samples -> unit * Math.sqrt(spectrum.allanVariance((int) samples)));
        List<Layer> layers = new ArrayList<>();
        layers.add(
                new Layer.Line("White noise", Ink.FAINT, Layer.Stroke.DASHED, timeS, model.apply(NoiseSpectrum.WHITE)));
        List<NoiseSpectrum> used = subject.calibration().noise();
        if (used != null) {
            layers.add(new Layer.Line(
                    "Spectrum in use", Ink.MODEL, Layer.Stroke.BOLD, timeS, model.apply(used.get(axis))));
        }
        layers.add(new Layer.Points(
                "Windows",
                Ink.DATA,
                Layer.Symbol.CIRCLE,
                timeS,
                deviation,
                Samples.generate(timeS.size(), k -> deviation.get(k) * allan.relativeSigma(k) / 2),
                null));
        return plot(
                "Allan deviation",
                List.of(),
                Axis.log("Length of the mean", "s"),
                Axis.log("Deviation, " + Vectors.axisName(axis), "µm/s²"),
                layers);
    }

    Figure thrust() {
        SortedMap<Integer, List<Estimate>> byPass = findings.thrust().byPass();
        if (byPass.isEmpty()) {
            throw new InputException("The telemetry shows no firing.");
        }
        Samples passes = Samples.from(List.copyOf(byPass.keySet()), pass -> pass);
        Thrust used = subject.calibration().thrust();
        List<Layer> layers = new ArrayList<>();
        for (int each = 0; each < 3; each++) {
            int index = each;
            List<Estimate> own = byPass.values().stream()
                    .map(axes -> axes.get(index).times(1e3))
                    .toList();
            layers.add(new Layer.Points(
                    "Along " + Vectors.axisName(index),
                    Ink.cycle(index),
                    Layer.Symbol.CIRCLE,
                    passes,
                    Samples.from(own, Estimate::value),
                    Samples.from(own, Estimate::sigma),
                    Origin.passes(passes)));
            if (used != null) {
                layers.add(Scatter.level(
                        "", Ink.cycle(index), 1e3 * used.axesMS2().get(index).value()));
            }
        }
        return plot(
                "Thrust, from each pass's firings",
                List.of(),
                new Axis("Pass", "", Axis.Scale.INTEGER, null),
                Axis.linear("Thrust", "mm/s²"),
                layers);
    }

    /** The ram axis, as passes.csv has it. */
    Figure history() {
        Scatter scatter = Scatter.byPass(subject, subject.study().outcomes());
        return new Plot(
                new Caption("Bias and noise of the ram axis", List.of(), subject.simulated()),
                scatter.axis(),
                Axis.linear("Bias", "µm/s²"),
                List.of(scatter.points(
                        "Bias",
                        Ink.DATA,
                        scatter.values(Quantity.BIAS).stream()
                                .map(bias -> bias.times(1e6))
                                .toList(),
                        true)),
                new Plot.RightAxis(
                        Axis.linear("Noise", "µm/s²"),
                        List.of(scatter.points(
                                "Noise",
                                Ink.MODEL,
                                Layer.Symbol.CROSS,
                                micro(Samples.from(scatter.values(Quantity.NOISE), Estimate::value)),
                                null))));
    }

    private static Samples micro(Samples valuesMS2) {
        return valuesMS2.map(value -> 1e6 * value);
    }

    private Plot plot(String title, List<String> notes, Axis x, Axis y, List<Layer> layers) {
        return new Plot(new Caption(title, notes, subject.simulated()), x, y, layers);
    }
}
