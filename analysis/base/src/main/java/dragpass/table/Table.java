package dragpass.table;

import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.table.Header.Match;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A text table, however it was saved. Cells are decoded when they are asked for, so a fault in one row or column spoils
 * no other. Every fault is an {@link InputException} that names the file and the line. For one thread at a time.
 *
 * <pre>{@code
 * Column utc = Column.time("utc").or("periapsis_utc");
 * Column density = Column.number("density", Unit.KG_KM3);
 * Table table = Table.read(file, List.of(utc, density)).sortedBy(utc);
 * Samples densityKgKm3 = table.numbers(density);
 * }</pre>
 */
public final class Table {
    private static final double HUGE_FILL = 1e30;

    private final Grid grid;
    private final int[] rows;
    private final NumberCells numberCells;
    private final Map<Column, TimeCells> timeCells = new HashMap<>();
    private final Map<Column, Boolean> inPercent = new HashMap<>();
    private final Set<String> notices;

    private Table(Grid grid, int[] rows, NumberCells numberCells, Set<String> notices) {
        this.grid = grid;
        this.rows = rows;
        this.numberCells = numberCells;
        this.notices = notices;
    }

    static Table of(Grid grid, HeaderMap meanings) {
        meanings.meet(grid);
        int[] rows = grid.dataRows();
        if (rows.length == 0) {
            throw new InputException(grid.file, grid.headerLine, "there are no rows below the header");
        }
        return new Table(grid, rows, new NumberCells(grid, rows), new LinkedHashSet<>(grid.notices));
    }

    /**
     * Reads a table with a header line.
     *
     * @param columns all that may be asked for, optional ones included
     */
    public static Table read(Path file, List<Column> columns) {
        return read(file, columns, new HeaderMap(List.of()));
    }

    /** As the other, with what the analyst says that its headers mean. */
    public static Table read(Path file, List<Column> columns, HeaderMap meanings) {
        return of(Layout.read(file, columns, meanings.entries()), meanings);
    }

    /**
     * Reads a table that has no header line.
     *
     * @param headers from left to right, each with its unit, such as "Altitude (km)"
     */
    public static Table readUnder(List<String> headers, Path file, List<Column> columns) {
        char[] text = TextFile.characters(file, FileBytes.read(file, Layout.MAX_MEGABYTES));
        return of(new Layout(file, text, columns, List.of()).under(headers), new HeaderMap(List.of()));
    }

    /** The header under which a column was found. */
    public String header(Column column) {
        return headers().get(match(column).position());
    }

    public Path file() {
        return grid.file;
    }

    public int size() {
        return rows.length;
    }

    public List<String> headers() {
        return grid.header.names();
    }

    /** The headers that match none of the columns. */
    public List<String> unknownHeaders() {
        return grid.header.unknown();
    }

    /** What has been assumed or left out in the calls so far. They do not name the file. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    public boolean has(Column column) {
        return grid.header.match(column) != null || grid.header.fault(column) != null;
    }

    /** Whether the table has the column under a header that states its unit. */
    public boolean givesUnit(Column column) {
        Match match = grid.header.match(column);
        return match != null && match.unit() != null;
    }

    /** Whether the table has this column of times, and it holds more than bare numbers. */
    public boolean holdsTimes(Column column) {
        Match match = grid.header.match(column);
        if (match == null
                || match.unit() != null
                || match.position() == grid.header.timeParts().year()) {
            return has(column);
        }
        return Arrays.stream(rows)
                .filter(grid::fits)
                .mapToObj(row -> grid.string(row, match.position()))
                .anyMatch(text -> !NumberText.isGap(text) && !(Math.abs(Field.number(text)) < 1e6));
    }

    /** Refuses the table unless it has all these columns. */
    public void require(Column... columns) {
        for (Column column : columns) {
            Objects.requireNonNull(match(column));
        }
    }

    /** The line of the file on which a row starts. */
    public int line(int row) {
        return grid.cells.line(rows[row]);
    }

    public InputException error(int row, String cause) {
        return grid.error(rows[row], cause);
    }

