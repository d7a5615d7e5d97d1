package dragpass.time;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.threeten.extra.scale.TaiInstant;
import org.threeten.extra.scale.UtcInstant;

/** An instant on a uniform time scale, so that differences are right across leap seconds. */
public final class Epoch implements Comparable<Epoch> {
    public static final double DAY_S = 86_400;

    private static final long SECOND_NS = 1_000_000_000L;
    private static final long UNIX_EPOCH_MJD = 40_587;
    /** 2000-01-01T12:00:00 TT, which is 32.184 s ahead of TAI. */
    private static final TaiInstant J2000 = TaiInstant.ofTaiSeconds(1_325_419_167L, 816_000_000L);

    private final TaiInstant tai;

    private Epoch(TaiInstant tai) {
        this.tai = tai;
    }

    /**
     * An instant from its UTC date and the time into that day, which may reach second 60 on a day with a leap second.
     *
     * @throws IllegalArgumentException if the day is not that long
     */
    public static Epoch ofUtc(LocalDate date, long nanosOfDay) {
        return new Epoch(UtcInstant.ofModifiedJulianDay(date.toEpochDay() + UNIX_EPOCH_MJD, nanosOfDay)
                .toTaiInstant());
    }

    /** Reads strict ISO 8601 UTC, such as {@code 2016-12-31T23:59:60.5Z}. */
    public static Epoch parse(String isoUtc) {
        return new Epoch(UtcInstant.parse(isoUtc).toTaiInstant());
    }

    public static Epoch ofTtSeconds(double ttSecondsFromJ2000) {
        return new Epoch(J2000).plusSeconds(ttSecondsFromJ2000);
    }

    public Epoch plusSeconds(double seconds) {
        long whole = (long) Math.floor(seconds);
        return new Epoch(TaiInstant.ofTaiSeconds(
                tai.getTaiSeconds() + whole, tai.getNano() + Math.round((seconds - (double) whole) * 1e9)));
    }

    public double secondsAfter(Epoch other) {
        return secondsAfter(other.tai);
    }

    private double secondsAfter(TaiInstant other) {
        return (double) (tai.getTaiSeconds() - other.getTaiSeconds()) + (tai.getNano() - other.getNano()) / 1e9;
    }

    /** Days of Terrestrial Time from J2000. TDB differs from it by under 2 ms, in which Mars turns 0.00001°. */
    public double ttDays() {
        return secondsAfter(J2000) / DAY_S;
    }

    /** UTC days from 1970-01-01, for calendar axes. A leap second is spread over the end of its day. */
    public double utcDays() {
        Instant instant = tai.toInstant();
        return ((double) instant.getEpochSecond() + instant.getNano() / 1e9) / DAY_S;
    }

    public LocalDate utcDate() {
        return LocalDate.ofEpochDay(tai.toUtcInstant().getModifiedJulianDay() - UNIX_EPOCH_MJD);
    }

    /** UTC to the nearest second, as people read it. */
    public String toSeconds() {
        return plusSeconds(0.4995).toString().substring(0, 19).replace('T', ' ');
    }

    /** ISO 8601 UTC to the millisecond. */
    @Override
    public String toString() {
        Epoch rounded = plusSeconds(0.0005);
        long nanos = rounded.tai.toUtcInstant().getNanoOfDay();
        long minutes = Math.min(nanos / (60 * SECOND_NS), 24 * 60 - 1);
        long millis = (nanos - minutes * 60 * SECOND_NS) / 1_000_000;
        return String.format(
                Locale.ROOT,
                "%sT%02d:%02d:%02d.%03dZ",
                rounded.utcDate(),
                minutes / 60,
                minutes % 60,
                millis / 1000,
                millis % 1000);
    }

    @Override
    public int compareTo(Epoch other) {
        return tai.compareTo(other.tai);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Epoch epoch && tai.equals(epoch.tai);
    }

    @Override
    public int hashCode() {
        return tai.hashCode();
    }
}
