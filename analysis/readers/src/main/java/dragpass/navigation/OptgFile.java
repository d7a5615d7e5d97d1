package dragpass.navigation;

import dragpass.files.InputException;
import dragpass.mars.Place;
import dragpass.table.Field;
import dragpass.table.Names;
import dragpass.table.Times;
import dragpass.telemetry.NavigationEvent;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The periapsis events of an Orbit Propagation and Timing Geometry file. The lines that follow an event are passed over. */
final class OptgFile {
    private static final Pattern PERIAPSIS = Pattern.compile("(?i)\\s*+\"?PERIAP\"?\\s*+,");
    private static final int TIME = 2;
    private static final int ET_MINUS_UTC = 4;
    private static final int ORBIT = 5;

    private OptgFile() {}

    static boolean isOne(List<String> lines) {
        return lines.stream()
                .anyMatch(
                        line -> line.startsWith("$$") || PERIAPSIS.matcher(line).lookingAt());
    }

    static List<NavigationEvent> read(Path file, List<String> lines) {
        List<NavigationEvent> events = new ArrayList<>();
        String otherBody = "";
        for (int i = 0; i < lines.size(); i++) {
            if (PERIAPSIS.matcher(lines.get(i)).lookingAt()) {
                // An event may run on into the next line.
                String record = lines.get(i).strip().replaceFirst(",$", "") + ","
                        + (i + 1 < lines.size() ? lines.get(i + 1) : "");
                List<String> cells = Arrays.stream(record.split(",", ORBIT + 2))
                        .map(cell -> cell.replace("\"", "").strip())
                        .toList();
                if (cells.size() < 2 || cells.size() <= ORBIT || cells.get(1).equalsIgnoreCase("MARS")) {
                    events.add(event(file, i + 1, cells));
                } else {
                    otherBody = cells.get(1);
                }
            }
        }
        if (events.isEmpty() && !otherBody.isEmpty()) {
            throw new InputException(file, "holds periapses at " + Names.quote(otherBody) + ", and none at Mars");
        }
        return events;
    }

    private static NavigationEvent event(Path file, int line, List<String> cells) {
        double aheadS = cells.size() > ORBIT ? Field.number(cells.get(ET_MINUS_UTC)) : Double.NaN;
        if (!(aheadS > 40 && aheadS < 100) || !cells.get(ORBIT).matches("[0-9]{1,9}")) {
            throw new InputException(
                    file,
                    line,
                    "a PERIAP event must give the body, the ephemeris time, the Julian date, ET - UTC (about a minute, in seconds) and the orbit number");
        }
        // Ephemeris time has no leap seconds, so its calendar date is counted in days of equal length.
        double calendarS =
                Times.parse(file, line, "the ephemeris time", cells.get(TIME)).utcDays() * Epoch.DAY_S;
        long utcMs = Math.round(1000 * (calendarS - aheadS));
        long dayMs = Math.round(1000 * Epoch.DAY_S);
        Epoch periapsis =
                Epoch.ofUtc(LocalDate.ofEpochDay(Math.floorDiv(utcMs, dayMs)), Math.floorMod(utcMs, dayMs) * 1_000_000);
        return new NavigationEvent(
                Integer.parseInt(cells.get(ORBIT)), periapsis, new Place(Double.NaN, Double.NaN, Double.NaN), null);
    }
}
