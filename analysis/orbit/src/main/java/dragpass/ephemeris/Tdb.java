package dragpass.ephemeris;

import dragpass.time.Epoch;
import java.time.LocalDateTime;

/** Barycentric Dynamical Time, in seconds from J2000. A double holds it to 0.1 µs, so finer work counts from a nearby origin. */
public final class Tdb {
    private static final Epoch J2000 = Epoch.ofTtSeconds(0);
    private static final LocalDateTime NOON = LocalDateTime.of(2000, 1, 1, 12, 0);
    public static final double CENTURY_S = 36_525 * Epoch.DAY_S;

    private Tdb() {}

    /** TDB − TT at the Earth's centre, to about 10 µs (the leading terms of Fairhead and Bretagnon). */
    public static double aheadOfTtS(double seconds) {
        double t = seconds / CENTURY_S;
        return 1e-6
                * (1657 * Math.sin(628.3076 * t + 6.2401)
                        + 22 * Math.sin(575.3385 * t + 4.2970)
                        + 14 * Math.sin(1256.6152 * t + 6.1969)
                        + 5 * Math.sin(606.9777 * t + 4.0212)
                        + 5 * Math.sin(52.9691 * t + 0.4444)
                        + 2 * Math.sin(21.3299 * t + 5.5431)
                        + 10 * t * Math.sin(628.3076 * t + 4.2490));
    }

    public static double ttS(Epoch epoch) {
        return epoch.secondsAfter(J2000);
    }

    public static double of(Epoch epoch) {
        return ttS(epoch) + aheadOfTtS(ttS(epoch));
    }

    public static double ofCalendar(LocalDateTime tdb) {
        java.time.Duration since = java.time.Duration.between(NOON, tdb);
        return (double) since.toSeconds() + since.toNanosPart() / 1e9;
    }

    public static Epoch epoch(double tdbS) {
        return Epoch.ofTtSeconds(tdbS - aheadOfTtS(tdbS));
    }

    /** As an arc file has it, to the millisecond. */
    public static String calendar(double tdbS) {
        return NOON.plus(java.time.Duration.ofMillis(Math.round(tdbS * 1000)))
                .format(java.time.format.DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }
}
