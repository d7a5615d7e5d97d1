package dragpass.ephemeris;

import dragpass.files.InputException;
import dragpass.numeric.Range;
import dragpass.table.TextFile;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The IERS C04 series of Earth orientation, in its 14 and 20 layouts and in both editions of each. */
final class C04 {
    private static final int LIMIT_MEGABYTES = 64;
    private static final int MARGIN_DAYS = 8;
    private static final double J2000_MJD = 51_544.5;
    private static final double ARCSECOND_RAD = Math.toRadians(1 / 3600.0);
    private static final Pattern DATED = Pattern.compile("\\s*\\d{4}\\s+\\d{1,2}\\s+\\d{1,2}\\s");

    /** The pole is never further than this from the IAU 2000 model, and has been further from the 1980 one since then. */
    private static final double GREATEST_POLE_OFFSET_ARCSEC = 0.005;

    record Day(int mjd, double xRad, double yRad, double ut1MinusUtcS, double excessDayS, double dxRad, double dyRad) {}

    private C04() {}

    static List<Day> read(Path file, Range spanS) {
        int first = (int) (J2000_MJD + spanS.from() / Epoch.DAY_S);
        int last = (int) (J2000_MJD + spanS.to() / Epoch.DAY_S) + 1;
        SortedMap<Integer, Day> days = new TreeMap<>();
        List<String> lines = TextFile.read(file, LIMIT_MEGABYTES).lines().toList();
        boolean iau1980 = lines.stream()
                .takeWhile(line -> !DATED.matcher(line).lookingAt())
                .anyMatch(line -> line.toLowerCase(Locale.ROOT).contains("dpsi"));
        for (int k = 0; k < lines.size(); k++) {
            if (DATED.matcher(lines.get(k)).lookingAt()) {
                try {
                    java.util.StringTokenizer cells = new java.util.StringTokenizer(lines.get(k));
                    long mjd = LocalDate.of(
                                            Integer.parseInt(cells.nextToken()),
                                            Integer.parseInt(cells.nextToken()),
                                            Integer.parseInt(cells.nextToken()))
                                    .toEpochDay()
                            + 40_587;
                    if (mjd >= first - MARGIN_DAYS && mjd <= last + MARGIN_DAYS) {
                        days.put(
                                (int) mjd,
                                day(
                                        (int) mjd,
                                        iau1980,
                                        Arrays.stream(lines.get(k).strip().split("\\s+", -1))
                                                .mapToDouble(Double::parseDouble)
                                                .toArray()));
                    }
                } catch (IllegalArgumentException
                        | IndexOutOfBoundsException
                        | DateTimeException
                        | java.util.NoSuchElementException malformed) {
                    throw new InputException(file, k + 1, "is not a row of the IERS C04 series");
                }
            }
        }
        for (int mjd = first - 2; mjd <= last + 2; mjd++) {
            if (!days.containsKey(mjd)) {
                throw new InputException(
                        file,
                        "has no Earth orientation for " + LocalDate.ofEpochDay(mjd - 40_587L)
                                + "; it must be an IERS C04 file that covers the tracking and two days on each side");
            }
        }
        return List.copyOf(days.values());
    }

    private static Day day(int mjd, boolean iau1980, double[] cells) {
        // The 20 layout has an hour before the day number, and the length of day further on.
        boolean hourly = cells[3] != mjd;
        int x = hourly ? 5 : 4;
        // dPsi and dEps correct the 1980 nutation, which is not used. The 2000 model needs under 1 mas, or 3 cm,
        // without them.
        double offsetRad = iau1980 || Math.hypot(cells[8], cells[9]) > GREATEST_POLE_OFFSET_ARCSEC ? 0 : ARCSECOND_RAD;
        Day day = new Day(
                mjd,
                cells[x] * ARCSECOND_RAD,
                cells[x + 1] * ARCSECOND_RAD,
                cells[x + 2],
                cells[hourly ? 12 : 7],
                cells[8] * offsetRad,
                cells[9] * offsetRad);
        if (cells[x - 1] != mjd
                || !(Math.abs(cells[x]) < 1 && Math.abs(cells[x + 1]) < 1 && Math.abs(day.ut1MinusUtcS()) < 1)) {
            throw new IllegalArgumentException();
        }
        return day;
    }
}
