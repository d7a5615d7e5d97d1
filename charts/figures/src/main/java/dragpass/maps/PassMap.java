package dragpass.maps;

import dragpass.campaign.Timeline;
import dragpass.fieldplots.Colours;
import dragpass.fieldplots.FieldView;
import dragpass.figure.Caption;
import dragpass.figure.Figure;
import dragpass.figure.Shading;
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
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tracks on a map, over the field and with the vortex edge (Odyssey paper, Fig. 19). */
final class PassMap {
    /** Longer ranges are drawn in coarser steps, so that about this many tracks' worth of samples is drawn. */
    private static final int FULL_TRACKS = 128;

    private static final double ONE_HOUR_DEG = 15;

    /** A filled map has the tracks from so many days either side of the field's moment. */
    private static final int NEAR_DAYS = 15;

    /** A steady colour bar suits the field at so many moments. */
    private static final int MOMENTS = 10;

    private final Subject subject;
    private final MapRange range;
    private final MapDisplay display;
    private final List<String> remarks = new ArrayList<>();

    private PassMap(Subject subject, MapRange range, MapDisplay display) {
        this.subject = subject;
        this.range = range;
        this.display = display;
    }

    static Figure ofRange(Subject subject) {
        return new PassMap(
                        subject,
                        MapRange.of(subject),
                        subject.session().views().campaign().map())
                .large();
    }

    /** It has no controls of its own, so it takes only the reference altitude from the large map. */
    static Figure ofNeighbours(Subject subject) {
        return new PassMap(
                        subject,
                        MapRange.around(subject),
                        CampaignDisplay.INITIAL.map().withFill(MapDisplay.Fill.NONE))
                .small();
    }

    private Figure small() {
        List<Outcome> shown = required(MapRange.shown(subject, range.passes()));
        List<TrackMap.Trace> traces = traces(shown, maker(3), "neighbour ");
        // It is redrawn as its pass is edited, so that pass must not move the colours or the rim.
        List<TrackMap.Trace> others = traces.stream()
                .filter(trace -> traces.size() < 4 || trace.pass() != subject.pass())
                .toList();
        MapFrame frame =
                MapFrame.of(shown, others, display, range.referenceKm(), Optional.empty(), latitudesDeg -> List.of());
        return map(frame, List.of(), traces, OptionalInt.of(subject.pass()), List.of(), null);
    }

    private Figure large() {
        List<Outcome> inRange = required(MapRange.plotted(subject, range.passes()));
        if (Traces.colouring(display) != MapDisplay.Colouring.DENSITY
                && subject.workbook().dataset().passes().isEmpty()) {
            throw new InputException(
                    "A density series has no samples along its tracks, so it can be coloured by density alone.");
        }
        Optional<MapFill> fill = MapFill.of(subject, display, range.referenceKm(), remarks);
        double day = moment(inRange);
        List<Outcome> shown = inRange.stream()
                .filter(outcome -> fill.isEmpty() || Math.abs(day(outcome) - day) <= NEAR_DAYS)
                .toList();
        Traces maker = maker(2 * Integer.highestOneBit(1 + shown.size() / FULL_TRACKS));
        List<TrackMap.Trace> traces = traces(shown, maker, "trace ");
        MapFrame frame = display.steady()
                ? steadyFrame(fill)
                : MapFrame.of(
                        shown,
                        traces,
                        display,
                        range.referenceKm(),
                        fill,
                        latitudesDeg -> List.of(fill.orElseThrow().remembered(subject, day, latitudesDeg)));
        Colours contoured = frame.contoured();
        Shading shading = contoured == null
                ? null
                : contoured.contoured(fill.orElseThrow().remembered(subject, day, frame.latitudesDeg()));
        if (fill.isPresent() && (shading == null || shading.shown().length == 0)) {
            remarks.add("Not filled: the data do not constrain the field here");
        } else if (fill.isPresent() && !fill.get().current()) {
            remarks.add(FieldView.UPDATING);
        }
        if (shading == null && !display.steady()) {
            remarkOnBlanks(traces);
        }
        if (display.localTime() && traces.size() > 2 && shareLocalTime(traces)) {
            remarks.add("These passes lie on one another, as they share a local time");
        }
        List<TrackMap.Outline> outlines =
                display.edges() && !subject.workbook().dataset().passes().isEmpty()
                        ? VortexOutlines.of(subject, shown, day, maker, frame.projection(), remarks)
                        : List.of();
        Samples numbers = Samples.from(shown, Outcome::pass);
        String when = subject.memo()
                .get("timeline", "", () -> Timeline.of(subject.workbook().dataset()))
                .describe(shown.size() < inRange.size() ? new Range(numbers.min(), numbers.max()) : range.passes());
        if (shading != null) {
            remarks.add(0, "Field at " + FieldView.moment(day));
        }
        return map(
                frame,
                Stream.concat(Stream.of(when), remarks.stream()).toList(),
                shading == null || fill.orElseThrow().coloursTracks()
                        ? traces
                        : traces.stream().map(Traces::uncoloured).toList(),
                subject.session().views().pass() != null ? OptionalInt.of(subject.pass()) : OptionalInt.empty(),
                outlines,
                shading);
    }

