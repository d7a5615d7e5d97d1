package dragpass.input;

import dragpass.archive.Plausibility;
import dragpass.archive.Reading;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.spacecraft.Spacecraft;
import dragpass.table.Column;
import dragpass.table.HeaderMap;
import dragpass.table.Names;
import dragpass.table.Sampling;
import dragpass.table.Table;
import dragpass.table.Unit;
import dragpass.telemetry.Quaternions;
import dragpass.telemetry.RawPass;
import dragpass.telemetry.Telemetry;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The telemetry of one pass of a campaign. */
final class PassFile {

    private static final Column UTC = Column.time("utc").or("time");
    private static final Column SECONDS = Column.number("time_from_periapsis", Unit.S)
            .or(
                    "seconds_from_periapsis",
                    "time_since_periapsis",
                    "time_after_periapsis",
                    "time_after_peri",
                    "time",
                    "t",
                    "seconds");
    private static final List<Column> ACCELERATIONS =
            columns("a", "xyz", Unit.M_S2, Plausibility.MAX_ACCELERATION_M_S2);
    private static final List<Column> COUNTS = columns("a", "xyz", Unit.COUNTS, 1e12);
    private static final List<Column> RATES = columns("w", "xyz", Unit.RAD_S, 1);
    private static final List<Column> QUATERNION =
            columns("q", "wxyz", Unit.NONE, 1 + Plausibility.MAX_QUATERNION_ERROR);
    private static final Column THRUSTER = Column.number("thruster_on", Unit.S).within(0, 90);
    private static final Column CELSIUS =
            Column.number("sensor_temperature", Unit.CELSIUS).within(-150, 150);
    private static final Column KELVIN =
            Column.number("sensor_temperature", Unit.K).within(120, 420);
    private static final double FREEZING_K = 273.15;
    private static final List<Column> ALL = Stream.of(
                    List.of(UTC, SECONDS), ACCELERATIONS, COUNTS, RATES, QUATERNION, List.of(THRUSTER, CELSIUS, KELVIN))
            .flatMap(List::stream)
            .toList();

    private final SpacecraftFile description;
    private final Spacecraft spacecraft;
    private final OrbitsFile.Row orbit;
    private final Table table;
    private final Column time;

    PassFile(Path file, SpacecraftFile description, OrbitsFile.Row orbit, HeaderMap meanings) {
        this.description = description;
        this.spacecraft = description.spacecraft();
        this.orbit = orbit;
        Table asWritten = Table.read(file, ALL, meanings);
        this.time = asWritten.has(SECONDS) && !asWritten.holdsTimes(UTC) ? SECONDS : UTC;
        this.table = asWritten.sortedBy(time);
    }

    private static List<Column> columns(String prefix, String letters, Unit unit, double greatest) {
        return letters.chars()
                .mapToObj(letter -> Column.number(prefix + (char) letter, unit).within(-greatest, greatest))
                .toList();
    }

    Reading read() {
        Samples tagS = time == UTC ? table.secondsAfter(orbit.periapsis(), UTC) : fromPeriapsis();
        Sampling.requirePeriapsis(table.file(), tagS, () -> orbit.periapsis() + ", which orbits.csv gives");
        Plausibility.checkSpan(table, tagS, orbit.orbit().elements(), orbit.periapsis());
        double intervalS = Sampling.intervalS(tagS);
        Samples timeS = description.tagsAtStart() ? tagS.map(tag -> tag + intervalS / 2) : tagS;
        Vectors acceleration = Vectors.byAxis(axis -> acceleration(axis, tagS, intervalS));

        Telemetry telemetry =
                new Telemetry(timeS, intervalS, acceleration, rates(), attitude(), thruster(intervalS), temperatureC());
        RawPass pass = new RawPass(
                orbit.number(),
                orbit.periapsis(),
                orbit.massKg(),
                orbit.orbit(),
                spacecraft,
                telemetry,
                description.simulated());
        return new Reading(
                pass,
                List.of(table.file()),
                Stream.concat(Plausibility.checkDrag(table, pass).stream(), TableNotices.of(table).stream())
                        .toList());
    }

    /** Seconds from the start of the record would put periapsis at its first row. */
    private Samples fromPeriapsis() {
        Samples tagS = table.numbers(SECONDS);
        if (tagS.first() >= 0) {
            throw table.error(
                    0,
                    Names.quote(table.header(SECONDS))
                            + " is never negative, so it does not count from periapsis; give seconds from periapsis, or a column utc");
        }
        return tagS;
    }

