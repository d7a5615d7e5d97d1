package dragpass.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Julian and modified Julian dates, counted in UTC. */
final class DayCount {
    /** To a tenth of a second. */
    static final int DECIMALS_FOR_SECONDS = 6;

    private static final Pattern MARKED = Pattern.compile("(?i)(M?JD)(?:UTC)? *([0-9.,]+)|([0-9.,]+) *(M?JD)(?:UTC)?");
    private static final Pattern JULIAN = Pattern.compile("2[45][0-9]{5}[.,][0-9]+");
    private static final BigDecimal MJD_ZERO = new BigDecimal("2400000.5");
    private static final long UNIX_EPOCH_MJD = 40_587;
    private static final long DAY_NS = 86_400 * TimeText.SECOND_NS;

    /** A Julian date held in a double is no finer. */
    private static final double FINEST_NS = 50_000;

    private final BigDecimal written;
    private final Unit unit;

    private DayCount(String number, Unit unit) {
        if (!NumberText.looksNumeric(number) || !(Field.number(number) > 0 && Field.number(number) < 1e7)) {
            throw new DateTimeException("is not a number of days, as " + unit + " is");
        }
        this.written = new BigDecimal(number.replace(',', '.').replaceAll("[dD]", "e"));
        this.unit = unit;
    }

    /** Null unless the header or the cell says that it counts days. No other time looks like a Julian date. */
    static @Nullable DayCount of(String cell, @Nullable Unit header) {
        Matcher marked = MARKED.matcher(cell);
        if (marked.matches()) {
            boolean before = marked.group(1) != null;
            return new DayCount(
                    marked.group(before ? 2 : 3), marked.group(before ? 1 : 4).length() == 3 ? Unit.MJD : Unit.JD);
        }
        if (header != null && header.countsDays()) {
            return new DayCount(cell, header);
        }
        return JULIAN.matcher(cell).matches() ? new DayCount(cell, Unit.JD) : null;
    }

    int decimals() {
        return written.scale();
    }

    /** The roundest time that would have been written so, with this many decimals. */
    TimeText.Stamp stamp(int decimals) {
        BigDecimal days = unit == Unit.JD ? written.subtract(MJD_ZERO) : written;
        long day = days.setScale(0, RoundingMode.FLOOR).longValue();
        int year = LocalDate.ofEpochDay(day - UNIX_EPOCH_MJD).getYear();
        if (year < 1900 || year > 2200) {
            throw new DateTimeException("is outside the years 1900 to 2200 as " + unit + "; name the column "
                    + (unit == Unit.JD ? "mjd" : "jd") + " if it is that");
        }
        double exactNs = days.subtract(BigDecimal.valueOf(day)).doubleValue() * (double) DAY_NS;
        double slackNs = Math.max(FINEST_NS, 0.501 * (double) DAY_NS * Math.pow(10, -decimals));
        double stepNs = (double) TimeText.SECOND_NS;
        while (Math.abs(stepNs * Math.rint(exactNs / stepNs) - exactNs) > slackNs) {
            stepNs /= 10;
        }
        long nanos = Math.round(stepNs * Math.rint(exactNs / stepNs));
        return new TimeText.Stamp(day - UNIX_EPOCH_MJD + nanos / DAY_NS, nanos % DAY_NS);
    }
}
