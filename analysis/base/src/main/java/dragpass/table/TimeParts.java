package dragpass.table;

import dragpass.time.Epoch;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns that each hold a part of a time: year, month and day, or a date; hour, minute and second, or a clock. */
final class TimeParts {
    private static final Pattern CLOCK_TEXT = Pattern.compile("[0-9]{1,2}:[0-9]{2}");
    private static final Pattern MIDNIGHT = Pattern.compile("[T ]00:00(:00([.,]0*)?)?Z?$");

    private enum Part {
        YEAR("year yr yyyy"),
        MONTH("month mon mo mm"),
        DAY("day dd dy dom mday dayofmonth"),
        DAY_OF_YEAR("doy ddd yday dayofyear"),
        DATE("date"),
        CLOCK("time clock timeofday ut"),
        HOUR("hour hours hr hh uth uthour uthours decimalhour"),
        MINUTE("minute minutes min mi mn mm"),
        SECOND("second seconds sec sc ss sod secofday secondofday secondsofday");

        private final String keys;

        Part(String keys) {
            this.keys = " " + keys + " ";
        }
    }

    private final Map<Part, Integer> positions = new EnumMap<>(Part.class);

    TimeParts(List<String> keys) {
        for (int position = 0; position < keys.size(); position++) {
            String key = keys.get(position);
            String bare = " "
                    + (key.startsWith("utc")
                            ? key.substring(3)
                            : key.endsWith("utc") ? key.substring(0, key.length() - 3) : key)
                    + " ";
            for (Part part : Part.values()) {
                // "mm" is the month before the hour, and the minute after it.
                boolean minute = part == Part.MONTH && key.equals("mm") && has(Part.HOUR);
                if (!minute && part.keys.contains(bare) && positions.putIfAbsent(part, position) == null) {
                    break;
                }
            }
        }
        if (!has(Part.YEAR) || !(has(Part.DAY_OF_YEAR) || (has(Part.MONTH) && has(Part.DAY)))) {
            positions.keySet().removeAll(List.of(Part.YEAR, Part.MONTH, Part.DAY, Part.DAY_OF_YEAR));
        }
    }

    private boolean has(Part part) {
        return positions.containsKey(part);
    }

    boolean hasDate() {
        return has(Part.DATE) || has(Part.YEAR);
    }

    /** The position of the year, or -1 if no date is given in parts. */
    int year() {
        return positions.getOrDefault(Part.YEAR, -1);
    }

    Collection<Integer> positions() {
        return positions.values();
    }

    /**
     * A row's time as one text; nothing if a part of it is a gap.
     *
     * @param own the position of the time's own column, which is all that is read if it holds a date and a clock
     */
    String text(IntFunction<String> cells, int own) {
        Function<Part, String> cell = part -> cells.apply(Objects.requireNonNull(positions.get(part)));
        String written = own == year() ? "" : cells.apply(own);
        boolean clock = CLOCK_TEXT.matcher(written).lookingAt();
        boolean clockElsewhere = has(Part.HOUR) || has(Part.SECOND) || positions.getOrDefault(Part.CLOCK, own) != own;
        if (clock ? !hasDate() : own != year() && !(clockElsewhere && TimeText.isDate(withoutMidnight(written)))) {
            return written;
        }
        boolean inParts = own == year() || (clock && !has(Part.DATE));
        Part day = has(Part.MONTH) && has(Part.DAY) ? Part.DAY : Part.DAY_OF_YEAR;
        List<Part> needed = new ArrayList<>(
                !inParts ? List.of() : day == Part.DAY ? List.of(Part.YEAR, Part.MONTH, day) : List.of(Part.YEAR, day));
        boolean counted = !clock && (has(Part.HOUR) || has(Part.SECOND));
        Stream.of(Part.HOUR, Part.MINUTE, Part.SECOND)
                .filter(part -> counted && has(part))
                .forEach(needed::add);
        if (needed.stream().map(cell).anyMatch(NumberText::isGap)) {
            return "";
        }
        String date = inParts ? date(cell, day) : withoutMidnight(clock ? cell.apply(Part.DATE) : written);
        double dayS = inParts ? Epoch.DAY_S * (number(cell, day) % 1) : 0;
        if (clock || counted) {
            return date + " " + (clock ? written : clock(cell));
        }
        boolean clockColumn = has(Part.CLOCK)
                && !NumberText.isGap(cell.apply(Part.CLOCK))
                && !TimeText.isTime(cell.apply(Part.CLOCK));
        return clockColumn ? date + " " + cell.apply(Part.CLOCK) : dayS > 0 ? date + " " + clock(dayS) : date;
    }

    private static String withoutMidnight(String date) {
        return MIDNIGHT.matcher(date).replaceFirst("");
    }

    private static String date(Function<Part, String> cell, Part day) {
        String year = whole(cell.apply(Part.YEAR));
        long number = (long) number(cell, day);
        return day == Part.DAY
                ? year + "-" + whole(cell.apply(Part.MONTH)) + "-" + number
                : String.format(Locale.ROOT, "%s-%03d", year, number);
    }

    /** MATLAB and NumPy write every column as reals, such as 2.015e+03. */
    private static String whole(String cell) {
        double value = Field.number(cell);
        return value == Math.rint(value) ? Long.toString((long) value) : cell;
    }

    private String clock(Function<Part, String> cell) {
        if (has(Part.HOUR) && has(Part.MINUTE) && has(Part.SECOND)) {
            return whole(cell.apply(Part.HOUR)) + ":" + whole(cell.apply(Part.MINUTE)) + ":"
                    + String.format(Locale.ROOT, "%.9f", number(cell, Part.SECOND));
        }
        if (has(Part.SECOND) && (has(Part.HOUR) || has(Part.MINUTE))) {
            throw new DateTimeException(
                    "has a column of seconds, but none named " + (has(Part.HOUR) ? "minute" : "hour"));
        }
        double seconds = has(Part.SECOND)
                ? number(cell, Part.SECOND)
                : 3600 * number(cell, Part.HOUR) + (has(Part.MINUTE) ? 60 * number(cell, Part.MINUTE) : 0);
        return clock(seconds);
    }

    private static String clock(double secondsOfDay) {
        if (!(secondsOfDay >= 0 && secondsOfDay < Epoch.DAY_S + 1)) {
            throw new DateTimeException("is not a time of day");
        }
        long micros = Math.round(1e6 * secondsOfDay);
        long minutes = Math.min(micros / 60_000_000, 24 * 60 - 1);
        return String.format(
                Locale.ROOT, "%d:%d:%.6f", minutes / 60, minutes % 60, (double) (micros - minutes * 60_000_000) / 1e6);
    }

    private static double number(Function<Part, String> cell, Part part) {
        double value = Field.number(cell.apply(part));
        if (!(value >= 0 && value < 1e6)) {
            throw new DateTimeException("goes with " + Names.quote(cell.apply(part)) + ", which is no "
                    + part.name().toLowerCase(Locale.ROOT).replace('_', ' '));
        }
        return value;
    }
}
