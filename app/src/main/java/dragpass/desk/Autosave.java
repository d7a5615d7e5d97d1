package dragpass.desk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dragpass.files.AtomicFile;
import dragpass.files.InputException;
import dragpass.session.Session;
import dragpass.session.SessionFile;
import dragpass.study.Workbook;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a copy of unsaved work. A running workbench holds a lock beside its copy, and the system drops the lock when the
 * process dies, so a copy whose lock is free was left by a crash.
 */
final class Autosave {
    private static final long DELAY_MS = 500;
    private static final int MOST_DELAYS = 8;
    private static final String LOCK = ".lock";
    private static final String ORIGIN = ".origin";

    /**
     * Work that was left behind.
     *
     * @param origin the session file that it was an edit of, if any
     */
    record Orphan(Path copy, @Nullable Path origin, Instant written) {
        void discard() {
            remove(copy);
        }
    }

    private final Path folder;
    private final Path copy;
    private final Consumer<InputException> failed;
    private final ScheduledExecutorService writer = Activity.backgroundThread("DragPass autosave");
    private final AtomicReference<@Nullable Runnable> waiting = new AtomicReference<>();
    private @Nullable FileChannel lock;

    Autosave(Path folder, Consumer<InputException> failed) {
        this.folder = folder;
        this.copy = folder.resolve(UUID.randomUUID() + SessionFile.EXTENSION);
        this.failed = failed;
    }

    static String when(Instant instant) {
        return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT)
                .format(instant.atZone(ZoneId.systemDefault()));
    }

    /** Writes the copy within a second of the last edit, and every few seconds of a long drag. */
    void keep(Workbook workbook, Session session, @Nullable Path origin) {
        if (waiting.getAndSet(() -> write(workbook, session, origin)) == null) {
            flushAtRest(MOST_DELAYS);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failure.
    private void flushAtRest(int delaysLeft) {
        Runnable before = waiting.get();
        writer.schedule(
                () -> {
                    if (delaysLeft == 0 || Objects.equals(waiting.get(), before)) {
                        flush();
                    } else {
                        flushAtRest(delaysLeft - 1);
                    }
                },
                DELAY_MS,
                TimeUnit.MILLISECONDS);
    }

    synchronized void flush() {
        Runnable task = waiting.getAndSet(null);
        if (task != null) {
            task.run();
        }
    }

    private void write(Workbook workbook, Session session, @Nullable Path origin) {
        try {
            if (lock == null) {
                Files.createDirectories(folder);
                lock = FileChannel.open(beside(copy, LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                lock.lock();
            }
            AtomicFile.write(beside(copy, ORIGIN), (origin == null ? "" : origin.toString()).getBytes(UTF_8));
            workbook.save(session, copy);
        } catch (IOException failure) {
            failed.accept(InputException.cannotWrite(copy, failure));
        } catch (InputException failure) {
            failed.accept(failure);
        }
    }

    /** The work has been saved, or given up. */
    synchronized void clear() {
        waiting.set(null);
        if (lock != null) {
            try {
                lock.close();
            } catch (IOException alreadyGone) {
                // The files are removed all the same.
            }
            lock = null;
            remove(copy);
        }
    }

    /** The latest first. */
    List<Orphan> orphans() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> SessionFile.isNamedAsOne(file) && !file.equals(copy))
                    .flatMap(file -> orphan(file).stream())
                    .sorted(Comparator.comparing(Orphan::written).reversed())
                    .toList();
        } catch (IOException noneYet) {
            return List.of();
        }
    }

    private static Optional<Orphan> orphan(Path copy) {
        try (FileChannel channel =
                FileChannel.open(beside(copy, LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (channel.tryLock() == null) {
                return Optional.empty();
            }
            String origin = Files.exists(beside(copy, ORIGIN)) ? Files.readString(beside(copy, ORIGIN)) : "";
            return Optional.of(new Orphan(
                    copy,
                    origin.isEmpty() ? null : Path.of(origin),
                    Files.getLastModifiedTime(copy).toInstant()));
        } catch (IOException | OverlappingFileLockException inUse) {
            return Optional.empty();
        }
    }

    private static void remove(Path copy) {
        Stream.of(copy, beside(copy, ORIGIN), beside(copy, LOCK))
                .forEach(file -> file.toFile().delete());
    }

    private static Path beside(Path copy, String extension) {
        return copy.resolveSibling(copy.getFileName() + extension);
    }
}
