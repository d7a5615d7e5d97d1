package dragpass.orbitplots;

import dragpass.arcfile.Term;
import dragpass.arcfile.Variant;
import dragpass.arcs.ArcFits;
import dragpass.arcs.ArcSeries;
import dragpass.arcs.DragScreening;
import dragpass.figure.Axis;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Samples;
import dragpass.orbit.DragInterval;
import dragpass.orbit.Joint;
import dragpass.orbit.Solution;
import dragpass.orbit.Trial;
import dragpass.plots.Axes;
import dragpass.session.OrbitChoices;
import dragpass.study.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The densities that the arcs give, and how far to trust them. */
final class SeriesPlots {
    private static final int LONGEST_NOTE = 70;

    private SeriesPlots() {}

    static InputException noComparison() {
        return new InputException(
                "There is no second solution. Keep one to compare with, change a choice, and fit again.");
    }

    /** By whether they pass the screening. */
    private static Map<Boolean, List<ArcSeries.Entry>> screened(List<ArcSeries.Entry> entries) {
        return entries.stream().collect(Collectors.partitioningBy(new DragScreening(entries)::keeps));
    }

    static Plot density(ArcFits fits) {
        List<ArcSeries.Entry> entries = ArcAxes.entries(fits);
        List<Layer> layers = new ArrayList<>();
        List<ArcSeries.Entry> others = ArcSeries.entries(fits.comparisons());
        boolean joint = fits.convergedJoint().isPresent();
        if (!others.isEmpty()) {
            layers.add(densities("Comparison", Ink.SECOND, Layer.Symbol.RING, others));
        } else if (joint) {
            layers.add(densities("Alone", Ink.SECOND, Layer.Symbol.RING, ArcSeries.entries(fits.alone())));
        }
        String label = joint ? "Joint" : others.isEmpty() ? "" : "This solution";
        screened(entries).forEach((kept, some) -> {
            if (!some.isEmpty()) {
                layers.add(
                        kept
                                ? densities(label, Ink.FIRST, Layer.Symbol.CIRCLE, some)
                                : densities("Screened out", Ink.REJECTED, Layer.Symbol.CROSS, some));
            }
        });
        // A bar across each interval shows what the value is a mean of.
        layers.add(new Layer.Line(
                "",
                Ink.FIRST,
                Layer.Stroke.THIN,
                Samples.of(entries.stream()
                        .map(entry -> entry.interval().spanS())
                        .flatMapToDouble(spanS ->
                                DoubleStream.of(ArcAxes.days(spanS.from()), ArcAxes.days(spanS.to()), Double.NaN))
                        .toArray()),
                Samples.generate(
                        3 * entries.size(),
                        k -> entries.get(k / 3).interval().densityKgKm3().value())));
        String altitudes = entries.stream()
                .map(entry -> Digits.fixed(entry.interval().altitudeKm(), 0))
                .distinct()
                .collect(Collectors.joining(" or "));
        return new Plot(
                ArcAxes.caption(
                        "Density from orbit determination",
                        fits,
                        List.of(
                                entries.stream()
                                                .allMatch(entry -> entry.interval()
                                                        .trials()
                                                        .isEmpty())
                                        ? "Bars: formal sigma"
                                        : "Bars: formal and model sigma")),
                ArcAxes.dates(fits),
                Axis.linear("Density at " + altitudes + " km", Axes.DENSITY.unit()),
                layers);
    }

    private static Layer densities(String label, Ink ink, Layer.Symbol symbol, List<ArcSeries.Entry> entries) {
        return new Layer.Points(
                label,
                ink,
                symbol,
                ArcAxes.middles(entries),
                Samples.from(entries, entry -> entry.interval().densityKgKm3().value()),
                Samples.from(entries, entry -> entry.interval().overallKgKm3().sigma()),
                null);
    }

