package dragpass.maps;

import dragpass.density.Profile;
import dragpass.figure.Axis;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.files.InputException;
import dragpass.fit.Mapping;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.plots.Axes;
import dragpass.plots.Curves;
import dragpass.reduction.PassResult;
import dragpass.reduction.Reduction;
import dragpass.study.Subject;
import dragpass.telemetry.Leg;
import dragpass.telemetry.Track;
import dragpass.vortex.ClearSamples;
import dragpass.vortex.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** How the selected pass is carried to the reference altitude (Odyssey paper, Fig. 18). */
final class MappingPlots {
    private static final double MARK_STEP_DEG = 2;

    private MappingPlots() {}

    static Figure fit(Subject subject) {
        Reduction reduction = subject.reduction();
        Mapping mapping = reduction.result().mapping();
        Mapping.Model model = model(reduction);
        Curves curves = new Curves(reduction.pass(), mapping.track().timeS());
        List<Layer> layers = new ArrayList<>(List.of(
                curves.line("7 s", Ink.DATA, Layer.Stroke.THIN, mapping.densityKgKm3()),
                curves.guide("Mapping model", Ink.MODEL, Layer.Stroke.BOLD, mapping.modelKgKm3())));
        layers.addAll(edges(reduction.result(), Edge::timeS));
        List<String> notes = new ArrayList<>(List.of(
                "ρ " + Digits.signed(100 * model.densityGradientPerDeg(), 1) + " %/°",
                "H " + Digits.signed(model.scaleHeightGradientKmDeg(), 2) + " km/°"));
        if (model.bounded()) {
            notes.add("A gradient is at its bound");
        }
        return new Plot(Axes.caption(reduction, "density and mapping model", notes), Axes.TIME, Axes.DENSITY, layers);
    }

    static Figure profile(Subject subject) {
        Reduction reduction = subject.reduction();
        Profile longer = reduction.longer();
        Track track = reduction.track();
        Range spanS = longer.clearSpanS(track.altitudeKm());
        Curves curves = new Curves(reduction.pass());
        List<Layer> layers = Arrays.stream(Leg.values())
                .map(leg -> curves.line(
                        Axes.name(leg),
                        Axes.ink(leg),
                        Layer.Stroke.NORMAL,
                        longer.densityKgKm3()
                                .where(i -> longer.isClear(i)
                                        && spanS.contains(track.timeS().get(i))
                                        && (leg == Leg.INBOUND ? -1 : 1)
                                                        * track.timeS().get(i)
                                                > -reduction.pass().intervalS()),
                        track.altitudeKm()
                                .where(i -> spanS.contains(track.timeS().get(i)))))
                .toList();
        String mean = reduction.settings().smoothings().longer().label();
        return new Plot(
                Axes.caption(reduction, "density against altitude", List.of()),
                Axis.log("Density, " + mean, Axes.DENSITY.unit()),
                Axes.ALTITUDE,
                layers);
    }

    static Figure mapped(Subject subject) {
        Reduction reduction = subject.reduction();
        Mapping mapping = reduction.result().mapping();
        Mapping.Model model = model(reduction);
        MapRange range = MapRange.of(subject);
        double referenceKm = (range.passes().contains(subject.pass()) ? range : MapRange.around(subject)).referenceKm();
        if (!Traces.reaches(reduction.result(), referenceKm)) {
            throw new InputException(
                    reduction.pass().name() + " has its periapsis at " + Digits.fixed(model.altitudeKm(), 0)
                            + " km, too far to be carried to " + Digits.fixed(referenceKm, 0) + " km.");
        }
        Track track = mapping.track();
        Samples angleDeg = mapping.downTrackDeg();
        Samples modelled = mapping.modelKgKm3At(referenceKm);
        Curves curves = new Curves(reduction.pass(), track.timeS());
        int[] marks = angleDeg.indices(i -> i > 0
                && Math.floor(track.latitudeDeg().get(i) / MARK_STEP_DEG)
                        != Math.floor(track.latitudeDeg().get(i - 1) / MARK_STEP_DEG));
        List<Layer> layers = new ArrayList<>(List.of(
                curves.line(
                        "",
                        Ink.DATA,
                        Layer.Stroke.THIN,
                        angleDeg,
                        ClearSamples.clear(mapping, mapping.densityKgKm3At(referenceKm))),
                curves.guide("", Ink.MODEL, Layer.Stroke.NORMAL, angleDeg, modelled),
                new Layer.Points(
                        "Each 2° of latitude",
                        Ink.MODEL,
                        Layer.Symbol.CIRCLE,
                        angleDeg.select(marks),
                        modelled.select(marks))));
        layers.addAll(edges(reduction.result(), edge -> track.timeS().interpolate(angleDeg, edge.timeS())));
        String rms = Arrays.stream(Leg.values())
                .filter(leg -> Double.isFinite(mapping.rmsDeviation(leg)))
                .map(leg -> percent(mapping.rmsDeviation(leg)) + " " + leg.label())
                .collect(Collectors.joining(", "));
        return new Plot(
                Axes.caption(
                        reduction,
                        MapColours.densityAt(referenceKm).toLowerCase(Locale.ROOT),
                        rms.isEmpty() ? List.of() : List.of("RMS " + rms)),
                Axis.linear("Down-track angle", "°"),
                Axis.linear(MapColours.densityAt(referenceKm).replace("Density", "ρ"), Axes.DENSITY.unit()),
                layers);
    }

    private static String percent(double fraction) {
        return Digits.fixed(100 * fraction, 1) + "%";
    }

    private static List<Layer> edges(PassResult result, ToDoubleFunction<Edge> position) {
        return Edge.of(result).stream()
                .<Layer>map(edge -> new Layer.Rule(
                        "Edge " + Digits.fixed(Math.abs(edge.place().latitudeDeg()), 1)
                                + (edge.place().latitudeDeg() > 0 ? "°N" : "°S"),
                        Ink.REJECTED,
                        Layer.Stroke.DASHED,
                        Layer.Along.X,
                        position.applyAsDouble(edge)))
                .toList();
    }

    private static Mapping.Model model(Reduction reduction) {
        Mapping mapping = reduction.result().mapping();
        if (mapping.model() == null) {
            throw new InputException(reduction.pass().name() + " cannot be mapped: " + mapping.note() + ".");
        }
        return mapping.model();
    }
}
