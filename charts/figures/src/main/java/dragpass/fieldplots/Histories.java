package dragpass.fieldplots;

import dragpass.field.Field;
import dragpass.field.Site;
import dragpass.field.Slice;
import dragpass.field.Sounding;
import dragpass.figure.Axis;
import dragpass.figure.Figure;
import dragpass.figure.Shading;
import dragpass.files.InputException;
import dragpass.numeric.Angles;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.study.Subject;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The field through time at one altitude: against longitude, and against latitude. */
final class Histories {
    private static final Axis DATE = new Axis("Date, UTC", "", Axis.Scale.DATE, null);

    /** Beyond this drift of periapsis, no one latitude has data throughout. */
    private static final double WANDERING_DEG = 40;

    private static final int MOST_VISITS = 600;

    private Histories() {}

    /** A wave that drifts east slopes upward. */
    static Figure longitudeTime(Subject subject) {
        FieldView view = FieldView.of(subject);
        Field field = view.field();
        if (!field.hasLongitude()) {
            throw new InputException("This figure needs each pass's longitude.");
        }
        List<Sounding> near = view.nearAltitude();
        List<Sounding> lowest =
                view.soundings().stream().filter(each -> each.heightKm() == 0).toList();
        Samples lowestDays = Samples.from(lowest, each -> each.site().day());
        Range wanderDeg = field.hasLatitude() ? FieldView.range(lowest, Site::latitudeDeg) : new Range(0, 0);
        Double chosenDeg = view.display().latitudeDeg();
        boolean follows = !field.hasLatitude() || (chosenDeg == null && wanderDeg.length() > WANDERING_DEG);
        double latitudeDeg = chosenDeg != null
                ? chosenDeg
                : 5
                        * Math.rint(Samples.from(near, each -> each.site().latitudeDeg())
                                        .median()
                                / 5);
        DoubleUnaryOperator latitudeOn =
                day -> follows ? lowest.get(lowestDays.nearestIndex(day)).site().latitudeDeg() : latitudeDeg;
        Samples days = days(view, 3);
        Slice slice = view.remembered(
                "longitude-time",
                List.of(days, days.map(latitudeOn), view.altitudeKm()),
                () -> Slice.ofRings(
                                field,
                                Field.Measure.DEPARTURE,
                                FieldView.steps(new Range(0, 360), 48),
                                days,
                                day -> field.site(day, view.altitudeKm(), latitudeOn.applyAsDouble(day)),
                                4)
                        .transposed());
        String where = Digits.fixed(view.altitudeKm(), 0) + " km"
                + (!field.hasLatitude()
                        ? ""
                        : follows ? ", at the latitude of periapsis" : " and " + Sections.latitude(latitudeDeg));
        // The sounding of each pass that came nearest to the diagram's latitude.
        Collection<Sounding> dots = near.stream()
                .collect(Collectors.toMap(
                        Sounding::pass,
                        each -> each,
                        BinaryOperator.minBy(Comparator.comparingDouble(
                                each -> Math.abs(each.site().latitudeDeg()
                                        - latitudeOn.applyAsDouble(each.site().day())))),
                        TreeMap::new))
                .values();
        return view.plot(
                view.caption("Density about its zonal mean", "Density at " + where),
                DATE,
                Axis.linear("East longitude", "°"),
                FieldView.shaded(Shade.DEPARTURE, "Departure", Shade.DEPARTURE.of(slice)),
                thinned(List.copyOf(dots), subject),
                each -> each.site().day(),
                each -> Angles.wrap(each.longitudeDeg(), 360));
    }

    static Figure latitudeTime(Subject subject) {
        FieldView view = FieldView.of(subject);
        view.requireLatitude();
        List<Sounding> near = view.nearAltitude();
        Shade shade = view.shade();
        Samples days = days(view, 1);
        Range latitudesDeg = FieldView.latitudesDeg(near);
        Slice slice = view.remembered(
                "latitude-time",
                List.of(shade, days, latitudesDeg, view.altitudeKm()),
                () -> Slice.ofZonalMeans(
                        view.field(),
                        shade.measure(),
                        days,
                        FieldView.steps(latitudesDeg, (int) Math.max(18, latitudesDeg.length() / 4)),
                        (day, latitudeDeg) -> view.field().site(day, view.altitudeKm(), latitudeDeg),
                        3));
        return latitudes(view, DATE, shade.of(slice), near, Site::day, "Zonal mean");
    }

    static Figure localTime(Subject subject) {
        return cycle(subject, Axis.linear("Local solar time", "h"), 24, Site::localTimeH, "local time", "season");
    }

    static Figure season(Subject subject) {
        return cycle(subject, Axis.linear("Season, Ls", "°"), 360, Site::lsDeg, "season", "local time");
    }

    private static Figure cycle(
            Subject subject, Axis axis, double period, ToDoubleFunction<Site> phase, String name, String mixed) {
        FieldView view = FieldView.of(subject);
        view.requireLatitude();
        List<Sounding> near = view.nearAltitude();
        if (near.stream().allMatch(each -> Double.isNaN(phase.applyAsDouble(each.site())))) {
            throw new InputException("This figure needs each pass's " + name + ".");
        }
        Shade shade = view.shade();
        List<Site> visits = every(near, MOST_VISITS)
                .map(each -> each.site().atAltitude(view.altitudeKm()))
                .toList();
        Range latitudesDeg = FieldView.latitudesDeg(near);
        Slice slice = view.remembered(
                name,
                List.of(shade, visits, latitudesDeg),
                () -> Slice.ofVisits(
                        view.field(),
                        shade.measure(),
                        FieldView.steps(new Range(0, period), 72),
                        FieldView.steps(latitudesDeg, 50),
                        visits,
                        phase));
        // Visits that differ are the air's own change, and no reason to fade.
        return latitudes(
                view,
                axis,
                shade.of(slice, slice.nearness()::get),
                near,
                phase,
                "Mean of the visits, whatever their " + mixed);
    }

    private static Figure latitudes(
            FieldView view, Axis x, Shading plain, List<Sounding> near, ToDoubleFunction<Site> across, String note) {
        String quantity = view.shade().labelAt(view.altitudeKm());
        return view.plot(
                view.caption(quantity, note),
                x,
                Sections.LATITUDE,
                FieldView.shaded(view.shade(), quantity, plain),
                thinned(near, view.subject()),
                each -> across.applyAsDouble(each.site()),
                each -> each.site().latitudeDeg());
    }

    /** Through the passes in view, with so many steps to a day where that makes neither too few nor too many. */
    private static Samples days(FieldView view, int stepsEachDay) {
        Range seen = FieldView.range(view.soundings(), Site::day);
        Range days = seen.length() < 1 ? new Range(seen.middle() - 0.5, seen.middle() + 0.5) : seen;
        return FieldView.steps(days, 12 * (int) Math.ceil(new Range(2, 20).clamp(stepsEachDay * days.length() / 12)));
    }

    /** Few enough dots to leave the colours visible, and all of the selected pass's. */
    private static List<Sounding> thinned(List<Sounding> soundings, Subject subject) {
        return Stream.concat(every(soundings, 400), soundings.stream().filter(each -> each.pass() == subject.pass()))
                .distinct()
                .toList();
    }

    private static Stream<Sounding> every(List<Sounding> soundings, int most) {
        int count = Math.min(most, soundings.size());
        return IntStream.range(0, count).mapToObj(k -> soundings.get((int) ((long) k * soundings.size() / count)));
    }
}
