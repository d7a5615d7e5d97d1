package dragpass.table;

import dragpass.time.Epoch;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The spellings of a UTC time. A fault is thrown as a {@link DateTimeException} that completes a sentence. */
final class TimeText {
    static final long SECOND_NS = 1_000_000_000L;
    private static final int DAY_MINUTES = 24 * 60;

    private static final String CLOCK =
            "(?:(?: *// *| *:: *|[T_/:-]|,? +)(?<hour>\\d{1,2})[: ] *(?<minute>\\d{1,2})(?:[: ] *(?<second>\\d{1,2})(?:[.,](?<fraction>\\d*))?)? *(?<half>[AP]M)?)? *(?:Z|UTC?|GMT|\\(UTC\\))?(?:(?<zone>[-+]\\d\\d):?(?<zoneMinute>[0-5]\\d)?)?";
    private static final Pattern DAY_OF_YEAR = form("(?<year>\\d{4})[-/: ]+(?<day>\\d{3})(?: *(?://|::)(?=$))?");
    private static final Pattern WEEKDAY = Pattern.compile("(MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]{0,6},? +");

    /** As C's ctime and the date command write it, with the year last. */
    private static final Pattern CTIME =
            Pattern.compile("([A-Z]{3,9} +\\d{1,2}) +(\\d{1,2}:[0-9:.]+(?: +[AP]M)?(?: +[-+:A-Z0-9]{1,9})?) +(\\d{4})");

    private static final Pattern OTHER_SCALE = Pattern.compile(".*[0-9 (](TDB|TDT|TT|ET|TAI|GPS)\\)?");
    private static final int LONGEST = 80;
    private static final Pattern YEAR_LAST =
            form("(?<first>\\d{1,2})(?<mark>[-/.])(?<other>\\d{1,2})[-/.](?<year>\\d{4})");
    private static final List<Pattern> CALENDAR = List.of(
            form("(?<year>\\d{4})[-/. ]+(?<month>\\d{1,2}|[A-Z]{3,9})[-/. ]+(?<day>\\d{1,2})"),
            form("(?<day>\\d{1,2})[-/ ]*(?<month>[A-Z]{3,9})[-/., ]*(?<year>\\d{4})"),
            form("(?<month>[A-Z]{3,9})[. ]+(?<day>\\d{1,2})[, ]+(?<year>\\d{4})"),
            Pattern.compile("(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)"
                    + CLOCK.replace("[: ] *", ":?").replace("{1,2}", "{2}")));

    private static final List<Pattern> FORMS =
            Stream.concat(CALENDAR.stream(), Stream.of(DAY_OF_YEAR, YEAR_LAST)).toList();

    private TimeText() {}

    /** A day from 1970-01-01, and the time into it. */
    record Stamp(long epochDay, long nanosOfDay) {}

    /** In a date that ends with its year. */
    enum Order {
        DAY_FIRST,
        MONTH_FIRST,
        UNKNOWN
    }

    private static Pattern form(String date) {
        return Pattern.compile(date + CLOCK);
    }

    private static String tidy(String cell) {
        String text = cell.toUpperCase(Locale.ROOT)
                .replace('\t', ' ')
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ');
        if (text.isEmpty() || !Character.isLetter(text.charAt(0))) {
            return text;
        }
        Matcher weekday = WEEKDAY.matcher(text);
        Matcher ctime = CTIME.matcher(weekday.lookingAt() ? text.substring(weekday.end()) : text);
        return ctime.matches()
                ? ctime.group(1) + " " + ctime.group(3) + " " + ctime.group(2)
                : weekday.lookingAt() ? text.substring(weekday.end()) : text;
    }

    /** The form that a cell has, whether or not its numbers are in the calendar. */
    private static @Nullable Matcher formOf(String cell) {
        if (cell.length() < 8 || cell.length() > LONGEST) {
            return null;
        }
        String text = tidy(cell);
        for (Pattern form : FORMS) {
            Matcher found = form.matcher(text);
            if (found.matches() && number(found, "year") >= 1900 && number(found, "year") <= 2200) {
                return found;
            }
        }
        return null;
    }

    static boolean isTime(String cell) {
        return formOf(cell) != null;
    }

    static boolean isDate(String cell) {
        Matcher found = formOf(cell);
        return found != null && found.group("hour") == null;
    }

    static boolean hasSeconds(String cell) {
        Matcher found = formOf(cell);
        return found != null && found.group("second") != null;
    }

    /** What this cell proves about the order of day and month. */
    static Order order(String cell) {
        Matcher date = YEAR_LAST.matcher(tidy(cell));
        if (!date.matches()) {
            return Order.UNKNOWN;
        }
        return number(date, "first") > 12 || date.group("mark").equals(".")
                ? Order.DAY_FIRST
                : number(date, "other") > 12 ? Order.MONTH_FIRST : Order.UNKNOWN;
    }

