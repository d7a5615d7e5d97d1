package dragpass.arcs;

import dragpass.arcfile.ArcFile;
import dragpass.arcfile.Variant;
import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.orbit.ArcFit;
import dragpass.orbit.Solution;
import dragpass.session.OrbitChoices;
import dragpass.study.Memo;
import dragpass.study.Subject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * The arcs of a subject, and such fits of them as have been made. Only {@link #solve} starts one. A fit is remembered by
 * its choices and by the size and date of its files. Any thread may use it.
 */
public final class ArcFits {
    private static final int KEPT = 2000;
    private static final int STEPS = 1000;

    private record Task(Path file, Variant variant) {}

    private record Made(Map<Path, String> stamps, Solution solution) {}

    private final Subject subject;
    private final OrbitChoices choices;
    private final List<Path> files;
    private final Map<Task, Made> made;

    public ArcFits(Subject subject) {
        this.subject = subject;
        choices = subject.session().orbit();
        Path input = subject.session().input();
        Memo memo = subject.memo();
        synchronized (memo) {
            boolean hasArcs = subject.workbook().numbers().isEmpty();
            files = Stream.concat(
                            memo.get("arc files", input, () -> hasArcs ? ArcFile.in(input) : List.<Path>of()).stream(),
                            choices.arcs().stream())
                    .distinct()
                    .toList();
            made = memo.lasting(
                    "arc fits",
                    input,
                    () -> Collections.synchronizedMap(new LinkedHashMap<Task, Made>(16, 0.75f, true) {
                        @Override
                        protected boolean removeEldestEntry(Map.Entry<Task, Made> eldest) {
                            return size() > KEPT;
                        }
                    }));
        }
    }

    /** Whether the file of any arc says so, fitted or not. */
    public boolean simulated() {
        return subject.memo().get("simulated arcs", files, () -> files.stream().anyMatch(ArcFits::saysSimulated));
    }

    private static boolean saysSimulated(Path file) {
        try {
            return ArcFile.read(file).simulated();
        } catch (InputException reportedByItsFit) {
            return false;
        }
    }

    /** Makes every fit that the subject's figures and tables need, if it has any arcs. It can take minutes. */
    public static void solve(Subject subject) {
        new ArcFits(subject).solve(() -> {});
    }

    /** Fits arcs side by side, and calls back as each is done. Those that are done are kept if the rest are cancelled. */
    public void solve(Runnable eachDone) {
        List<Task> tasks = unsolved();
        AtomicInteger done = new AtomicInteger();
        AtomicBoolean failed = new AtomicBoolean();
        // The common pool is left free for the window's reductions.
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), work -> {
            Thread thread = new Thread(work, "DragPass orbit");
            thread.setDaemon(true);
            return thread;
        });
        try {
            List<CompletableFuture<Void>> running = tasks.stream()
                    .map(task -> CompletableFuture.runAsync(
                            () -> {
                                AtomicInteger mine = new AtomicInteger();
                                Progress share = (what, step, total) -> {
                                    if (failed.get()) {
                                        throw new CancellationException();
                                    }
                                    int now = STEPS * step / total;
                                    subject.progress()
                                            .step(
                                                    what,
                                                    done.addAndGet(now - mine.getAndSet(now)),
                                                    STEPS * tasks.size());
                                };
                                made.put(task, fit(task, share));
                                done.addAndGet(STEPS - mine.get());
                                eachDone.run();
                            },
                            pool))
                    .toList();
            running.forEach(CompletableFuture::join);
        } catch (CompletionException stopped) {
            failed.set(true);
            if (stopped.getCause() instanceof Error error) {
                throw error;
            }
            throw stopped.getCause() instanceof RuntimeException cause ? cause : stopped;
        } finally {
            pool.shutdown();
        }
    }

    private static Made fit(Task task, Progress progress) {
        Map<Path, String> stamps = new HashMap<>();
        Stream.of(task.file(), task.variant().gravityFile())
                .filter(Objects::nonNull)
                .forEach(file -> stamps.put(file, stamp(file)));
        try {
            ArcFile arc = ArcFile.read(task.file());
            arc.files().forEach(file -> stamps.putIfAbsent(file, stamp(file)));
            return new Made(stamps, ArcFit.solve(arc, task.variant(), progress));
        } catch (InputException fault) {
            return new Made(stamps, Solution.unread(task.file(), String.valueOf(fault.getMessage())));
        }
    }

    private static String stamp(Path file) {
        try {
            return Files.size(file) + " " + Files.getLastModifiedTime(file);
        } catch (IOException gone) {
            return "";
        }
    }

    private Optional<Solution> find(Task task) {
        return Optional.ofNullable(made.get(task))
                .filter(fit -> fit.stamps().entrySet().stream()
                        .allMatch(file -> stamp(file.getKey()).equals(file.getValue())))
                .map(Made::solution);
    }

    private Stream<Task> tasks() {
        return Stream.of(choices.variant(), choices.comparedWith())
                .filter(Objects::nonNull)
                .distinct()
                .flatMap(variant -> files.stream().map(file -> new Task(file, variant)));
    }

    /** An arc that could not be read is tried again, since a missing file may have been put back. */
    private List<Task> unsolved() {
        return tasks().filter(task -> find(task)
                        .filter(arc -> arc.status() != Solution.Status.UNREAD)
                        .isEmpty())
                .toList();
    }

    /** The number of fits that {@link #solve} would make. */
    public int outstanding() {
        return unsolved().size();
    }

    public List<Path> files() {
        return files;
    }

    /** The arc that is on screen, if there are any. */
    public Optional<Path> selected() {
        return files.isEmpty()
                ? Optional.empty()
                : Optional.of(files.get(Math.min(
                        files.size() - 1, subject.session().views().orbit().arc())));
    }

    /** Under the present choices. */
    public Optional<Solution> solution(Path file) {
        return find(new Task(file, choices.variant()));
    }

    /** Under the choices that they are compared with. */
    public Optional<Solution> comparison(Path file) {
        return Optional.ofNullable(choices.comparedWith()).flatMap(variant -> find(new Task(file, variant)));
    }

    public List<Solution> solutions() {
        return files.stream().flatMap(file -> solution(file).stream()).toList();
    }

    public List<Solution> comparisons() {
        return files.stream().flatMap(file -> comparison(file).stream()).toList();
    }
}
