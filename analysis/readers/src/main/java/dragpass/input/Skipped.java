package dragpass.input;

import dragpass.archive.Volume;
import dragpass.numeric.Words;
import dragpass.table.Folder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Names what a volume holds and no reader took. Files whose paths differ only in their numbers are named once. */
final class Skipped {

    private static final int MOST_KINDS = 25;

    private Skipped() {}

    /** The files that were read are absolute and normal. */
    static Optional<String> notice(Volume volume, Set<Path> read) {
        Path top = volume.folders().get(0).path();
        Map<String, List<String>> tables = new LinkedHashMap<>();
        Map<String, List<String>> others = new LinkedHashMap<>();
        for (Folder folder : volume.folders()) {
            for (Path entry : folder.originals()) {
                String name = Folder.plainName(entry);
                if (name.matches("\\..*|__macosx|.*\\.(lbl|xml|fmt|dragpass)")
                        || read.contains(entry.toAbsolutePath().normalize())
                        || Folder.isSubfolder(entry)) {
                    continue;
                }
                String path = top.relativize(entry).toString().replace('\\', '/');
                String kind = path.replaceAll("[0-9]+", "#");
                if (Files.isDirectory(entry)) {
                    tables.put(
                            path,
                            List.of(path + (Files.isSymbolicLink(entry) ? " (a link to a folder)" : " (unreadable)")));
                } else if (name.matches(".*\\.(tab|dat|asc|csv|zip)")) {
                    tables.computeIfAbsent(kind, any -> new ArrayList<>()).add(path);
                } else {
                    others.computeIfAbsent(kind.replaceFirst("/.*|^[^/]*$", ""), any -> new ArrayList<>())
                            .add(path);
                }
            }
        }
        List<String> kinds = Stream.concat(tables.values().stream(), others.values().stream())
                .map(paths -> paths.get(0) + (paths.size() > 1 ? " and " + (paths.size() - 1) + " like it" : ""))
                .toList();
        return kinds.isEmpty() ? Optional.empty() : Optional.of("Not read: " + Words.firstOf(kinds, MOST_KINDS) + ".");
    }
}
