package dragpass.navigation;

import dragpass.files.InputException;
import dragpass.table.Folder;
import dragpass.table.HeaderMap;
import dragpass.table.TextFile;
import dragpass.telemetry.NavigationEvent;
import dragpass.time.Epoch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Navigation's tables of periapses: NAIF orbit tables and OPTG files. */
public final class NavigationFiles {
    private static final int MAX_MEGABYTES = 128;

    private NavigationFiles() {}

    public static boolean isOne(Path file) {
        return Folder.plainName(file)
                        .matches("[^.].*\\.(orb|optg|opt)(\\.txt)?|optg(?!.*(sis|info|\\.lbl|\\.xml|\\.htm|\\.pdf)).*")
                && !Files.isDirectory(file);
    }

    /** Reads either kind, whatever the file is called. */
    public static List<NavigationEvent> read(Path file, HeaderMap meanings, Consumer<String> notices) {
        List<String> lines = TextFile.read(file, MAX_MEGABYTES).lines().toList();
        List<NavigationEvent> events =
                OptgFile.isOne(lines) ? OptgFile.read(file, lines) : OrbitTable.read(file, lines, meanings, notices);
        if (events.isEmpty()) {
            throw new InputException(file, "holds no periapsis");
        }
        return events;
    }

    /** In order of time. Of two events of one periapsis, the one that is later in the list is kept, unless it says less. */
    public static List<NavigationEvent> merged(List<NavigationEvent> events) {
        NavigableMap<Epoch, NavigationEvent> byTime = new TreeMap<>();
        for (NavigationEvent event : events) {
            Map<Epoch, NavigationEvent> same = byTime.subMap(
                    event.periapsis().plusSeconds(-NavigationEvent.SAME_PERIAPSIS_S),
                    event.periapsis().plusSeconds(NavigationEvent.SAME_PERIAPSIS_S));
            if (same.values().stream()
                            .allMatch(other -> Double.isNaN(other.place().altitudeKm()))
                    || !Double.isNaN(event.place().altitudeKm())) {
                same.clear();
                byTime.put(event.periapsis(), event);
            }
        }
        return List.copyOf(byTime.values());
    }
}
