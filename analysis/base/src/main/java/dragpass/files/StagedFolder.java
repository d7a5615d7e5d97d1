package dragpass.files;

import dragpass.api.Internal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Replaces the files that a command writes to a folder, all or none. They are written to a hidden folder inside it, and
 * then put in place by a {@link Swap}. A hidden list says which files the last run wrote, so that those which this run
 * lacks can go too. Any thread may write.
 */
@Internal
public final class StagedFolder implements AutoCloseable {
    private static final String WORK = ".dragpass-writing";
    private static final int LIST_LIMIT_MEGABYTES = 16;

    private final Path folder;
    private final Path work;
    private final String listName;
    private final List<Path> created = new ArrayList<>();
    private final SortedMap<String, Long> checksums = new ConcurrentSkipListMap<>();
    private final Swap swap;
    private final FileChannel lock;

    /**
     * Starts at once, so that a folder which cannot be written is known before the work.
     *
     * @param command whose earlier files are replaced; those of other commands stay
     */
    public StagedFolder(Path folder, String command) {
        this.folder = folder;
        this.work = folder.resolve(WORK);
        this.listName = ".dragpass-" + command;
        this.swap = new Swap(folder, work);
        try {
            for (Path above = folder.toAbsolutePath();
                    above != null && Files.notExists(above, LinkOption.NOFOLLOW_LINKS);
                    above = above.getParent()) {
                created.add(above);
            }
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.createDirectories(work);
            lock = FileChannel.open(work.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException failure) {
            throw InputException.cannotWrite(folder, failure);
        }
        takeOver();
    }

    /** Refuses a folder that cannot be written, and leaves no trace. */
    public static void requireWritable(Path folder) {
        new StagedFolder(folder, "trial").close();
    }

    private void takeOver() {
        try {
            try {
                if (isHeldByAnother()) {
                    throw new IOException("another run is writing its results there");
                }
                swap.recover();
            } catch (IOException failure) {
                lock.close();
                throw failure;
            }
        } catch (IOException failure) {
            throw InputException.cannotWrite(folder, failure);
        }
    }

    private boolean isHeldByAnother() {
        try {
            return lock.tryLock() == null;
        } catch (OverlappingFileLockException inThisProgram) {
            return true;
        } catch (IOException shareWithoutLocks) {
            return false;
        }
    }

    /** Stages a file, whose name may start with one folder, as in profiles/P076.csv. */
    public void write(String name, byte[] bytes) {
        try {
            Path file = swap.staged(name);
            Path parent = Objects.requireNonNull(file.getParent());
            if (!Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            Files.write(file, bytes);
            // Forcing hundreds of profiles to the disk would take longer than the reduction.
            if (name.indexOf('/') < 0) {
                try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
            }
            checksums.put(name, checksum(bytes));
        } catch (IOException failure) {
            throw unchanged(folder.resolve(name), failure);
        }
    }

    /**
     * Puts the staged files in place.
     *
     * @param main the first file to go and the last to come, so that a folder which has it is whole
     * @param needed whether a file of an earlier run must stay, as an input must
     */
    public void commit(String main, Predicate<Path> needed) {
        StringBuilder list = new StringBuilder();
        checksums.forEach((name, checksum) -> list.append(checksum + " " + name + "\n"));
        try {
            Files.createDirectories(swap.staged(""));
            Files.writeString(swap.staged(listName), list);
            Set<String> names = new LinkedHashSet<>();
            if (checksums.containsKey(main)) {
                names.add(main);
            }
            names.addAll(checksums.keySet());
            names.forEach(this::requireReplaceable);
            names.addAll(outdated(needed));
            names.add(listName);
            swap.run(wholeFolders(names));
        } catch (IOException failure) {
            throw unchanged(folder, failure);
        }
    }

    private void requireReplaceable(String name) {
        Path file = folder.resolve(name);
        if (Files.isDirectory(file) || (Files.exists(file) && !Files.isWritable(file))) {
            throw unchanged(file, new IOException(Files.isDirectory(file) ? "it is a folder" : "it is read-only"));
        }
    }

    /** The last run's files that this one lacks. One that has been edited since is the user's. */
    private List<String> outdated(Predicate<Path> needed) throws IOException {
        Path list = folder.resolve(listName);
        if (!Files.isRegularFile(list) || Files.size(list) > (long) LIST_LIMIT_MEGABYTES << 20) {
            return List.of();
        }
        List<String> outdated = new ArrayList<>();
        for (String line : Swap.lines(list)) {
            String name = line.substring(line.indexOf(' ') + 1);
            if (Swap.isOwnName(name) && !checksums.containsKey(name)) {
                Path file = folder.resolve(name);
                if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                        && !needed.test(file)
                        && line.startsWith(checksum(Files.readAllBytes(file)) + " ")) {
                    outdated.add(name);
                }
            }
        }
        return outdated;
    }

    /** A folder that holds nothing of the user's is moved in one step, in place of its files. */
    private List<String> wholeFolders(Collection<String> names) throws IOException {
        Map<String, Boolean> whole = new TreeMap<>();
        Set<String> moves = new LinkedHashSet<>();
        for (String name : names) {
            String inner = name.substring(0, Math.max(0, name.indexOf('/')));
            if (!inner.isEmpty() && !whole.containsKey(inner)) {
                whole.put(inner, holdsOnly(inner, names));
            }
            moves.add(whole.getOrDefault(inner, false) ? inner : name);
        }
        return List.copyOf(moves);
    }

    private boolean holdsOnly(String inner, Collection<String> names) throws IOException {
        Path path = folder.resolve(inner);
        if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            return Files.notExists(path, LinkOption.NOFOLLOW_LINKS);
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.allMatch(
                    entry -> names.contains(inner + "/" + entry.getFileName()) && !Files.isSymbolicLink(entry));
        }
    }

    private static long checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return crc.getValue();
    }

    private InputException unchanged(Path file, IOException failure) {
        return new InputException(InputException.cannotWrite(file, failure).getMessage()
                + (swap.isUnfinished()
                        ? ". The earlier results are in " + work + ", and the next run will put them back"
                        : ". Nothing in " + folder + " has been changed"));
    }

    /** Clears away what was staged, and any folder that was made for nothing. */
    @Override
    public void close() {
        try {
            try (lock) {
                swap.clear();
            }
            for (Path path : Stream.concat(Stream.of(work.resolve("lock"), work), created.stream())
                    .toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException inUse) {
            // A folder that holds results stays, and the next run clears away anything else.
        }
    }
}
