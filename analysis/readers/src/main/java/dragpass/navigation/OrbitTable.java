package dragpass.navigation;

import dragpass.files.InputException;
import dragpass.mars.Elements;
import dragpass.mars.Mars;
import dragpass.mars.Place;
import dragpass.mars.Sun;
import dragpass.numeric.Angles;
import dragpass.numeric.Digits;
import dragpass.numeric.Samples;
import dragpass.table.Column;
import dragpass.table.Field;
import dragpass.table.FieldRows;
import dragpass.table.HeaderMap;
import dragpass.table.Names;
import dragpass.table.Table;
import dragpass.table.Unit;
import dragpass.telemetry.NavigationEvent;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A NAIF orbit table. The rule below its header gives the width of each column. */
final class OrbitTable {
    private static final Pattern RULE = Pattern.compile("=+");
    private static final Column ORBIT =
            Column.number("orbit", Unit.NONE).or("No.").within(0, 1e8);
    private static final Column PERIAPSIS = Column.time("periapsis_utc").or("Event UTC PERI", "OP-Event UTC PERI");
    private static final Column ALTITUDE =
            Column.number("altitude", Unit.KM).or("Alt").within(0, 1e5);
    private static final Column LATITUDE =
            Column.number("latitude", Unit.DEG).or("SC Lat").within(-90, 90);
    private static final Column LONGITUDE =
            Column.number("longitude", Unit.DEG).or("SC Lon").within(-360, 360);
    private static final List<Column> ELEMENTS = List.of(
            Column.number("semi_major_axis", Unit.KM).or("Semi Axis"),
            Column.number("eccentricity", Unit.NONE).or("Ecc"),
            Column.number("inclination", Unit.DEG).or("Inc").within(0, 180),
            Column.number("node", Unit.DEG).or("LonNode").within(-360, 360),
            Column.number("periapsis_argument", Unit.DEG).or("Arg Per").within(-360, 360));
    private static final Column SUN_DISTANCE =
            Column.number("sun_distance", Unit.KM).or("Sol Dist");
    private static final Column SUN_LATITUDE =
            Column.number("subsolar_latitude", Unit.DEG).or("SolLat");
    private static final double AU_KM = 149_597_870.7;
    private static final List<Column> ALL = Stream.concat(
                    Stream.of(ORBIT, PERIAPSIS, ALTITUDE, LATITUDE, LONGITUDE, SUN_DISTANCE, SUN_LATITUDE),
                    ELEMENTS.stream())
            .toList();

    private OrbitTable() {}

    static List<NavigationEvent> read(Path file, List<String> lines, HeaderMap meanings, Consumer<String> notices) {
        Table table = table(file, lines, meanings, notices);
        table.require(ORBIT, PERIAPSIS);
        // In a table whose orbits start at apoapsis or at the node, the geometry is of that event.
        boolean atPeriapsis =
                table.headers().stream().noneMatch(header -> Names.key(header).equals("opeventutcperi"));
        if (!atPeriapsis) {
            notices.accept("its geometry is not at periapsis, so only its times were read");
        }
        Table sorted = table.sortedBy(PERIAPSIS);
        requireMars(sorted);
        return IntStream.range(0, sorted.size())
                .mapToObj(row -> new NavigationEvent(
                        (int) sorted.number(row, ORBIT),
                        sorted.time(row, PERIAPSIS),
                        atPeriapsis ? place(sorted, row) : new Place(Double.NaN, Double.NaN, Double.NaN),
                        atPeriapsis ? elements(sorted, row) : null))
                .toList();
    }

