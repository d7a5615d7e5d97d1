package dragpass.study;

import dragpass.api.Internal;
import dragpass.files.Checksums;
import dragpass.files.FileChanges;
import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.input.ImportChoices;
import dragpass.input.InputFiles;
import dragpass.input.Shelf;
import dragpass.session.Session;
import dragpass.session.SessionFile;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads an input, and reads it again when its files have changed and come to rest. It compares sizes and dates, which
 * also works on a network drive, where the system sends no word of a change. One thread may use it at a time.
 */
@Internal
public final class InputWatch {
    /** The input as it now is. */
    public record Update(Workbook workbook, News news) {
        /** The session as it goes on with the new data. */
        public Session followedBy(Session session) {
            return news.followedBy(session);
        }
    }

    /** Since when a file has had a stamp, or has been gone. */
    private record Seen(Optional<FileStamp> stamp, Instant since) {}

    private final Shelf shelf = new Shelf();
    private final Map<Path, Seen> seen = new HashMap<>();
    private Map<Path, FileStamp> asRead = new HashMap<>();
    private Map<Path, FileStamp> asRefused = Map.of();
    private Set<Path> heldBack = Set.of();
    private Set<Path> waiting = Set.of();
    private @Nullable SessionFile saved;

    /** As {@link Opened#open}, but of a large campaign only the passes near the wanted or selected one; {@link #readRest} must follow. */
    public Opened openFirst(
            Path input, OptionalInt wanted, Whereabouts told, UnaryOperator<ImportChoices> answers, Progress progress) {
        Opened opened = Opened.open(input, told, answers, session -> {
            shelf.beginAround(wanted.orElse(InputFiles.passOf(input)
                    .orElse(Objects.requireNonNullElse(session.views().pass(), 0))));
            try {
                return read(session, progress);
            } catch (InputException noneOfTheFirst) {
                return read(session, progress);
            }
        });
        saved = opened.workbook().isPartial() && opened.sessionFile() != null
                ? SessionFile.read(input, told.moved())
                : null;
        return opened;
    }

    /** The whole of an input that was opened in part, with its results worked out. */
    public Update readRest(Subject part) {
        Workbook whole = read(part.session(), part.progress());
        whole.study(part.session(), part.progress());
        return new Update(whole, saved == null ? News.NONE : News.since(saved, whole, part.session()));
    }

    /** The first reading. A pass file that has just been written and ends in mid-row is held back. */
    public Workbook read(Session session, Progress progress) {
        asRead = new HashMap<>(survey(session, List.of()));
        Instant recent = Instant.now().minus(FileStamp.CUT_SHORT);
        Set<Path> cut = asRead.entrySet().stream()
                .filter(file -> file.getValue().modified().isAfter(recent)
                        && InputFiles.passOf(file.getKey()).isPresent())
                .map(Map.Entry::getKey)
                .filter(file -> FileStamp.patienceWith(file).equals(FileStamp.CUT_SHORT))
                .collect(Collectors.toSet());
        heldBack = cut;
        shelf.holdBack(cut);
        Workbook workbook = Opened.read(session, shelf, progress);
        FileStamp.of(workbook.dataset().files().stream().filter(file -> !asRead.containsKey(file)))
                .forEach(asRead::putIfAbsent);
        // Taken now, so that a saved session describes the data that its numbers came from.
        if (!workbook.isPartial()) {
            workbook.checksums(session);
        }
        return workbook;
    }

    /** The files that, at the last look, had changed but did not seem whole yet. */
    public Set<Path> waiting() {
        return waiting;
    }

    /** Whether the files are still those that could not be read. */
    public boolean isRefused() {
        return !asRefused.isEmpty();
    }

    /**
     * The input again, if it has changed and is whole. A new pass that is not whole does not hold up the others.
     *
     * @throws InputException if it has changed and cannot be read; it is not tried again until it changes once more
     */
    public Optional<Update> look(Subject present, Instant now) {
        // A file that the analyst has named since, such as a reference atmosphere, is no news.
        FileStamp.of(present.session().namedFiles().stream()).forEach(asRead::putIfAbsent);
        Map<Path, FileStamp> stamps =
                survey(present.session(), present.workbook().dataset().files());
        Set<Path> changed = differing(stamps, asRead);
        if (changed.isEmpty()) {
            asRefused = Map.of();
        }
        Set<Path> pending = Stream.concat(changed.stream(), heldBack.stream()).collect(Collectors.toSet());
        seen.keySet().retainAll(pending);
        waiting = pending.stream()
                .filter(file -> !isWhole(file, Optional.ofNullable(stamps.get(file)), now))
                .collect(Collectors.toCollection(TreeSet::new));
        if (pending.isEmpty()) {
            return Optional.empty();
        }
        Set<Path> inUse =
                present.workbook().checksums(present.session()).sha256().keySet();
        boolean blocked = waiting.stream()
                .anyMatch(
                        file -> inUse.contains(file) || InputFiles.passOf(file).isEmpty());
        return blocked || waiting.containsAll(pending) || stamps.equals(asRefused)
                ? Optional.empty()
                : readAgain(present, stamps, changed);
    }