    /** A column in its own unit, with NaN for each gap. */
    public Samples numbers(Column column) {
        Match match = match(column);
        double factor = factor(column, match);
        double[] values = numberCells.plain(rows, match.position());
        Range possible = column.possible();

        boolean nines = false;
        boolean ordinary = column.measured() == null;
        for (int row = 0; row < values.length; row++) {
            double value = values[row];
            if (Double.isNaN(value) || value == column.fill() || !ordinary) {
                value = written(row, column, match.position(), factor);
                values[row] = value;
            }
            nines |= couldBeFill(value, column);
        }
        if (nines) {
            dropLoneNines(values, column);
        }
        for (int row = 0; row < values.length; row++) {
            double value = values[row] * factor;
            values[row] = ordinary && possible.contains(value) && Math.abs(values[row]) < HUGE_FILL
                    ? value
                    : value(row, column, match, values[row], factor);
        }
        return Samples.adopt(values);
    }

    /** As {@link #numbers}, but all NaN if the table lacks the column. */
    public Samples optionalNumbers(Column column) {
        return has(column) ? numbers(column) : Samples.constant(rows.length, Double.NaN);
    }

    /** One cell that must hold a value. */
    public double number(int row, Column column) {
        require(column);
        double value = optionalNumber(row, column);
        if (Double.isNaN(value)) {
            throw error(row, column + " has no value");
        }
        return value;
    }

    /** One cell, or NaN if it is a gap or the table lacks the column. */
    public double optionalNumber(int row, Column column) {
        if (!has(column)) {
            return Double.NaN;
        }
        Match match = match(column);
        double factor = factor(column, match);
        return value(row, column, match, written(row, column, match.position(), factor), factor);
    }

    /** One cell, or nothing if it is a gap or the table lacks the column. */
    public String text(int row, Column column) {
        String text = has(column) ? grid.string(rows[row], match(column).position()) : "";
        return NumberText.isGap(text) ? "" : text;
    }

    /** One cell that must hold a time. */
    public Epoch time(int row, Column column) {
        Epoch epoch = timeCells(column).epoch(rows[row]);
        if (epoch == null) {
            throw error(row, column + " has no value");
        }
        return epoch;
    }

    public List<Epoch> times(Column column) {
        return IntStream.range(0, rows.length)
                .mapToObj(row -> time(row, column))
                .toList();
    }

    /** A column of times as seconds after an origin, leap seconds included, with NaN for each gap. */
    public Samples secondsAfter(Epoch origin, Column column) {
        return timeCells(column).secondsAfter(origin, rows);
    }

    /**
     * The rows in strictly ascending order of a column of times or numbers. Rows without a value there are left out, and
     * so are exact repeats. Rows that share the value but differ elsewhere are refused.
     */
    public Table sortedBy(Column column) {
        Samples keys = column.unit() == Unit.UTC ? secondsAfter(Epoch.ofTtSeconds(0), column) : numbers(column);
        int ascending = Double.isNaN(keys.first()) ? 0 : 1;
        while (ascending > 0 && ascending < rows.length && keys.get(ascending) > keys.get(ascending - 1)) {
            ascending++;
        }
        return ascending == rows.length ? this : new Table(grid, sortedRows(column, keys), numberCells, notices);
    }

