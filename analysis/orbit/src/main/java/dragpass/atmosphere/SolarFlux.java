package dragpass.atmosphere;

import dragpass.files.InputException;
import dragpass.mars.Sun;
import dragpass.numeric.Angles;
import dragpass.numeric.Samples;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The Sun's 10.7-cm radio flux, in solar flux units and adjusted to 1 AU, with each day's value standing at its noon. */
public final class SolarFlux {
    private static final double J2000_UNIX_DAYS = 10_957.5;
    private static final double SYNODIC_ROTATION_DAYS = 27.2753;
    private static final int MEAN_HALF_DAYS = 40;
    private static final int BURST_HALF_DAYS = 3;
    private static final double BURST_RATIO = 1.5;

    /** Null for a flux that never changes. */
    private final @Nullable Path file;

    private final LocalDate firstDay;
    private final Samples dailySfu;
    private final Samples meanSfu;

    SolarFlux(@Nullable Path file, LocalDate firstDay, Samples dailySfu) {
        this.file = file;
        this.firstDay = firstDay;
        this.dailySfu = dailySfu;
        this.meanSfu = Samples.generate(dailySfu.size(), day -> meanAbout(dailySfu, day));
    }

    /** Reads the observed days of a CelesTrak space weather file, in its text or its CSV form. */
    public static SolarFlux read(Path file) {
        return CelesTrakFile.read(file);
    }

    public static SolarFlux constant(double f107) {
        if (!(f107 > 0 && Double.isFinite(f107))) {
            throw new IllegalArgumentException("F10.7 must be above zero");
        }
        return new SolarFlux(null, LocalDate.EPOCH, Samples.of(f107));
    }

    /** With each day that a radio burst lifted to 1.5 times the median of its week replaced by that median. */
    public SolarFlux withoutBursts() {
        double[] days = dailySfu.toArray();
        return new SolarFlux(file, firstDay, Samples.generate(days.length, day -> {
            double[] week = Arrays.copyOfRange(
                    days, Math.max(0, day - BURST_HALF_DAYS), Math.min(days.length, day + BURST_HALF_DAYS + 1));
            Arrays.sort(week);
            double median = week[week.length / 2];
            return days[day] > BURST_RATIO * median ? median : days[day];
        }));
    }

    public boolean covers(Epoch epoch) {
        return !Double.isNaN(at(meanSfu, epoch, 0));
    }

    /** The day's value as measured at Earth, or NaN if there is none. */
    public double dailySfu(LocalDate day) {
        long index = file == null ? 0 : day.toEpochDay() - firstDay.toEpochDay();
        return index >= 0 && index < dailySfu.size() ? dailySfu.get((int) index) : Double.NaN;
    }

    /**
     * The centred 81-day mean, of fewer days near the ends of the file.
     *
     * @throws InputException if the file does not cover the epoch
     */
    double meanSfu(Epoch epoch) {
        double mean = at(meanSfu, epoch, 0);
        if (Double.isNaN(mean) && file != null) {
            throw new InputException(
                    file,
                    "has no observed F10.7 for " + epoch.utcDate() + "; its observations run from " + firstDay + " to "
                            + firstDay.plusDays(dailySfu.size() - 1L));
        }
        return mean;
    }

    /** What Earth measured when it faced the side of the Sun that Mars now does, at Mars's distance; NaN if unknown. */
    public double atMarsSfu(Epoch epoch) {
        double distanceAu = Sun.at(epoch).distanceAu();
        return at(dailySfu, epoch, lagDays(epoch)) / (distanceAu * distanceAu);
    }

    /** How long after Earth Mars faces the same side of the Sun, within half a rotation of zero. */
    public static double lagDays(Epoch epoch) {
        double days = epoch.ttDays();
        double lsDeg = Sun.at(epoch).lsDeg();
        // Heliocentric longitudes on the ecliptic of J2000; that of Mars is after Allison and McEwen (2000).
        double marsDeg = lsDeg + 85.061 - 0.015 * Angles.sinDeg(71 + 2 * lsDeg) - 5.5e-6 * days;
        double earthDeg = 100.464 + 0.9856091 * days + 1.915 * Angles.sinDeg(357.528 + 0.9856003 * days);
        return Angles.turn(earthDeg, marsDeg, 360) / 360 * SYNODIC_ROTATION_DAYS;
    }

    private double at(Samples values, Epoch epoch, double earlierDays) {
        if (file == null) {
            return values.first();
        }
        int last = values.size() - 1;
        double day = epoch.ttDays() + J2000_UNIX_DAYS - earlierDays - (double) firstDay.toEpochDay() - 0.5;
        if (day < -0.5 || day > last + 0.501) {
            return Double.NaN;
        }
        double inside = Math.max(0, Math.min(last, day));
        int below = (int) inside;
        return values.get(below) + (inside - below) * (values.get(Math.min(last, below + 1)) - values.get(below));
    }

    private static double meanAbout(Samples daily, int middle) {
        double sum = 0;
        int count = 0;
        for (int day = Math.max(0, middle - MEAN_HALF_DAYS);
                day <= Math.min(daily.size() - 1, middle + MEAN_HALF_DAYS);
                day++) {
            if (!Double.isNaN(daily.get(day))) {
                sum += daily.get(day);
                count++;
            }
        }
        return sum / count;
    }
}