    private Samples acceleration(int axis, Samples tagS, double intervalS) {
        boolean needed = spacecraft.method() == Spacecraft.Method.DRAG
                || axis == spacecraft.ramAxis().index();
        Column direct = ACCELERATIONS.get(axis);
        Column counts = COUNTS.get(axis);
        // A header with no unit, such as "ax", answers to both columns.
        boolean counted = table.givesUnit(counts) && !table.givesUnit(direct);
        Samples values = counted
                ? fromCounts(counts, tagS, intervalS)
                : needed ? table.numbers(direct) : table.optionalNumbers(direct);
        if (needed && isEmpty(values)) {
            throw new InputException(table.file(), (counted ? counts : direct) + " holds no values");
        }
        return values;
    }

    private Samples fromCounts(Column counts, Samples tagS, double intervalS) {
        if (Double.isNaN(spacecraft.countMS())) {
            throw new InputException(
                    table.file(),
                    "gives " + counts + ", but spacecraft.json has no count_m_s to say what a count is worth");
        }
        int[] early = tagS.indices(row -> row > 0 && tagS.get(row) - tagS.get(row - 1) < 0.6 * intervalS);
        if (early.length > tagS.size() / 50) {
            throw table.error(
                    early[0],
                    "rows are " + Digits.significant(tagS.get(early[0]) - tagS.get(early[0] - 1), 3)
                            + " s apart here but mostly " + Digits.significant(intervalS, 3)
                            + " s, so the time that a count covers is not known; restore the missing rows, or give accelerations in m/s²");
        }
        Samples values = table.numbers(counts).map(count -> count * spacecraft.countMS() / intervalS);
        for (int row = 0; row < values.size(); row++) {
            if (Math.abs(values.get(row)) > Plausibility.MAX_ACCELERATION_M_S2) {
                throw table.error(
                        row,
                        counts + " amounts to " + Digits.significant(values.get(row), 3)
                                + " m/s², which is physically impossible; check it and count_m_s");
            }
        }
        return values;
    }

    private @Nullable Vectors rates() {
        List<Samples> axes = allOrNone(RATES);
        return axes.isEmpty() ? null : Vectors.byAxis(axes::get);
    }

    private @Nullable Quaternions attitude() {
        List<Samples> parts = allOrNone(QUATERNION);
        if (parts.isEmpty()) {
            return null;
        }
        boolean[] known = Plausibility.attitudes(table, parts);
        List<Samples> kept =
                parts.stream().map(part -> part.where(row -> known[row])).toList();
        return isEmpty(kept.get(0)) ? null : new Quaternions(kept.get(0), kept.get(1), kept.get(2), kept.get(3));
    }

    private @Nullable Samples thruster(double intervalS) {
        if (!table.has(THRUSTER)) {
            return null;
        }
        Samples onS = table.numbers(THRUSTER);
        for (int row = 0; row < onS.size(); row++) {
            if (onS.get(row) > 1.05 * intervalS) {
                throw table.error(
                        row,
                        THRUSTER + " is " + Digits.significant(onS.get(row), 3) + " s in a sample of "
                                + Digits.significant(intervalS, 3)
                                + " s; it must be the time fired within the sample, not a running total");
            }
        }
        return onS;
    }

    private @Nullable Samples temperatureC() {
        Samples values = table.givesUnit(KELVIN) && !table.givesUnit(CELSIUS)
                ? table.numbers(KELVIN).map(kelvin -> kelvin - FREEZING_K)
                : table.optionalNumbers(CELSIUS);
        return isEmpty(values) ? null : values;
    }

    /** Columns that only make sense together. Nothing if the table has none of them, or no value in them. */
    private List<Samples> allOrNone(List<Column> columns) {
        if (columns.stream().noneMatch(table::has)) {
            return List.of();
        }
        List<Samples> values = columns.stream().map(table::numbers).toList();
        return values.stream().allMatch(PassFile::isEmpty) ? List.of() : values;
    }

    private static boolean isEmpty(Samples values) {
        int row = 0;
        while (row < values.size() && Double.isNaN(values.get(row))) {
            row++;
        }
        return row == values.size();
    }
}