    static Stamp parse(String cell, boolean needsSeconds, Supplier<Order> order) {
        String text = tidy(cell);
        Matcher found = DAY_OF_YEAR.matcher(text);
        if (found.matches()) {
            int day = number(found, "day");
            LocalDate newYear = date(found, 1, 1);
            if (day < 1 || day > newYear.lengthOfYear()) {
                throw new DateTimeException("is not a date in the calendar");
            }
            return stamp(newYear.withDayOfYear(day), found, needsSeconds);
        }
        for (Pattern form : CALENDAR) {
            if (found.usePattern(form).matches()) {
                return stamp(date(found, month(found.group("month")), number(found, "day")), found, needsSeconds);
            }
        }
        if (found.usePattern(YEAR_LAST).matches()) {
            return stamp(yearLast(found, order.get()), found, needsSeconds);
        }
        if (text.matches("\\d{1,2}:[0-9:.,]+")) {
            throw new DateTimeException(
                    "has lost its date, as happens in a spreadsheet; format the column as yyyy-mm-dd hh:mm:ss.000");
        }
        if (OTHER_SCALE.matcher(text).matches()) {
            throw new DateTimeException("is not in UTC; convert it, since the scales differ by up to a minute");
        }
        throw new DateTimeException(
                NumberText.looksNumeric(text)
                        ? "is a bare number, not a UTC time such as 2001-12-05T07:12:09.400; name the column mjd if it holds modified Julian dates, or format a spreadsheet's as yyyy-mm-dd hh:mm:ss.000"
                        : "is not a UTC time such as 2001-12-05T07:12:09.400");
    }

    private static LocalDate yearLast(Matcher found, Order order) {
        int first = number(found, "first");
        int other = number(found, "other");
        if (order == Order.UNKNOWN && first != other) {
            throw new DateTimeException(
                    "is ambiguous: the day or the month could come first; write dates as yyyy-mm-dd");
        }
        return order == Order.DAY_FIRST ? date(found, other, first) : date(found, first, other);
    }

    private static int month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(text))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private static LocalDate date(Matcher found, int month, int day) {
        return date(number(found, "year"), month, day);
    }

    static LocalDate date(int year, int month, int day) {
        if (year < 1900 || year > 2200) {
            throw new DateTimeException("is outside the years 1900 to 2200");
        }
        if (month < 1
                || month > 12
                || day < 1
                || day > LocalDate.of(year, month, 1).lengthOfMonth()) {
            throw new DateTimeException("is not a date in the calendar");
        }
        return LocalDate.of(year, month, day);
    }

    private static Stamp stamp(LocalDate date, Matcher clock, boolean needsSeconds) {
        if (needsSeconds && clock.group("second") == null) {
            throw new DateTimeException(
                    "has lost its seconds, as happens in a spreadsheet; format the column as yyyy-mm-dd hh:mm:ss.000");
        }
        int hour = number(clock, "hour");
        int minute = number(clock, "minute");
        int second = number(clock, "second");
        String half = clock.group("half");
        String zone = clock.group("zone");
        if (hour > (half == null ? 23 : 12)
                || minute > 59
                || second > 60
                || (zone != null && clock.group("hour") == null)) {
            throw new DateTimeException("is not a time of day");
        }
        if (half != null) {
            hour = hour % 12 + (half.equals("PM") ? 12 : 0);
        }
        int zoneMinutes = 60 * number(clock, "zone")
                + (zone != null && zone.startsWith("-") ? -1 : 1) * number(clock, "zoneMinute");
        int minutes = 60 * hour + minute - zoneMinutes;
        LocalDate day = date.plusDays(Math.floorDiv(minutes, DAY_MINUTES));
        long wholeSeconds = 60L * Math.floorMod(minutes, DAY_MINUTES) + second;
        if (second == 60 && !(wholeSeconds == 60L * DAY_MINUTES && hasLeapSecond(day))) {
            // Programs that round 59.9996 write 60.000, which is the next minute.
            if (number(clock, "fraction") != 0) {
                throw new DateTimeException("has second 60, but there was no leap second then");
            }
            return new Stamp(
                    day.toEpochDay() + wholeSeconds / (60 * DAY_MINUTES),
                    wholeSeconds % (60 * DAY_MINUTES) * SECOND_NS);
        }
        return new Stamp(day.toEpochDay(), wholeSeconds * SECOND_NS + number(clock, "fraction"));
    }

    private static boolean hasLeapSecond(LocalDate day) {
        return Epoch.ofUtc(day.plusDays(1), 0).secondsAfter(Epoch.ofUtc(day, 0)) > Epoch.DAY_S;
    }

    /** Zero where the part is absent. The fraction of a second is in nanoseconds. */
    private static int number(Matcher found, String part) {
        String text = found.group(part);
        return text == null
                ? 0
                : Integer.parseInt(part.equals("fraction") ? (text + "000000000").substring(0, 9) : text);
    }
}
