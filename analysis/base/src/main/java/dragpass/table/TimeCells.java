package dragpass.table;

import dragpass.numeric.Samples;
import dragpass.table.TimeText.Order;
import dragpass.table.TimeText.Stamp;
import dragpass.time.Epoch;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one column of times. ISO times, which nearly all are, take a path with no string and no calendar look-up. */
final class TimeCells {
    private static final int ISO_LENGTH = "2001-12-05T07:12:09".length();
    private static final int LONGEST = 80;

    private final Grid grid;
    private final int position;
    private final boolean needsSeconds;
    private final @Nullable Unit unit;

    private @Nullable Order order;
    private int dayDecimals = -1;
    private int lastDate = -1;
    private long lastEpochDay;

    TimeCells(Grid grid, Header.Match match, boolean needsSeconds) {
        this.grid = grid;
        this.position = match.position();
        this.unit = match.unit();
        this.needsSeconds = needsSeconds;
    }

    /** Null for a gap. */
    @Nullable
    Epoch epoch(int row) {
        Stamp stamp = stamp(row);
        return stamp == null ? null : Epoch.ofUtc(LocalDate.ofEpochDay(stamp.epochDay()), stamp.nanosOfDay());
    }

    Samples secondsAfter(Epoch origin, int[] rows) {
        double[] seconds = new double[rows.length];
        long day = Long.MIN_VALUE;
        double midnightNs = 0;
        for (int i = 0; i < rows.length; i++) {
            Stamp stamp = stamp(rows[i]);
            if (stamp != null && stamp.epochDay() != day) {
                day = stamp.epochDay();
                midnightNs = Math.rint(
                        1e9 * Epoch.ofUtc(LocalDate.ofEpochDay(day), 0).secondsAfter(origin));
            }
            seconds[i] = stamp == null ? Double.NaN : (midnightNs + (double) stamp.nanosOfDay()) / 1e9;
        }
        return Samples.of(seconds);
    }

    private @Nullable Stamp stamp(int row) {
        try {
            int cell = grid.cell(row, position);
            Stamp iso = iso(grid.cells.text, grid.cells.start(cell), grid.cells.end(cell));
            // A spreadsheet writes a date as its midnight, and the time of day may be in another column.
            if (iso != null && iso.nanosOfDay() != 0) {
                return iso;
            }
            String text = text(row);
            if (text.length() > LONGEST) {
                throw new DateTimeException("is too long to be a time");
            }
            if (NumberText.isGap(text)) {
                return null;
            }
            DayCount days = DayCount.of(text, unit);
            return days == null ? TimeText.parse(text, needsSeconds, this::order) : days.stamp(dayDecimals());
        } catch (DateTimeException fault) {
            throw position == grid.header.timeParts().year()
                    ? grid.error(
                            row,
                            "the time "
                                    + Names.quote(grid.header.timeParts().positions().stream()
                                            .map(part -> grid.string(row, part))
                                            .collect(Collectors.joining(" ")))
                                    + " " + fault.getMessage())
                    : grid.error(row, position, String.valueOf(fault.getMessage()));
        }
    }

    private String text(int row) {
        return grid.header.timeParts().text(part -> grid.string(row, part), position);
    }

    /** Something of each row's time. A faulty row is passed over, and reported when it is asked for. */
    private <T> Stream<T> inEachRow(Function<String, @Nullable T> reading) {
        return Arrays.stream(grid.dataRows()).filter(grid::fits).boxed().flatMap(row -> {
            try {
                return Stream.ofNullable(reading.apply(text(row)));
            } catch (DateTimeException fault) {
                return Stream.empty();
            }
        });
    }

    /** The most that any row has, since programs drop the last zeros. */
    private int dayDecimals() {
        if (dayDecimals < 0) {
            dayDecimals = Math.max(
                    0,
                    this.<DayCount>inEachRow(text -> text.length() > LONGEST ? null : DayCount.of(text, unit))
                            .mapToInt(DayCount::decimals)
                            .max()
                            .orElse(0));
        }
        if (needsSeconds && dayDecimals < DayCount.DECIMALS_FOR_SECONDS) {
            throw new DateTimeException(
                    "has too few decimals to give the second; write at least " + DayCount.DECIMALS_FOR_SECONDS);
        }
        return dayDecimals;
    }

    private @Nullable Stamp iso(char[] text, int start, int cellEnd) {
        int end = cellEnd > start && text[cellEnd - 1] == 'Z' ? cellEnd - 1 : cellEnd;
        int decimals = end - start - ISO_LENGTH - 1;
        if (decimals < -1
                || decimals > 9
                || text[start + 4] != '-'
                || text[start + 7] != '-'
                || (text[start + 10] != 'T' && text[start + 10] != ' ')
                || text[start + 13] != ':'
                || text[start + 16] != ':'
                || (decimals >= 0 && text[start + ISO_LENGTH] != '.')) {
            return null;
        }
        int year = digits(text, start, 4);
        int month = digits(text, start + 5, 2);
        int day = digits(text, start + 8, 2);
        int hour = digits(text, start + 11, 2);
        int minute = digits(text, start + 14, 2);
        int second = digits(text, start + 17, 2);
        int fraction = digits(text, start + ISO_LENGTH + 1, decimals);
        if ((year | month | day | hour | minute | second | fraction) < 0 || hour > 23 || minute > 59 || second > 59) {
            return null;
        }
        int date = (year * 100 + month) * 100 + day;
        if (date != lastDate) {
            lastEpochDay = TimeText.date(year, month, day).toEpochDay();
            lastDate = date;
        }
        return new Stamp(
                lastEpochDay,
                ((hour * 60L + minute) * 60 + second) * TimeText.SECOND_NS
                        + (long) PowersOfTen.scale(fraction, 9 - decimals));
    }

    /** Negative unless all are digits. */
    private static int digits(char[] text, int start, int count) {
        int value = 0;
        for (int i = start; i < start + count; i++) {
            if (text[i] < '0' || text[i] > '9') {
                return -1;
            }
            value = 10 * value + (text[i] - '0');
        }
        return value;
    }

    /** The order that the column's own dates prove, if they all prove the same. */
    private Order order() {
        if (order == null) {
            List<Order> proven = this.<Order>inEachRow(TimeText::order)
                    .filter(found -> found != Order.UNKNOWN)
                    .distinct()
                    .toList();
            order = proven.size() == 1 ? proven.get(0) : Order.UNKNOWN;
        }
        return order;
    }
}
