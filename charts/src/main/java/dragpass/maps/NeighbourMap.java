package dragpass.maps;

import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Figure;
import dragpass.figure.TrackMap;
import dragpass.figure.Zoom;
import dragpass.files.InputException;
import dragpass.fit.Mapping;
import dragpass.mars.Place;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.reduction.PassResult;
import dragpass.session.Review;
import dragpass.study.Outcome;
import dragpass.study.ResultUnit;
import dragpass.study.Subject;
import dragpass.telemetry.Track;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The selected track among those nearest to it in time, coloured by density at one altitude (Odyssey paper, Fig. 19). */
final class NeighbourMap {
    private static final int MOST_TRACKS = 24;
    private static final int STRIDE = 3;
    /** A profile is not carried further than this, some three scale heights, from its periapsis. */
    private static final double LONGEST_CARRY_KM = 25;

    private NeighbourMap() {}

    static Figure of(Subject subject) {
        List<Outcome> all = subject.study().outcomes().stream()
                .filter(outcome -> outcome.pass() == subject.pass()
                        || subject.session().entry(outcome.pass()).review() != Review.REJECTED)
                .toList();
        int selected = IntStream.range(0, all.size())
                .filter(k -> all.get(k).pass() == subject.pass())
                .findFirst()
                .orElse(0);
        int first = Math.max(0, Math.min(selected - MOST_TRACKS / 2, all.size() - MOST_TRACKS));
        List<PassResult> shown = all.subList(first, Math.min(all.size(), first + MOST_TRACKS)).stream()
                .flatMap(outcome -> Stream.ofNullable(outcome.result()))
                .toList();
        if (shown.isEmpty()) {
            throw new InputException("There are no tracks to map.");
        }
        double referenceKm = 10
                * Math.rint(Samples.from(shown, result -> result.periapsis().altitudeKm())
                                .median()
                        / 10);
        List<TrackMap.Trace> traces = shown.stream()
                .map(result -> subject.memo()
                        .get(
                                "trace " + result.number() % (2 * MOST_TRACKS),
                                List.of(result, referenceKm),
                                () -> trace(result, referenceKm)))
                .toList();
        Samples values = Samples.of(
                traces.stream().flatMapToDouble(trace -> trace.value().finite()).toArray());
        Samples latitudes = Samples.of(traces.stream()
                .flatMapToDouble(trace -> trace.latitudeDeg().finite())
                .toArray());
        boolean north = latitudes.median() >= 0;
        double rimDeg = Math.min(80, 10 * Math.floor((north ? latitudes.min() : -latitudes.max()) / 10));
        double top = values.size() == 0
                ? 1
                : new BigDecimal(values.quantile(0.98))
                        .round(new MathContext(2, RoundingMode.UP))
                        .doubleValue();
        return new TrackMap(
                new Caption("Density at " + Digits.fixed(referenceKm, 0) + " km", List.of(), subject.simulated()),
                rimDeg < 0
                        ? TrackMap.Projection.LATITUDE_LONGITUDE
                        : north ? TrackMap.Projection.NORTH_POLAR : TrackMap.Projection.SOUTH_POLAR,
                TrackMap.Rim.EAST_LONGITUDE,
                rimDeg < 0 ? new Range(-90, 90) : north ? new Range(rimDeg, 90) : new Range(-90, -rimDeg),
                Axis.linear("Density at " + Digits.fixed(referenceKm, 0) + " km", ResultUnit.KG_KM3.symbol())
                        .over(new Range(0, top)),
                false,
                traces,
                OptionalInt.of(subject.pass()),
                List.of(),
                Zoom.NONE);
    }

    private static TrackMap.Trace trace(PassResult result, double referenceKm) {
        Mapping mapping = result.mapping();
        int[] kept = mapping.track().timeS().indices(i -> i % STRIDE == 0);
        Track track = mapping.track().select(kept);
        Samples density = mapping.densityKgKm3At(referenceKm)
                .where(i -> Math.abs(result.periapsis().altitudeKm() - referenceKm) <= LONGEST_CARRY_KM);
        Place place = result.periapsis().place();
        return new TrackMap.Trace(
                result.number(),
                track.timeS(),
                track.latitudeDeg(),
                track.longitudeDeg(),
                density.select(kept),
                new TrackMap.Periapsis(
                        place.latitudeDeg(),
                        place.longitudeDeg(),
                        mapping.track().timeS().interpolate(density, 0)));
    }
}
