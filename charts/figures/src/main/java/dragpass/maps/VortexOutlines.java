package dragpass.maps;

import dragpass.campaign.Boundary;
import dragpass.campaign.Campaign;
import dragpass.campaign.VortexDay;
import dragpass.figure.Ink;
import dragpass.figure.TrackMap;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.study.Outcome;
import dragpass.study.Subject;
import dragpass.vortex.Edge;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The vortex on a map: the boundary that many passes show together, each track's own edges, and a line through those. */
final class VortexOutlines {
    private VortexOutlines() {}

    /** Also adds what is to be said of them to the notes. The boundary is that of the day nearest to {@code day}. */
    static List<TrackMap.Outline> of(
            Subject subject,
            List<Outcome> outcomes,
            double day,
            Traces maker,
            TrackMap.Projection projection,
            List<String> notes) {
        List<TrackMap.Outline> outlines = new ArrayList<>();
        Optional<VortexDay> common = VortexDay.nearest(Campaign.whole(subject).vortex(), day)
                .filter(each -> each.edge().isFound()
                        && shows(projection, each.edge().latitudeDeg().value()));
        common.ifPresent(found -> {
            Estimate latitudeDeg = found.edge().latitudeDeg();
            Samples around = Samples.generate(181, k -> 2.0 * k);
            outlines.add(new TrackMap.Outline(
                    "Mean boundary ±1σ",
                    Ink.DATA,
                    true,
                    around.map(any -> latitudeDeg.value()),
                    around,
                    latitudeDeg.sigma()));
            notes.add("Vortex boundary " + found.edge().describe());
        });
        List<Edge> edges = outcomes.stream()
                .flatMap(outcome -> outcome.roughness().edges().stream())
                .filter(edge -> shows(projection, edge.place().latitudeDeg()))
                .toList();
        if (edges.isEmpty()) {
            notes.add(common.isPresent() ? "No one track shows its edge" : "No vortex edge on these tracks");
            return outlines;
        }
        Samples latitudeDeg = Samples.from(edges, edge -> edge.place().latitudeDeg());
        Samples angleDeg =
                Samples.from(edges, edge -> maker.angleDeg(edge.place().longitudeDeg(), edge.localTimeH()));
        outlines.add(new TrackMap.Outline("Vortex edge", Ink.REJECTED, false, latitudeDeg, angleDeg));
        for (int pole : List.of(1, -1)) {
            int[] near = latitudeDeg.indices(i -> pole * latitudeDeg.get(i) > 0);
            Optional<Boundary> boundary = Boundary.through(angleDeg.select(near), latitudeDeg.select(near));
            boundary.ifPresent(line -> outlines.add(
                    new TrackMap.Outline("Fitted boundary", Ink.REJECTED, true, line.latitudeDeg(), line.angleDeg())));
            if (near.length > 0) {
                notes.add(Words.count(near.length, "edge", "edges")
                        + boundary.map(line -> describe(line, pole, common.isEmpty()))
                                .orElse(": too few round the pole for a line"));
            }
        }
        return outlines;
    }

    private static boolean shows(TrackMap.Projection projection, double latitudeDeg) {
        return projection != (latitudeDeg > 0 ? TrackMap.Projection.SOUTH_POLAR : TrackMap.Projection.NORTH_POLAR);
    }

    private static String describe(Boundary line, int pole, boolean withMean) {
        // With no sigma: single edges lie some half a degree too far poleward, which their scatter does not show.
        String mean = " near " + Digits.fixed(pole * line.meanLatitudeDeg().value(), 0) + (pole > 0 ? "°N" : "°S");
        return (withMean ? mean : "") + ", " + Digits.fixed(line.scatterDeg(), 1) + "° RMS about their line";
    }
}