    private int[] sortedRows(Column column, Samples keys) {
        int[] order = Arrays.stream(keys.indices(row -> !Double.isNaN(keys.get(row))))
                .boxed()
                .sorted(Comparator.comparingDouble(keys::get))
                .mapToInt(row -> row)
                .toArray();
        if (order.length == 0) {
            throw new InputException(grid.file, "no row has a value of " + column);
        }
        if (order.length < rows.length) {
            notices.add("rows with no value of " + column + " were left out");
        }
        int[] kept = new int[order.length];
        int count = 0;
        for (int i = 0; i < order.length; i++) {
            if (i == 0 || keys.get(order[i]) != keys.get(order[i - 1])) {
                kept[count++] = rows[order[i]];
            } else if (sameRows(order[i], order[i - 1])) {
                notices.add("rows that repeat another were left out");
            } else {
                throw grid.error(
                        rows[order[i]],
                        match(column).position(),
                        "is also on line " + line(order[i - 1]) + ", with other values"
                                + (column.unit() == Unit.UTC
                                        ? "; remove one row, or restore the seconds if they were rounded away"
                                        : "; remove one row"));
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /** Whether two rows are the same, cell for cell. */
    public boolean sameRows(int row, int other) {
        return grid.cells.strings(rows[row]).equals(grid.cells.strings(rows[other]));
    }

    private double written(int row, Column column, int position, double factor) {
        double written = column.measured() != null && numberCells.isPercent(rows[row], position)
                ? numberCells.percent(rows[row], position)
                : numberCells.read(rows[row], position, column.unit() == Unit.H && factor == 1);
        if (Double.isNaN(written)
                && NumberText.FAILURE.matcher(grid.string(rows[row], position)).matches()) {
            notices.add("cells such as Inf or #DIV/0! in " + column + " were read as gaps");
        }
        return written == column.fill() ? Double.NaN : written;
    }

    private double value(int row, Column column, Match match, double written, double factor) {
        int position = match.position();
        Column measured = column.measured();
        double value = written * factor;
        if (measured != null) {
            Unit unit = numberCells.isPercent(rows[row], position) ? Unit.PERCENT : match.unit();
            value = unit != null && unit.isShare()
                    ? written * unit.in(Unit.FRACTION) * Math.abs(optionalNumber(row, measured))
                    : value;
        }
        if (Double.isNaN(value)) {
            return Double.NaN;
        }
        boolean huge = Math.abs(written) >= HUGE_FILL;
        if (column.possible().contains(value) && !huge) {
            return value;
        }
        if (huge || NumberText.isNines(written)) {
            noteFill(column);
            return Double.NaN;
        }
        Range possible = column.possible();
        throw grid.error(
                rows[row],
                position,
                ("is physically impossible: it must lie between " + shown(possible.from()) + " and "
                                        + shown(possible.to()) + " "
                                        + column.unit().symbol())
                                .strip()
                        + "; check the value and its unit");
    }

    private static String shown(double bound) {
        return bound == Math.rint(bound) && Math.abs(bound) < 1e9
                ? Digits.fixed(bound, 0)
                : Digits.significant(bound, 2);
    }

    private static boolean couldBeFill(double written, Column column) {
        return (written <= -999 || written >= column.leastNines()) && NumberText.isNines(written);
    }

    /** Where nines are a possible value, as they are for counts, they are a fill only if no other value comes near them. */
    private void dropLoneNines(double[] written, Column column) {
        double[] others = Arrays.stream(written)
                .filter(value -> !couldBeFill(value, column))
                .toArray();
        Map<Double, Boolean> lone = new HashMap<>();
        for (int row = 0; row < written.length; row++) {
            if (couldBeFill(written[row], column)
                    && lone.computeIfAbsent(
                            (double) (float) written[row],
                            nines -> Arrays.stream(others)
                                    .noneMatch(other -> other / nines > 0.8 && other / nines < 5))) {
                written[row] = Double.NaN;
                noteFill(column);
            }
        }
    }

    private void noteFill(Column column) {
        notices.add("fill values such as -999 in " + column + " were read as gaps");
    }

    private double factor(Column column, Match match) {
        Unit unit = match.unit();
        if (unit == null && column.unit() != Unit.NONE) {
            Match ofValue = column.measured() == null ? null : grid.header.match(column.measured());
            unit = ofValue == null || ofValue.unit() == null ? column.unit() : ofValue.unit();
            if (column.measured() == null || !inPercent.computeIfAbsent(column, any -> isInPercent(match))) {
                notices.add(Names.quote(headers().get(match.position())) + " gives no unit, and was read as "
                        + unit.symbol());
            }
        }
        return unit == null ? 1 : unit.in(column.unit());
    }

    private boolean isInPercent(Match match) {
        return Arrays.stream(rows).anyMatch(row -> grid.fits(row) && numberCells.isPercent(row, match.position()));
    }

    private TimeCells timeCells(Column column) {
        return timeCells.computeIfAbsent(column, key -> new TimeCells(grid, match(key), key.needsSeconds()));
    }

    private Match match(Column column) {
        String fault = grid.header.fault(column);
        Match match = grid.header.match(column);
        if (fault != null) {
            throw new UnknownHeadersException(grid, fault);
        }
        if (match == null) {
            String unknown =
                    unknownHeaders().stream().limit(8).map(Names::quote).collect(Collectors.joining(", "));
            String cause = "there is no column " + column;
            throw unknown.isEmpty()
                    ? new InputException(grid.file, grid.headerLine, cause)
                    : new UnknownHeadersException(grid, cause + "; not recognised: " + unknown);
        }
        return match;
    }
}
