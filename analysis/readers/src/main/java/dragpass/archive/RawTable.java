package dragpass.archive;

import dragpass.files.InputException;
import dragpass.label.LabelledTable;
import dragpass.numeric.Samples;
import dragpass.table.Column;
import dragpass.table.Field;
import dragpass.table.HeaderMap;
import dragpass.table.Names;
import dragpass.table.Sampling;
import dragpass.table.Table;
import dragpass.table.Unit;
import dragpass.telemetry.Gaps;
import dragpass.time.Epoch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One table of a raw pass: a time, and then numbers. The archives document the order of the columns, but not their names. */
final class RawTable {
    private static final Column UTC = Column.time("utc").or("utc_time", "time_utc", "scet", "time");
    private static final Column SECONDS = Column.number("time_from_periapsis", Unit.S)
            .or("time_after_peri", "time_after_periapsis", "time_since_periapsis", "seconds_from_periapsis");

    /** A few missing rows are bridged; more are a gap. */
    private static final double BRIDGED_INTERVALS = 3.5;

    private static final Pattern OTHER_SCALE = Pattern.compile("(?i)(?<![a-z])(et|tdb|tdt|tt|tai|ephemeris)(?![a-z])");

    private final LabelledTable source;
    private final List<Column> columns;
    private final Table table;
    private final Column time;

    /** For a table whose order is not documented either: it has those of these columns that its label names. */
    static RawTable byNames(LabelledTable source, List<Column> columns, HeaderMap meanings) {
        return new RawTable(
                source,
                columns,
                source.read(
                        Stream.concat(Stream.of(UTC, SECONDS), columns.stream()).toList(), meanings));
    }

    private RawTable(LabelledTable source, List<Column> columns, Table asWritten) {
        this.source = source;
        this.columns = columns;
        time = asWritten.has(SECONDS) && !asWritten.holdsTimes(UTC) ? SECONDS : UTC;
        table = asWritten.sortedBy(time);
    }

    /** Takes these columns to follow the time, if the table is just that wide. */
    RawTable(LabelledTable source, List<Column> columns, HeaderMap meanings) {
        this.source = source;
        this.columns = columns;
        time = UTC;
        List<Field> fields = source.fields();
        if (OTHER_SCALE.matcher(fields.get(0).header()).find()) {
            throw new InputException(
                    source.file(),
                    Names.quote(fields.get(0).header())
                            + " is not in UTC; convert it, since the scales differ by up to a minute");
        }
        List<HeaderMap.Entry> usual =
                new ArrayList<>(List.of(new HeaderMap.Entry(fields.get(0).header(), "utc")));
        List<Field> ordered = inOrderOfNames(fields.subList(1, fields.size()));
        for (int k = 0; k < columns.size() && ordered.size() == columns.size(); k++) {
            Field field = ordered.get(k);
            Column column = columns.get(k);
            usual.add(new HeaderMap.Entry(field.header(), field.unit().isEmpty() ? column.toString() : column.name()));
        }
        table = source.read(Stream.concat(Stream.of(UTC), columns.stream()).toList(), meanings.orElse(usual))
                .sortedBy(UTC);
        table.require(columns.toArray(Column[]::new));
    }

    /** Where the label shows that a quaternion comes before the rates, or that the axes are in another order, it is believed. */
    private static List<Field> inOrderOfNames(List<Field> fields) {
        List<Field> ordered = new ArrayList<>(fields);
        ordered.sort(Comparator.comparing(
                field -> fields.size() == 7 && Names.key(field.name()).matches("q.{0,2}|.*quat.*")));
        if (fields.size() == 3 || fields.size() == 7) {
            List<Field> axes = ordered.subList(0, 3);
            if (axes.stream()
                    .map(RawTable::axis)
                    .sorted()
                    .collect(Collectors.joining())
                    .equals("xyz")) {
                axes.sort(Comparator.comparing(RawTable::axis));
            }
        }
        return ordered;
    }

    private static String axis(Field field) {
        return field.name().toLowerCase(Locale.ROOT).replaceAll("axis|body|gyro|velocity|[^xyz]", "");
    }

    static List<Column> numbered(String name, int count, Unit unit, double greatest) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(k -> Column.number(name + k, unit).within(-greatest, greatest))
                .toList();
    }

    Table table() {
        return table;
    }

    Epoch middle() {
        return time == UTC
                ? table.time(table.size() / 2, UTC)
                : ProfileTime.start(source)
                        .orElseThrow(() -> new InputException(
                                source.file(),
                                "no table of periapses lists this pass; put an orbits.csv in the folder that you open"))
                        .middle();
    }

    Samples timeS(Epoch periapsis) {
        return time == UTC ? table.secondsAfter(periapsis, UTC) : table.numbers(SECONDS);
    }

    List<Samples> values() {
        return values(columns);
    }

    List<Samples> values(List<Column> some) {
        return some.stream().map(table::optionalNumbers).toList();
    }

    List<String> notices() {
        return Stream.of(
                        source.hasLabel()
                                ? source.notices()
                                : List.of("there is no label, so the documented columns and units were assumed"),
                        table.notices())
                .flatMap(List::stream)
                .toList();
    }

    /** A series at other times, NaN across its gaps and beyond its ends. */
    static Samples resample(Samples timeS, Samples values, Samples targetS) {
        if (values.finite().count() < 2) {
            return Samples.constant(targetS.size(), Double.NaN);
        }
        double intervalS = Sampling.intervalS(timeS);
        return Gaps.bridged(timeS, values, targetS, BRIDGED_INTERVALS * intervalS, intervalS);
    }
}