    /**
     * The input again, whole or not, if it has changed in any way, even with the same sizes and dates.
     */
    public Optional<Update> reload(Subject present) {
        Map<Path, FileStamp> stamps =
                survey(present.session(), present.workbook().dataset().files());
        Checksums known = present.workbook().checksums(present.session());
        Set<Path> changed = differing(stamps, asRead);
        changed.addAll(
                differing(known.sha256(), Checksums.of(known.sha256().keySet()).sha256()));
        waiting = Set.of();
        return readAgain(present, stamps, changed);
    }

    /** The changed files that end as if a copy had not finished. */
    public Set<Path> unfinished(Subject present) {
        Map<Path, FileStamp> stamps =
                survey(present.session(), present.workbook().dataset().files());
        return Stream.concat(differing(stamps, asRead).stream(), heldBack.stream())
                .filter(file ->
                        stamps.containsKey(file) && FileStamp.patienceWith(file).equals(FileStamp.CUT_SHORT))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private boolean isWhole(Path file, Optional<FileStamp> stamp, Instant now) {
        Seen last = seen.merge(
                file, new Seen(stamp, now), (old, fresh) -> old.stamp().equals(stamp) ? old : fresh);
        Duration still = Duration.between(last.since(), now);
        return still.compareTo(FileStamp.QUIET) >= 0
                && (stamp.isEmpty() || still.compareTo(FileStamp.patienceWith(file)) >= 0);
    }

    private Optional<Update> readAgain(Subject present, Map<Path, FileStamp> stamps, Set<Path> changed) {
        Session session = present.session();
        Workbook before = present.workbook();
        shelf.forget(changed);
        shelf.holdBack(waiting);
        Workbook workbook;
        try {
            workbook = Opened.read(session, shelf, present.progress());
        } catch (InputException failure) {
            asRefused = stamps;
            throw failure;
        }
        workbook.succeed(before, before.checksums(session).without(changed));
        News news = News.between(before, workbook, session);
        Map<Path, FileStamp> after = survey(session, workbook.dataset().files());
        Set<Path> moved = differing(after, stamps);
        moved.removeIf(file -> waiting.contains(file) || !stamps.containsKey(file) || !after.containsKey(file));
        boolean unsurveyed = workbook.dataset().files().stream()
                .anyMatch(file -> InputFiles.passOf(file).isPresent()
                        && !stamps.containsKey(file.toAbsolutePath().normalize()));
        if (!moved.isEmpty() || unsurveyed) {
            // What was read of a file that was being written meanwhile may be neither the old nor the new.
            moved.addAll(differing(after, stamps));
            shelf.forget(moved);
            waiting = moved;
            return Optional.empty();
        }
        boolean same = news.files().equals(FileChanges.NONE)
                && workbook.dataset().unread().equals(before.dataset().unread());
        if (!same) {
            // The window goes on showing the old results until the new ones are ready.
            workbook.study(session, present.progress());
        }
        asRead = new HashMap<>(stamps);
        FileStamp.of(workbook.dataset().files().stream().filter(file -> !stamps.containsKey(file)))
                .forEach(asRead::putIfAbsent);
        asRefused = Map.of();
        heldBack = waiting;
        return same ? Optional.empty() : Optional.of(new Update(workbook, news));
    }

    private Map<Path, FileStamp> survey(Session session, List<Path> known) {
        return FileStamp.of(
                Stream.of(InputFiles.candidates(session.input()), known, session.namedFiles(), asRead.keySet())
                        .flatMap(Collection::stream));
    }

    private static Set<Path> differing(Map<Path, ?> one, Map<Path, ?> other) {
        return Stream.concat(one.keySet().stream(), other.keySet().stream())
                .filter(file -> !Objects.equals(one.get(file), other.get(file)))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
