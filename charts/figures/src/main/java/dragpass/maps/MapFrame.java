package dragpass.maps;

import dragpass.fieldplots.Colours;
import dragpass.figure.Axis;
import dragpass.figure.Shading;
import dragpass.figure.TrackMap;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.session.MapDisplay;
import dragpass.study.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The part of the planet that a map shows, and its colours.
 *
 * @param contoured null if no field is drawn
 */
record MapFrame(
        TrackMap.Projection projection,
        Range latitudesDeg,
        Axis colours,
        @Nullable Colours contoured) {
    private static final double POLAR_FROM_DEG = 45;

    /**
     * That which suits some passes.
     *
     * @param traces of those passes, or of enough of them
     * @param shadings what the fill has over a band of latitude
     */
    static MapFrame of(
            List<Outcome> outcomes,
            List<TrackMap.Trace> traces,
            MapDisplay display,
            double referenceKm,
            Optional<MapFill> fill,
            Function<Range, List<Shading>> shadings) {
        Samples periapsesDeg =
                Samples.from(outcomes, outcome -> outcome.point().place().latitudeDeg());
        TrackMap.Projection projection = projection(display.view(), periapsesDeg);
        Samples othersDeg = Samples.of(DoubleStream.concat(
                        periapsesDeg.finite(),
                        fill.stream()
                                .flatMapToDouble(
                                        each -> each.latitudesDeg(outcomes).finite()))
                .toArray());
        Range latitudesDeg = latitudesDeg(traces, othersDeg, projection);
        Optional<Colours> contoured = fill.flatMap(each -> each.colours(shadings.apply(latitudesDeg), display));
        // A limit that was set for a temperature must not pass to the densities that stand in for it.
        MapDisplay tracks = display.fill() == MapDisplay.Fill.NONE || display.fill() == MapDisplay.Fill.DENSITY
                ? display
                : display.withColourLimit(null).withColouring(Traces.colouring(display));
        return new MapFrame(
                projection,
                latitudesDeg,
                contoured.map(Colours::axis).orElseGet(() -> MapColours.axis(traces, tracks, referenceKm)),
                contoured.orElse(null));
    }

    private static TrackMap.Projection projection(MapDisplay.View view, Samples latitudeDeg) {
        return switch (view) {
            case NORTH -> TrackMap.Projection.NORTH_POLAR;
            case SOUTH -> TrackMap.Projection.SOUTH_POLAR;
            case LATITUDE_LONGITUDE -> TrackMap.Projection.LATITUDE_LONGITUDE;
            case AUTOMATIC ->
                latitudeDeg.median() >= POLAR_FROM_DEG && latitudeDeg.min() > 0
                        ? TrackMap.Projection.NORTH_POLAR
                        : latitudeDeg.median() <= -POLAR_FROM_DEG && latitudeDeg.max() < 0
                                ? TrackMap.Projection.SOUTH_POLAR
                                : TrackMap.Projection.LATITUDE_LONGITUDE;
        };
    }

    /** Out to the furthest coloured sample or other latitude, in steps of 5°. */
    private static Range latitudesDeg(List<TrackMap.Trace> steady, Samples othersDeg, TrackMap.Projection projection) {
        List<Samples> parts = new ArrayList<>(List.of(othersDeg));
        steady.forEach(trace -> parts.add(
                trace.latitudeDeg().where(i -> !Double.isNaN(trace.value().get(i)))));
        Samples drawn = Samples.joined(parts);

        double south = Math.max(-90, 5 * Math.floor((drawn.min() - 0.5) / 5));
        double north = Math.min(90, 5 * Math.ceil((drawn.max() + 0.5) / 5));
        return switch (projection) {
            case NORTH_POLAR -> new Range(new Range(0, 80).clamp(south), 90);
            case SOUTH_POLAR -> new Range(-90, new Range(-80, 0).clamp(north));
            case LATITUDE_LONGITUDE -> new Range(Math.max(-90, south - 5), Math.min(90, north + 5));
        };
    }
}
