package dragpass.input;

import dragpass.api.Internal;
import dragpass.archive.Reading;
import dragpass.files.InputException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The passes of a campaign that have been read, so that reading it again takes only the new and the changed ones. */
@Internal
public final class Shelf {
    /** Up to this many passes are read in a second or two. */
    private static final int LARGE_CAMPAIGN = 400;

    /** Enough for a first calibration. */
    private static final int FIRST_PASSES = 40;

    /** With all that the pass was read by. */
    private record Kept(OrbitsFile.Row orbit, List<Path> description, Reading reading) {}

    private final Map<Path, Kept> kept = new ConcurrentHashMap<>();
    private Set<Path> unfinished = Set.of();
    private OptionalInt firstAround = OptionalInt.empty();
    private OptionalInt lastOfPart = OptionalInt.empty();

    public void forget(Set<Path> changed) {
        kept.entrySet()
                .removeIf(entry -> changed.contains(entry.getKey())
                        || entry.getValue().description().stream().anyMatch(changed::contains));
    }

    /** The passes in these files are listed as unread until they are no longer held back. */
    public void holdBack(Set<Path> files) {
        unfinished = Set.copyOf(files);
    }

    /** The next reading, if it is of a large campaign, takes only the passes nearest to this one. */
    public void beginAround(int pass) {
        firstAround = OptionalInt.of(pass);
    }

    /** If the last reading took only a part of a campaign, the last pass of the whole. */
    public OptionalInt lastOfPart() {
        return lastOfPart;
    }

    /** Those of a campaign's passes that this reading takes. */
    Set<Integer> choose(SortedSet<Integer> numbers) {
        OptionalInt around = numbers.size() > LARGE_CAMPAIGN ? firstAround : OptionalInt.empty();
        firstAround = OptionalInt.empty();
        lastOfPart = around.isEmpty() ? around : OptionalInt.of(numbers.last());
        return around.isEmpty()
                ? numbers
                : numbers.stream()
                        .sorted(Comparator.comparingLong(number -> Math.abs((long) number - around.getAsInt())))
                        .limit(FIRST_PASSES)
                        .collect(Collectors.toSet());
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
