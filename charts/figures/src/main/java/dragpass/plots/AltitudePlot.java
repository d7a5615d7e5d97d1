package dragpass.plots;

import dragpass.density.Profile;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Layer.Stroke;
import dragpass.figure.Plot;
import dragpass.fit.Fit;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.reduction.PassResult;
import dragpass.reduction.Reduction;
import dragpass.study.Subject;
import dragpass.telemetry.Leg;
import dragpass.telemetry.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Density against altitude on each leg, with the fits and the ranges that they cover (Odyssey paper, Fig. 11). */
final class AltitudePlot {
    /** The share of the plot's width that the handle of each fit range takes. */
    private static final double HANDLE_WIDTH = 0.07;

    private static final String LIMITS = "Upper limit";

    private AltitudePlot() {}

    static Figure of(Subject subject) {
        Reduction reduction = subject.reduction();
        Track track = reduction.track();
        Samples altitudeKm = track.altitudeKm();
        PassResult result = reduction.result();
        Samples density = clear(reduction);
        if (density.finite().findAny().isEmpty()) {
            return PassFigures.message(reduction, "altitude profile", "No density stands above the noise.");
        }
        Curves curves = new Curves(reduction.pass());
        List<Layer> layers = new ArrayList<>();
        for (Leg leg : Leg.values()) {
            double left = leg == Leg.INBOUND ? 0 : HANDLE_WIDTH;
            layers.add(new Layer.Span(
                    leg == Leg.INBOUND ? "Fit ranges" : "",
                    Axes.ink(leg),
                    Layer.Along.Y,
                    result.on(leg).rangeKm(),
                    PassFigures.handle(leg),
                    new Range(left, left + HANDLE_WIDTH)));
        }
        subject.automatic()
                .ifPresent(automatic ->
                        layers.add(curves.guide("Automatic", Ink.FAINT, Stroke.BOLD, clear(automatic), altitudeKm)));
        List<Reduction> overlays = subject.overlays();
        for (int k = 0; k < overlays.size(); k++) {
            Reduction other = overlays.get(k);
            layers.add(new Curves(other.pass())
                    .guide(
                            other.pass().name(),
                            Ink.cycle(k),
                            Stroke.THIN,
                            clear(other),
                            other.track().altitudeKm()));
        }
        Range frameKm = frameKm(subject);
        // Dashes that are drawn twice fill each other's gaps.
        boolean inboundIsLonger = -track.timeS().first() > track.timeS().last();
        double topKm = altitudeKm.where(i -> Double.isFinite(density.get(i))).max();
        IntPredicate onOneLeg = i -> (track.timeS().get(i) <= 0) == inboundIsLonger && altitudeKm.get(i) <= topKm;
        Companion.of(subject)
                .forEach(other -> layers.add(curves.guide(
                        other.label(),
                        other.ink(),
                        Stroke.DASHED,
                        other.densityKgKm3()
                                .where(other.byAltitudeAlone() ? onOneLeg : i -> Double.isFinite(density.get(i))),
                        altitudeKm)));
        for (Leg leg : Leg.values()) {
            BitSet onLeg = new BitSet();
            Arrays.stream(leg.outward(altitudeKm)).forEach(onLeg::set);
            layers.add(
                    curves.line(Axes.name(leg), Axes.ink(leg), Stroke.NORMAL, density.where(onLeg::get), altitudeKm));
        }
        for (Leg leg : Leg.values()) {
            List<Fit> levels = result.on(leg).levels();
            layers.add(new Layer.Points(
                    leg == Leg.INBOUND ? "Level fits" : "",
                    Axes.ink(leg),
                    Layer.Symbol.CIRCLE,
                    Samples.from(levels, fit -> fit.densityKgKm3().value()),
                    Samples.from(levels, Fit::altitudeKm)));
            List<Fit> limits = levels.stream()
                    .filter(fit -> fit.upperLimitKgKm3() > 0 && frameKm.contains(fit.altitudeKm()))
                    .toList();
            if (!limits.isEmpty()) {
                layers.add(new Layer.Points(
                        layers.stream().anyMatch(layer -> layer.label().equals(LIMITS)) ? "" : LIMITS,
                        Axes.ink(leg),
                        Layer.Symbol.AT_MOST,
                        Samples.from(limits, Fit::upperLimitKgKm3),
                        Samples.from(limits, Fit::altitudeKm)));
            }
            layers.add(curves.guide(
                    leg == Leg.INBOUND ? "Leg fits" : "",
                    Ink.DATA,
                    Stroke.BOLD,
                    result.on(leg).fit().densityAlong(track),
                    altitudeKm));
        }
        layers.add(curves.guide(
                "Periapsis fit", Ink.MODEL, Stroke.BOLD, result.periapsisFit().densityAlong(track), altitudeKm));
        return new Plot(
                Axes.caption(reduction, "altitude profile", List.of()),
                Axes.LOG_DENSITY,
                Axes.ALTITUDE.over(frameKm),
                layers);
    }

    /** From the automatic choice, so that the axis holds still under a drag. */
    private static Range frameKm(Subject subject) {
        Reduction steady = subject.automatic().orElse(subject.reduction());
        double lowestKm = Double.POSITIVE_INFINITY;
        double highestKm = steady.geometry().periapsis().altitudeKm() + 30;
        for (Reduction shown :
                Stream.concat(Stream.of(steady), subject.overlays().stream()).toList()) {
            Samples density = clear(shown);
            Samples altitudeKm = shown.track().altitudeKm();
            lowestKm = Math.min(lowestKm, altitudeKm.min());
            highestKm = Math.max(
                    highestKm,
                    altitudeKm
                            .where(i -> Double.isFinite(density.get(i)))
                            .finite()
                            .max()
                            .orElse(highestKm));
        }
        return new Range(Math.floor(lowestKm) - 2, Math.ceil(highestKm) + 3);
    }

    /** The shorter mean where it exceeds 3 sigma, out to where it fades. */
    private static Samples clear(Reduction reduction) {
        Profile profile = reduction.shorter();
        Range spanS = profile.clearSpanS(reduction.track().altitudeKm());
        return profile.densityKgKm3().where(i -> spanS.contains(profile.timeS().get(i)) && profile.isClear(i));
    }
}
