package dragpass.orbit;

import dragpass.arcfile.ArcFile;
import dragpass.arcfile.Term;
import dragpass.arcfile.Unknown;
import dragpass.arcfile.Variant;
import dragpass.ephemeris.EarthOrientation;
import dragpass.ephemeris.Planets;
import dragpass.ephemeris.Tdb;
import dragpass.files.InputException;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.time.Epoch;
import dragpass.tracking.Count;
import dragpass.tracking.Link;
import dragpass.tracking.Radio;
import dragpass.tracking.Ranging;
import dragpass.tracking.Stations;
import dragpass.tracking.Tracking;
import dragpass.tracking.Weather;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The Doppler and range of an arc, pass by pass. */
final class RadioData implements Observations {
    /** Longer than an occultation. */
    private static final double BETWEEN_PASSES_S = 7200;

    /** More than the error of a light time to the centre of Mars. */
    private static final double MARGIN_S = 2;

    private final ArcFile arc;
    private final Variant variant;
    private final Planets planets;
    private final Tracking tracking;
    private final Radio radio;
    private final List<StationPass> passes = new ArrayList<>();
    private final DoubleSummaryStatistics bouncesS = new DoubleSummaryStatistics();

    RadioData(ArcFile arc, Variant variant, Planets planets, Range allowedS, Consumer<String> notes) {
        this.arc = arc;
        this.variant = variant;
        this.planets = planets;
        tracking = Tracking.read(arc.data().tracking(), arc.data().tdmRoundTrip());
        List<Count> allCounts = tracking.counts();
        Map<String, Vector3D> stationsM = Stations.at(
                allCounts.isEmpty() ? Tdb.CENTURY_S / 10 : allCounts.get(0).ttS(),
                arc.data().stationsM());
        Predicate<Count> coherent = count -> !count.link().isOneWay();
        List<Count> counts = new ArrayList<>(allCounts.stream()
                .filter(coherent)
                .filter(count -> (variant.uses(Term.THREE_WAY) || !count.link().isThreeWay())
                        && admit(count, stationsM.keySet(), allowedS))
                .toList());
        // As in Lemoine's II.A, an arc starts and stops with coherent Doppler.
        Range anchoredS = counts.isEmpty() ? allowedS : spanS();
        counts.addAll(allCounts.stream()
                .filter(coherent.negate())
                .filter(count -> variant.uses(Term.ONE_WAY) && admit(count, stationsM.keySet(), anchoredS))
                .toList());
        List<Ranging> ranges = tracking.ranges().stream()
                .filter(range -> variant.uses(Term.RANGE)
                        && (variant.uses(Term.THREE_WAY_RANGE) || !range.link().isThreeWay())
                        && admit(
                                range.link(), range.ttS(), 0, range.unitsPerCycle() != 0, stationsM.keySet(), allowedS))
                .toList();
        String leftOut = tracking.leftOut().entrySet().stream()
                .map(entry -> Words.count(entry.getValue(), "record", "records") + " " + entry.getKey())
                .collect(Collectors.joining("; "));
        if (counts.isEmpty() && ranges.isEmpty()) {
            throw new InputException(
                    arc.file(),
                    "its tracking has no Doppler or range that can be used"
                            + (leftOut.isEmpty() ? "" : ": " + leftOut));
        }
        if (!leftOut.isEmpty()) {
            notes.accept("Left out: " + leftOut + ".");
        }
        ranges.stream().findFirst().ifPresent(this::checkRoundTrip);
        readWeather(counts, notes);
        Path eop = arc.earthOrientation();
        radio = new Radio(
                planets,
                eop == null
                        ? EarthOrientation.STEADY
                        : EarthOrientation.read(eop, spanS(), variant.uses(Term.STATION_TIDES)),
                stationsM,
                Math.floor(bouncesS.getMin()),
                variant.termsOn(),
                tracking.weather());
        for (List<Count> pass : byPass(counts, Count::link, Count::ttS)) {
            Link link = pass.get(0).link();
            Stream<Unknown> kinds = link.isOneWay()
                    ? Stream.of(Unknown.ONE_WAY_BIAS, Unknown.ONE_WAY_DRIFT)
                    : Stream.of(link.isThreeWay() ? Unknown.THREE_WAY_BIAS : Unknown.DOPPLER_BIAS);
            passes.add(new StationPass(
                    link,
                    kinds.map(kind -> bias(kind, link, pass.get(0).ttS())).toList(),
                    DopplerPoint.of(pass),
                    List.of()));
        }
        for (List<Ranging> pass : byPass(ranges, Ranging::link, Ranging::ttS)) {
            Link link = pass.get(0).link();
            passes.add(new StationPass(
                    link, List.of(bias(Unknown.RANGE_BIAS, link, pass.get(0).ttS())), List.of(), pass));
        }
    }

    /** The standard leaves open whether a range is half the round trip, but the distance to Mars tells. */
    private void checkRoundTrip(Ranging range) {
        double times = range.value() / (oneWayS(range.ttS()) * Planets.LIGHT_M_S);
        if (range.unitsPerCycle() == 0
                && range.modulus() == 0
                && Math.abs(times - (arc.data().tdmRoundTrip() ? 0.5 : 2)) < 0.02) {
            throw new InputException(
                    arc.file(),
                    "its ranges are of " + (times > 1 ? "the whole" : "half the")
                            + " round trip to Mars; set tdm_round_trip to " + (times > 1));
        }
    }