    /** The middle of some passes; of too many for one field to stand for, the selected or else the middle pass. */
    private double moment(List<Outcome> outcomes) {
        Samples days = Samples.from(outcomes, PassMap::day);
        return days.max() - days.min() <= 2 * NEAR_DAYS
                ? (days.min() + days.max()) / 2
                : day(outcomes.stream()
                        .filter(outcome -> outcome.pass() == subject.pass())
                        .findFirst()
                        .orElse(outcomes.get(outcomes.size() / 2)));
    }

    private static double day(Outcome outcome) {
        return outcome.point().epoch().utcDays();
    }

    private MapFrame steadyFrame(Optional<MapFill> fill) {
        List<Outcome> all = MapRange.plotted(subject, MapRange.ALL);
        return subject.memo()
                .get(
                        "steady frame",
                        List.of(all, display, fill, maker(4)),
                        () -> MapFrame.of(
                                all,
                                traces(spread(all, FULL_TRACKS), maker(4), "frame "),
                                display,
                                range.referenceKm(),
                                fill,
                                latitudesDeg -> spread(all, MOMENTS).stream()
                                        .map(outcome -> fill.orElseThrow().on(day(outcome), latitudesDeg))
                                        .toList()));
    }

    /** At most so many, evenly from the first to the last. */
    private static List<Outcome> spread(List<Outcome> all, int most) {
        return all.size() <= most
                ? all
                : IntStream.range(0, most)
                        .mapToObj(k -> all.get(k * (all.size() - 1) / (most - 1)))
                        .toList();
    }

    private List<Outcome> required(List<Outcome> shown) {
        if (shown.isEmpty()) {
            throw new InputException(
                    subject.workbook().numbers().isEmpty()
                            ? "This input has no accelerometer passes."
                            : "There are no passes in this range, or all of them are rejected.");
        }
        return shown;
    }

    private Traces maker(int stride) {
        return new Traces(
                Traces.colouring(display),
                display.localTime(),
                range.referenceKm(),
                stride,
                CampaignChoices.INITIAL.withScaleHeightKm(
                        subject.session().campaign().scaleHeightKm()));
    }

    private List<TrackMap.Trace> traces(List<Outcome> outcomes, Traces maker, String slot) {
        List<TrackMap.Trace> traces = outcomes.stream()
                .map(outcome -> maker.of(subject, slot, outcome))
                .filter(trace -> Double.isFinite(
                        trace.periapsis().latitudeDeg() + trace.periapsis().angleDeg()))
                .toList();
        if (traces.isEmpty()) {
            throw new InputException(
                    "The map needs each pass's latitude and " + (display.localTime() ? "local time." : "longitude."));
        }
        return traces;
    }

    private void remarkOnBlanks(List<TrackMap.Trace> traces) {
        long blank = traces.stream()
                .filter(trace -> Double.isNaN(trace.periapsis().value())
                        && trace.value().finite().findAny().isEmpty())
                .count();
        if (blank > 0) {
            remarks.add("Uncoloured: " + Words.count(blank, "pass", "passes") + " with too little signal"
                    + (Traces.colouring(display) == MapDisplay.Colouring.DENSITY
                            ? ", or too far from " + Digits.fixed(range.referenceKm(), 0) + " km"
                            : ""));
        }
    }

    private TrackMap map(
            MapFrame frame,
            List<String> notes,
            List<TrackMap.Trace> traces,
            OptionalInt highlighted,
            List<TrackMap.Outline> outlines,
            @Nullable Shading shading) {
        requireHemisphere(traces, frame.projection());
        Colours contoured = frame.contoured();
        return new TrackMap(
                new Caption(frame.colours().quantity(), notes, subject.simulated()),
                frame.projection(),
                display.localTime() ? TrackMap.Rim.LOCAL_TIME : TrackMap.Rim.EAST_LONGITUDE,
                frame.latitudesDeg(),
                frame.colours(),
                contoured == null ? display.colouring() == MapDisplay.Colouring.RATIO : contoured.diverging(),
                traces,
                highlighted,
                outlines,
                Zoom.NONE,
                shading,
                display.steady());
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
}
