package dragpass.rippleplots;

import dragpass.campaign.Campaign;
import dragpass.campaign.VortexDay;
import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Origin;
import dragpass.figure.Plot;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.study.Outcome;
import dragpass.study.Quantity;
import dragpass.study.Subject;
import dragpass.telemetry.Pass;
import dragpass.vortex.RoughnessByLatitude;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The vortex boundary from many passes together, and the fall in roughness that marks it. */
final class VortexPlots {
    private static final Axis LATITUDE = Axis.linear("Latitude", "°");

    private VortexPlots() {}

    /** For the passes round the selected one's day; with none selected, for a day that shows the boundary. */
    static Figure roughness(Subject subject) {
        requireTracks(subject);
        List<VortexDay> days = Campaign.whole(subject).vortex();
        VortexDay day = (subject.session().views().pass() == null
                        ? days.stream()
                                .max(Comparator.comparing(
                                                (VortexDay each) -> each.edge().isFound())
                                        .thenComparingInt(each -> each.edge().passes()))
                        : subject.study()
                                .outcome(subject.pass())
                                .flatMap(outcome -> VortexDay.nearest(
                                        days, outcome.point().epoch().utcDays())))
                .orElseThrow(() -> new InputException("The selected pass has no result, or every pass is rejected."));
        RoughnessByLatitude roughness = day.roughness();
        String passes =
                Pass.name(day.firstPass()) + (day.outcomes().size() > 1 ? " to " + Pass.name(day.lastPass()) : "");
        if (roughness.rms().isEmpty()) {
            throw new InputException("Round " + passes + ", " + day.edge().describe() + ".");
        }
        List<Layer> layers = new ArrayList<>();
        Estimate edgeDeg = day.edge().latitudeDeg();
        if (day.edge().isFound()) {
            layers.add(new Layer.Span(
                    "Boundary " + day.edge().describe(),
                    Ink.REJECTED,
                    Layer.Along.X,
                    new Range(edgeDeg.value() - edgeDeg.sigma(), edgeDeg.value() + edgeDeg.sigma()),
                    null));
        }
        layers.add(new Layer.Points(
                "",
                Ink.INBOUND,
                Layer.Symbol.CIRCLE,
                roughness.latitudeDeg(),
                Samples.from(roughness.rms(), rms -> 100 * rms.value()),
                Samples.from(roughness.rms(), rms -> 100 * rms.sigma()),
                null));
        return new Plot(
                new Caption(
                        "Roughness by latitude",
                        day.edge().isFound()
                                ? List.of(passes)
                                : List.of(passes, "No boundary: " + day.edge().describe()),
                        subject.simulated()),
                LATITUDE,
                Axis.linear("Typical ripple at " + Digits.fixed(roughness.altitudeKm(), 0) + " km", "%"),
                layers);
    }

    static Figure boundary(Subject subject) {
        requireTracks(subject);
        Campaign campaign = Campaign.plotted(subject);
        List<VortexDay> days = campaign.vortex();
        List<Outcome> crossing = campaign.outcomes().stream()
                .filter(outcome -> !outcome.roughness().edges().isEmpty())
                .toList();
        long found = days.stream().filter(day -> day.edge().isFound()).count();
        String why = days.stream()
                .filter(day -> !day.edge().isFound())
                .max(Comparator.comparingInt(day -> day.edge().passes()))
                .map(day -> day.edge().describe())
                .orElse("there are no passes in this range");
        if (found == 0 && crossing.isEmpty()) {
            throw new InputException("No vortex stands out: " + why + ".");
        }
        List<Layer> layers = new ArrayList<>();
        if (!crossing.isEmpty()) {
            layers.add(new Layer.Points(
                    "One track's edge",
                    Ink.REJECTED,
                    Layer.Symbol.DOT,
                    Samples.from(crossing, outcome -> outcome.point().epoch().utcDays()),
                    Samples.from(
                            crossing,
                            outcome -> Quantity.VORTEX_EDGE_LATITUDE.of(outcome).value()),
                    null,
                    Origin.passes(Samples.from(crossing, Outcome::pass))));
        }
        if (found > 0) {
            layers.add(new Layer.Points(
                    "Many passes together",
                    Ink.DATA,
                    Layer.Symbol.CIRCLE,
                    Samples.from(days, VortexDay::day),
                    Samples.from(days, day -> day.edge().latitudeDeg().value()),
                    Samples.from(days, day -> day.edge().latitudeDeg().sigma()),
                    Origin.passes(Samples.from(days, VortexDay::nearestPass))));
        }
        String note = found == 0
                ? "No common boundary: " + why
                : "Found on " + found + " of " + Words.count(days.size(), "day", "days")
                        + ". Neighbouring days share passes";
        return new Plot(
                new Caption("Vortex boundary", List.of(note), subject.simulated()),
                new Axis("Date, UTC", "", Axis.Scale.DATE, null),
                LATITUDE,
                layers);
    }

    private static void requireTracks(Subject subject) {
        if (subject.workbook().dataset().passes().isEmpty()) {
            throw new InputException(
                    "The vortex is found from the ripples along tracks, and this input has no tracks.");
        }
    }
}
