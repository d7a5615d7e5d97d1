package dragpass.maps;

import dragpass.campaign.Timeline;
import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Figure;
import dragpass.figure.TrackMap;
import dragpass.figure.Zoom;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.session.CampaignChoices;
import dragpass.session.CampaignDisplay;
import dragpass.session.MapDisplay;
import dragpass.study.Outcome;
import dragpass.study.Subject;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;

/** Tracks on a map, with the vortex edge (Odyssey paper, Fig. 19). */
final class PassMap {
    /** Longer ranges are drawn in coarser steps, so that about this many tracks' worth of samples is drawn. */
    private static final int FULL_TRACKS = 128;

    private static final double POLAR_FROM_DEG = 45;
    private static final double ONE_HOUR_DEG = 15;

    private PassMap() {}

    static Figure ofRange(Subject subject) {
        return of(
                subject,
                MapRange.of(subject),
                subject.session().views().campaign().map(),
                false);
    }

    /** It has no controls of its own, so it takes only the reference altitude from the large map. */
    static Figure ofNeighbours(Subject subject) {
        return of(subject, MapRange.around(subject), CampaignDisplay.INITIAL.map(), true);
    }

    private static Figure of(Subject subject, MapRange range, MapDisplay display, boolean small) {
        List<Outcome> shown = MapRange.shown(subject, range.passes()).stream()
                .filter(outcome -> small || MapRange.isKept(subject, outcome))
                .toList();
        if (shown.isEmpty()) {
            throw new InputException(
                    subject.workbook().numbers().isEmpty()
                            ? "This input has no accelerometer passes."
                            : "There are no passes in this range, or all of them are rejected.");
        }
        if (display.colouring() != MapDisplay.Colouring.DENSITY
                && subject.workbook().dataset().passes().isEmpty()) {
            throw new InputException(
                    "A density series has no samples along its tracks, so it can be coloured by density alone.");
        }
        Traces maker = new Traces(
                display.colouring(),
                display.localTime(),
                range.referenceKm(),
                small ? 3 : 2 * Integer.highestOneBit(1 + shown.size() / FULL_TRACKS),
                CampaignChoices.INITIAL.withScaleHeightKm(
                        subject.session().campaign().scaleHeightKm()));
        List<TrackMap.Trace> traces = shown.stream()
                .map(outcome -> maker.of(subject, small ? "neighbour " : "trace ", outcome))
                .filter(trace -> Double.isFinite(
                        trace.periapsis().latitudeDeg() + trace.periapsis().angleDeg()))
                .toList();
        if (traces.isEmpty()) {
            throw new InputException(
                    "The map needs each pass's latitude and " + (display.localTime() ? "local time." : "longitude."));
        }
        int selected = subject.pass();
        TrackMap.Projection projection = projection(
                display.view(), Samples.from(traces, trace -> trace.periapsis().latitudeDeg()));

        requireHemisphere(traces, projection);
        // The small map is redrawn as its pass is edited, so that pass must not move the colours or the rim.
        List<TrackMap.Trace> steady = traces.stream()
                .filter(trace -> !small || traces.size() < 4 || trace.pass() != selected)
                .toList();
        Axis colours = MapColours.axis(steady, display, range.referenceKm());
        List<String> notes = new ArrayList<>();
        List<TrackMap.Outline> outlines = List.of();
        if (!small) {
            notes.add(subject.memo()
                    .get("timeline", "", () -> Timeline.of(subject.workbook().dataset()))
                    .describe(range.passes()));
            long blank = traces.stream()
                    .filter(trace -> Double.isNaN(trace.periapsis().value())
                            && trace.value().finite().findAny().isEmpty())
                    .count();
            if (blank > 0) {
                notes.add("Uncoloured: " + Words.count(blank, "pass", "passes") + " with too little signal"
                        + (display.colouring() == MapDisplay.Colouring.DENSITY
                                ? ", or too far from " + Digits.fixed(range.referenceKm(), 0) + " km"
                                : ""));
            }
            if (display.localTime() && traces.size() > 2 && shareLocalTime(traces)) {
                notes.add("These passes lie on one another, as they share a local time");
            }
            if (display.edges() && !subject.workbook().dataset().passes().isEmpty()) {
                outlines = VortexOutlines.of(shown, maker, projection, notes);
            }
        }
        return new TrackMap(
                new Caption(colours.quantity(), notes, subject.simulated()),
                projection,
                display.localTime() ? TrackMap.Rim.LOCAL_TIME : TrackMap.Rim.EAST_LONGITUDE,
                latitudesDeg(steady, traces, projection),
                colours,
                display.colouring() == MapDisplay.Colouring.RATIO,
                traces,
                small || subject.session().views().pass() != null ? OptionalInt.of(selected) : OptionalInt.empty(),
                outlines,
                Zoom.NONE);
    }

    private static void requireHemisphere(List<TrackMap.Trace> traces, TrackMap.Projection projection) {
        int pole = projection == TrackMap.Projection.NORTH_POLAR ? 1 : -1;
        if (projection != TrackMap.Projection.LATITUDE_LONGITUDE
                && traces.stream()
                        .flatMapToDouble(trace -> DoubleStream.concat(
                                DoubleStream.of(trace.periapsis().latitudeDeg()),
                                trace.latitudeDeg().finite()))
                        .allMatch(latitudeDeg -> pole * latitudeDeg < 0)) {
            throw new InputException("No pass in this range reaches the " + (pole > 0 ? "northern" : "southern")
                    + " hemisphere. Choose another view or range.");
        }
    }

    private static boolean shareLocalTime(List<TrackMap.Trace> traces) {
        double firstDeg = traces.get(0).periapsis().angleDeg();
        return traces.stream()
                .allMatch(trace ->
                        Math.abs(Math.IEEEremainder(trace.periapsis().angleDeg() - firstDeg, 360)) < ONE_HOUR_DEG);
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

    /** Out to the furthest periapsis or coloured sample, in steps of 5°. */
    private static Range latitudesDeg(
            List<TrackMap.Trace> steady, List<TrackMap.Trace> all, TrackMap.Projection projection) {
        DoubleSummaryStatistics drawn = DoubleStream.concat(
                        all.stream().mapToDouble(trace -> trace.periapsis().latitudeDeg()),
                        steady.stream()
                                .flatMapToDouble(trace -> trace.latitudeDeg()
                                        .where(i -> !Double.isNaN(trace.value().get(i)))
                                        .finite()))
                .summaryStatistics();
        double south = Math.max(-90, 5 * Math.floor((drawn.getMin() - 0.5) / 5));
        double north = Math.min(90, 5 * Math.ceil((drawn.getMax() + 0.5) / 5));
        return switch (projection) {
            case NORTH_POLAR -> new Range(new Range(0, 80).clamp(south), 90);
            case SOUTH_POLAR -> new Range(-90, new Range(-80, 0).clamp(north));
            case LATITUDE_LONGITUDE -> new Range(Math.max(-90, south - 5), Math.min(90, north + 5));
        };
    }
}