    /** The table does not name its planet, so its Sun and its orbits are held to Mars's. */
    private static void requireMars(Table table) {
        List<Epoch> times = table.times(PERIAPSIS);
        List<Sun> suns = times.stream().map(Sun::at).toList();
        Samples distanceKm = table.optionalNumbers(SUN_DISTANCE);
        Samples latitudeDeg = table.optionalNumbers(SUN_LATITUDE);
        Samples axisKm = table.optionalNumbers(ELEMENTS.get(0));
        Samples orbit = table.numbers(ORBIT);
        Samples distanceMisfit = Samples.generate(
                table.size(),
                row -> Math.abs(distanceKm.get(row) / (AU_KM * suns.get(row).distanceAu()) - 1));
        Samples latitudeMisfitDeg = Samples.generate(
                table.size(),
                row -> Math.abs(latitudeDeg.get(row) - suns.get(row).declinationDeg()));
        Samples periodMisfit = Samples.generate(
                table.size(),
                row -> row == 0 || orbit.get(row) != orbit.get(row - 1) + 1
                        ? Double.NaN
                        : Math.abs(Math.log(times.get(row).secondsAfter(times.get(row - 1))
                                / (2 * Math.PI * Math.sqrt(Math.pow(axisKm.get(row), 3) / Mars.GM_KM3_S2)))));
        String evidence = distanceMisfit.median() > 0.02
                ? "its Sun is " + Digits.fixed(distanceKm.first() / AU_KM, 2) + " au away, and Mars's was "
                        + Digits.fixed(suns.get(0).distanceAu(), 2)
                : latitudeMisfitDeg.median() > 2
                        ? "its Sun stands over latitude " + Digits.fixed(latitudeDeg.first(), 1)
                                + "°, and Mars's stood over "
                                + Digits.fixed(suns.get(0).declinationDeg(), 1) + "°"
                        : Double.isNaN(distanceMisfit.median()) && periodMisfit.median() > 0.25
                                ? "its periods do not go with its semi-major axes under Mars's gravity"
                                : "";
        if (!evidence.isEmpty()) {
            throw new InputException(table.file(), "is not a table of orbits of Mars: " + evidence);
        }
    }

    private static Table table(Path file, List<String> lines, HeaderMap meanings, Consumer<String> notices) {
        int rule = IntStream.range(1, Math.min(1000, lines.size()))
                .filter(i -> lines.get(i).contains("= ")
                        && lines.get(i).replace('=', ' ').isBlank())
                .findFirst()
                .orElse(-1);
        if (rule < 0) {
            return Table.read(file, ALL, meanings);
        }
        String names =
                lines.subList(0, rule).stream().filter(line -> !line.isBlank()).reduce("", (upper, lower) -> lower);
        List<Field> fields = RULE.matcher(lines.get(rule))
                .results()
                .limit(100)
                .map(run -> Field.plain(
                        names.substring(
                                        Math.min(names.length(), Math.max(0, run.start() - 1)),
                                        Math.min(names.length(), run.end() + 1))
                                .strip(),
                        run.start(),
                        run.end() - run.start()))
                .toList();
        // The last orbit often ends in "Unable to determine", and joined tables repeat their header.
        List<String> rows = lines.subList(rule + 1, lines.size()).stream()
                .map(line -> line.contains("Unable to determine") || line.equals(names) ? "" : line)
                .toList();
        if (lines.stream().anyMatch(line -> line.contains("Unable to determine"))) {
            notices.accept("rows that say \"Unable to determine\" were left out");
        }
        FieldRows cut = new FieldRows(file, rows, rule + 2, fields);
        cut.notices().forEach(notices);
        return cut.read(ALL, meanings);
    }

    /** The table's latitude is planetocentric. */
    private static Place place(Table table, int row) {
        double altitudeKm = table.optionalNumber(row, ALTITUDE);
        double latitudeDeg = Place.areodeticDeg(altitudeKm, table.optionalNumber(row, LATITUDE));
        return new Place(altitudeKm, latitudeDeg, Angles.wrap(table.optionalNumber(row, LONGITUDE), 360));
    }

    private static @Nullable Elements elements(Table table, int row) {
        double[] values = ELEMENTS.stream()
                .mapToDouble(column -> table.optionalNumber(row, column))
                .toArray();
        return Arrays.stream(values).allMatch(Double::isFinite) && values[1] >= 0 && values[1] < 1
                ? new Elements(values[0], values[1], values[2], values[3], values[4])
                : null;
    }
}
