package dragpass.input;

import dragpass.api.Internal;
import dragpass.archive.Reading;
import dragpass.files.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The passes of a campaign that have been read, so that reading it again takes only the new and the changed ones. */
@Internal
public final class Shelf {
    /** With all that the pass was read by. */
    private record Kept(OrbitsFile.Row orbit, List<Path> description, Reading reading) {}

    private final Map<Path, Kept> kept = new ConcurrentHashMap<>();
    private Set<Path> unfinished = Set.of();

    public void forget(Set<Path> changed) {
        kept.entrySet()
                .removeIf(entry -> changed.contains(entry.getKey())
                        || entry.getValue().description().stream().anyMatch(changed::contains));
    }

    /** The passes in these files are listed as unread until they are no longer held back. */
    public void holdBack(Set<Path> files) {
        unfinished = Set.copyOf(files);
    }

    /** Reading a table also tells what its headers were, so one that has to show them is read {@code afresh}. */
    Reading take(Path file, OrbitsFile.Row orbit, List<Path> description, boolean afresh, Supplier<Reading> reader) {
        Path key = file.toAbsolutePath().normalize();
        if (unfinished.contains(key)) {
            throw new InputException(file, "is still being copied, and will be read when it is whole");
        }
        Kept earlier = kept.get(key);
        if (afresh
                || earlier == null
                || !earlier.orbit().equals(orbit)
                || !earlier.description().equals(description)) {
            earlier = new Kept(orbit, description, reader.get());
            kept.put(key, earlier);
        }
        return earlier.reading();
    }
}
