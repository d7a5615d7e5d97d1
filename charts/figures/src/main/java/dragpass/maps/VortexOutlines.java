package dragpass.maps;

import dragpass.campaign.Boundary;
import dragpass.figure.Ink;
import dragpass.figure.TrackMap;
import dragpass.numeric.Digits;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.study.Outcome;
import dragpass.vortex.Edge;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The vortex edges on a map, and the boundary through those of each hemisphere. */
final class VortexOutlines {
    private VortexOutlines() {}

    /** Also adds what is to be said of them to the notes. */
    static List<TrackMap.Outline> of(
            List<Outcome> outcomes, Traces maker, TrackMap.Projection projection, List<String> notes) {
        List<Edge> edges = outcomes.stream()
                .flatMap(outcome -> outcome.roughness().edges().stream())
                .filter(edge -> projection
                        != (edge.place().latitudeDeg() > 0
                                ? TrackMap.Projection.SOUTH_POLAR
                                : TrackMap.Projection.NORTH_POLAR))
                .toList();
        if (edges.isEmpty()) {
            notes.add("No vortex edge on these tracks");
            return List.of();
        }
        Samples latitudeDeg = Samples.from(edges, edge -> edge.place().latitudeDeg());
        Samples angleDeg =
                Samples.from(edges, edge -> maker.angleDeg(edge.place().longitudeDeg(), edge.localTimeH()));
        List<TrackMap.Outline> outlines = new ArrayList<>(
                List.of(new TrackMap.Outline("Vortex edge", Ink.REJECTED, false, latitudeDeg, angleDeg)));
        for (int pole : List.of(1, -1)) {
            int[] near = latitudeDeg.indices(i -> pole * latitudeDeg.get(i) > 0);
            Optional<Boundary> boundary = Boundary.through(angleDeg.select(near), latitudeDeg.select(near));
            boundary.ifPresent(line -> outlines.add(
                    new TrackMap.Outline("Fitted boundary", Ink.REJECTED, true, line.latitudeDeg(), line.angleDeg())));
            if (near.length > 0) {
                notes.add(Words.count(near.length, "edge", "edges")
                        + boundary.map(line -> ": mean "
                                        + Digits.withSigma(
                                                line.meanLatitudeDeg().times(pole)) + (pole > 0 ? "°N" : "°S") + ", "
                                        + Digits.fixed(line.scatterDeg(), 1) + "° RMS about the boundary")
                                .orElse(": too few round the pole for a boundary"));
            }
        }
        return outlines;
    }
}