    /** Lemoine's Fig. 7, with the model sigma beside his formal one. */
    static Plot errors(ArcFits fits) {
        List<ArcSeries.Entry> entries = ArcAxes.entries(fits);
        Map<Boolean, List<ArcSeries.Entry>> screened = screened(entries);
        List<ArcSeries.Entry> kept = screened.getOrDefault(true, List.of());
        List<ArcSeries.Entry> dropped = screened.getOrDefault(false, List.of());
        ToDoubleFunction<DragInterval> formal =
                interval -> interval.densityKgKm3().sigma();
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Points(
                "Formal", Ink.FIRST, Layer.Symbol.CIRCLE, ArcAxes.middles(kept), percent(kept, formal))));
        Samples model = percent(kept, DragInterval::modelSigmaKgKm3);
        if (model.max() > 0) {
            layers.add(new Layer.Points("Model", Ink.SECOND, Layer.Symbol.RING, ArcAxes.middles(kept), model));
        }
        if (!dropped.isEmpty()) {
            layers.add(new Layer.Points(
                    "Screened out",
                    Ink.REJECTED,
                    Layer.Symbol.CROSS,
                    ArcAxes.middles(dropped),
                    percent(dropped, formal)));
        }
        layers.add(new Layer.Rule(
                "", Ink.REJECTED, Layer.Stroke.DASHED, Layer.Along.Y, 100 * DragScreening.GREATEST_RELATIVE_ERROR));
        String note = kept.size() + " of " + entries.size() + " kept"
                + (kept.isEmpty()
                        ? ""
                        : ", median " + Digits.significant(percent(kept, formal).median(), 2) + "%");
        return new Plot(
                ArcAxes.caption("Relative error of the drag scales", fits, List.of(note)),
                ArcAxes.dates(fits),
                dropped.isEmpty() ? Axis.linear("Relative error", "%") : Axis.log("Relative error", "%"),
                layers);
    }

    private static Samples percent(List<ArcSeries.Entry> entries, ToDoubleFunction<DragInterval> sigmaKgKm3) {
        return Samples.from(
                entries,
                entry -> 100
                        * sigmaKgKm3.applyAsDouble(entry.interval())
                        / Math.abs(entry.interval().densityKgKm3().value()));
    }

    /** Each variant behind the model sigma, by its group. */
    static Plot variants(ArcFits fits) {
        List<ArcSeries.Entry> entries = ArcAxes.entries(fits);
        if (entries.stream().allMatch(entry -> entry.interval().trials().isEmpty())) {
            throw new InputException("No variant was tried. Tick \"" + Term.VARIANTS.label() + "\", and fit again.");
        }
        return new Plot(
                ArcAxes.caption("Density under variants of the model", fits, List.of()),
                ArcAxes.dates(fits),
                Axis.linear("Change in density", "%"),
                List.of(
                        new Layer.Rule("", Ink.FAINT, Layer.Stroke.THIN, Layer.Along.Y, 0),
                        trials("Gravity", Ink.FIRST, Layer.Symbol.CIRCLE, Trial.Group.GRAVITY, entries),
                        trials("Radiation", Ink.SECOND, Layer.Symbol.RING, Trial.Group.RADIATION, entries),
                        trials("Arc's ends", Ink.THIRD, Layer.Symbol.CROSS, Trial.Group.ENDS, entries)));
    }

    private static Layer trials(
            String label, Ink ink, Layer.Symbol symbol, Trial.Group group, List<ArcSeries.Entry> entries) {
        record Tried(DragInterval interval, Trial trial) {}
        List<Tried> tried = entries.stream()
                .map(ArcSeries.Entry::interval)
                .flatMap(interval -> interval.trials().stream()
                        .filter(trial -> trial.group() == group)
                        .map(trial -> new Tried(interval, trial)))
                .toList();
        return new Layer.Points(
                tried.isEmpty() ? "" : label,
                ink,
                symbol,
                Samples.from(tried, one -> one.interval().middle().utcDays()),
                Samples.from(
                        tried,
                        one -> 100
                                * (one.trial().densityKgKm3()
                                                / one.interval().densityKgKm3().value()
                                        - 1)));
    }

    static Plot change(Subject subject, ArcFits fits) {
        OrbitChoices choices = subject.session().orbit();
        Variant compared = choices.comparedWith();
        if (compared == null || fits.comparisons().isEmpty()) {
            throw noComparison();
        }
        return change(
                "Density against a second solution",
                fits,
                fits.comparisons(),
                List.of(
                        shortened("This: " + (choices.joint() == null ? "" : "joint, ")
                                + choices.variant().describe()),
                        shortened("Comparison: " + compared.describe())));
    }

    static Plot jointChange(ArcFits fits) {
        Joint joint = fits.joint()
                .orElseThrow(() ->
                        new InputException("There is no joint solution. Choose what the arcs share, and fit again."));
        if (!joint.converged()) {
            throw new InputException(joint.verdict());
        }
        return change("Density, joint against alone", fits, fits.alone(), List.of());
    }

    private static Plot change(String title, ArcFits fits, List<Solution> others, List<String> notes) {
        List<ArcSeries.Entry> entries = ArcAxes.entries(fits);
        Samples percent = Samples.from(
                entries, entry -> 100 * (entry.interval().densityKgKm3().value() / entry.densityInKgKm3(others) - 1));
        double rms = Math.sqrt(percent.finite()
                .map(value -> value * value)
                .average()
                .orElseThrow(() -> new InputException("The other solution gives no density for these intervals.")));
        return new Plot(
                ArcAxes.caption(
                        title,
                        fits,
                        Stream.concat(notes.stream(), Stream.of("RMS change " + Digits.significant(rms, 2) + "%"))
                                .toList()),
                ArcAxes.dates(fits),
                Axis.linear("Change in density", "%"),
                List.of(
                        new Layer.Rule("", Ink.FAINT, Layer.Stroke.THIN, Layer.Along.Y, 0),
                        new Layer.Points("", Ink.FIRST, Layer.Symbol.CIRCLE, ArcAxes.middles(entries), percent)));
    }

    private static String shortened(String note) {
        return note.length() > LONGEST_NOTE ? note.substring(0, LONGEST_NOTE) + "…" : note;
    }
}