    private void readWeather(List<Count> counts, Consumer<String> notes) {
        Weather weather = tracking.weather();
        arc.further().weather().forEach(weather::read);
        if (!weather.isEmpty() && variant.uses(Term.WEATHER)) {
            byPass(counts, Count::link, Count::ttS).stream()
                    .map(pass -> pass.get(pass.size() / 2))
                    .filter(count -> !weather.covers(count.link().receiver(), count.ttS()))
                    .map(count -> count.link().receiver())
                    .distinct()
                    .forEach(station -> notes.accept(
                            "No weather is given for a pass of " + station + ", which has the standard troposphere."));
        }
    }

    private boolean admit(Count count, Set<String> stations, Range allowedS) {
        return admit(count.link(), count.ttS(), count.halfS(), count.referenceHz() != 0, stations, allowedS);
    }

    private double oneWayS(double ttS) {
        return planets.fromMarsM(Planets.Body.EARTH, ttS).getNorm() / Planets.LIGHT_M_S;
    }

    private boolean admit(Link link, double ttS, double halfS, boolean ramped, Set<String> stations, Range allowedS) {
        double oneWayS = oneWayS(ttS);
        double reachS = 2 * halfS + MARGIN_S;
        double sentS = ttS - 2 * oneWayS;
        String stranger = stations.contains(link.receiver()) && !link.isOneWay() ? link.transmitter() : link.receiver();
        if (!allowedS.contains(ttS - oneWayS - reachS) || !allowedS.contains(ttS - oneWayS + reachS)) {
            tracking.leaveOut("outside the arc");
        } else if (!stations.contains(stranger)) {
            tracking.leaveOut("of " + stranger + ", whose place is not under \"stations\"");
        } else if (ramped && !tracking.knowsUplink(link, sentS - halfS, halfS > 0 ? sentS + halfS : ttS)) {
            tracking.leaveOut("without the uplink frequency");
        } else {
            bouncesS.accept(ttS - oneWayS - reachS);
            bouncesS.accept(ttS - oneWayS + reachS);
            return true;
        }
        return false;
    }

    private static <T> List<List<T>> byPass(List<T> records, Function<T, Link> link, ToDoubleFunction<T> ttS) {
        List<List<T>> passes = new ArrayList<>();
        Map<Link, List<T>> open = new HashMap<>();
        for (T record : records) {
            List<T> pass = open.get(link.apply(record));
            if (pass == null
                    || ttS.applyAsDouble(record) - ttS.applyAsDouble(pass.get(pass.size() - 1)) > BETWEEN_PASSES_S) {
                pass = new ArrayList<>();
                passes.add(pass);
                open.put(link.apply(record), pass);
            }
            pass.add(record);
        }
        return passes;
    }

    private Parameter bias(Unknown kind, Link link, double ttS) {
        long number = 1 + biases().stream().filter(bias -> bias.kind() == kind).count();
        return Parameter.usual(
                kind.code() + "_" + number,
                link.label() + " from " + Epoch.ofTtSeconds(ttS).toSeconds(),
                variant);
    }

    @Override
    public Range spanS() {
        return new Range(bouncesS.getMin(), bouncesS.getMax());
    }

    @Override
    public Measure measure() {
        return passes.get(0).points().isEmpty()
                ? Measure.RANGE
                : passes.get(0).link().isOneWay() ? Measure.ONE_WAY : Measure.DOPPLER;
    }

    @Override
    public double trackedS() {
        double sumS = 0;
        double reachedS = Double.NEGATIVE_INFINITY;
        for (Range spanS : passes.stream()
                .flatMap(pass -> pass.points().stream())
                .map(DopplerPoint::spanS)
                .sorted(Comparator.comparingDouble(Range::from))
                .toList()) {
            sumS += Math.max(0, spanS.to() - Math.max(reachedS, spanS.from()));
            reachedS = Math.max(reachedS, spanS.to());
        }
        return sumS > 0 ? sumS : Double.NaN;
    }

    @Override
    public List<Parameter> biases() {
        return passes.stream().flatMap(pass -> pass.biases().stream()).toList();
    }

    @Override
    public List<Row> rows(Course course, double[] values) {
        List<Row> rows = new ArrayList<>();
        DoublePredicate reached = ttS -> ttS - oneWayS(ttS) <= course.endS();
        PhaseCentre antenna = new PhaseCentre(course, values);
        int column = values.length - biases().size();
        for (StationPass pass : passes) {
            int first = column;
            column += pass.biases().size();
            List<Row> own = Stream.concat(
                            pass.points().stream()
                                    .filter(point -> reached.test(point.spanS().to()))
                                    .map(point -> point.row(
                                            radio, tracking, antenna, arc.data(), variant.uses(Term.EDITING))),
                            pass.ranges().stream()
                                    .filter(range -> reached.test(range.ttS()))
                                    .map(range -> row(range, antenna)))
                    .flatMap(Optional::stream)
                    .map(row -> pass.biased(row, values, first))
                    .toList();
            boolean reweigh = pass.isOfUnknownQuality() && measure() == Measure.DOPPLER;
            rows.addAll(
                    !own.isEmpty() && (reweigh || pass.points().isEmpty()) ? StationPass.screened(own, reweigh) : own);
        }
        rows.sort(Comparator.comparingDouble(row -> row.residual().tdbS()));
        return rows;
    }

    private Optional<Row> row(Ranging range, PhaseCentre antenna) {
        Radio.Trip trip = radio.trip(range.link(), range.ttS(), 0, antenna);
        double missM = radio.residualM(range, trip, tracking);
        return Double.isNaN(missM) || trip.elevationDeg() < arc.data().leastElevationDeg()
                ? Optional.empty()
                : Optional.of(new Row(
                        new Residual(
                                Measure.RANGE,
                                range.link().label(),
                                Tdb.of(Epoch.ofTtSeconds(range.ttS())),
                                missM,
                                arc.data().rangeSigmaM(),
                                true),
                        Samples.of(antenna.partials(trip.bounceS(), trip.outward()))));
    }
}
