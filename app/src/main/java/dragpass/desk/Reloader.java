package dragpass.desk;

import dragpass.files.FileChanges;
import dragpass.files.InputException;
import dragpass.study.InputWatch;
import dragpass.study.Subject;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;

/** Keeps a desk in step with its input's files: by itself every second or so, and at once when asked. */
final class Reloader {
    private static final long LEAST_PAUSE_MS = 1000;

    /** Looking at thousands of files on a slow drive must not take more than this share of the time. */
    private static final int PAUSE_PER_LOOK = 30;

    private static final long MOST_PAUSE_MS = 15_000;

    private final Desk desk;
    private final InputWatch watch;
    private final Executor ui;
    private final Consumer<InputWatch.Update> updated;
    private final ScheduledExecutorService worker = Activity.backgroundThread("DragPass watch");
    private final ObjectProperty<Optional<Activity>> activity;
    private Optional<ScheduledFuture<?>> next = Optional.empty();
    private Optional<Runnable> asked = Optional.empty();
    private boolean busy;
    private long lastTookMs;

    Reloader(Desk desk, InputWatch watch, Executor ui, Consumer<InputWatch.Update> updated) {
        this.desk = desk;
        this.watch = watch;
        this.ui = ui;
        this.updated = updated;
        activity = desk.reading();
        // The first frame is drawn before the rest of a large campaign takes every processor.
        after(LEAST_PAUSE_MS, desk.workbook().isPartial() ? this::readRest : this::look);
    }

    /** Asks first if a file seems to be half copied. */
    void reload(Dialogs dialogs) {
        if (desk.workbook().isPartial()) {
            readRest();
            return;
        }
        soon(() -> run(subject -> {
            Set<Path> unfinished = watch.unfinished(subject);
            return () -> {
                if (unfinished.isEmpty()
                        || dialogs.ask(
                                        "A copy seems unfinished",
                                        FileChanges.names(unfinished, 6)
                                                + " ends in the middle of a row. It is read by itself as soon as it is whole.",
                                        "Read it as it is",
                                        "Wait")
                                .startsWith("Read")) {
                    asked = Optional.of(this::readAgain);
                }
            };
        }));
    }

    private void readRest() {
        run(part -> {
            InputWatch.Update whole = watch.readRest(part);
            return () -> show(Optional.of(whole), Set.of(), "");
        });
    }

    private void readAgain() {
        run(subject -> {
            Optional<InputWatch.Update> update = watch.reload(subject);
            Set<Path> waiting = watch.waiting();
            return () -> {
                show(update, waiting, "");
                desk.say(
                        update.isPresent()
                                ? "Read the input again."
                                : waiting.isEmpty()
                                        ? "The input has not changed."
                                        : "The input is still being written.");
            };
        });
    }

    private void look() {
        run(subject -> {
            Optional<InputWatch.Update> update = watch.look(subject, Instant.now());
            Set<Path> waiting = watch.waiting();
            boolean refused = watch.isRefused();
            return () -> show(
                    update, waiting, refused ? desk.bulletinProperty().get().trouble() : "");
        });
    }

    private void show(Optional<InputWatch.Update> update, Set<Path> waiting, String trouble) {
        Bulletin bulletin = desk.bulletinProperty().get();
        if (!bulletin.withState(waiting, trouble).equals(bulletin)) {
            desk.bulletinProperty().set(bulletin.withState(waiting, trouble));
        }
        update.ifPresent(updated);
    }

    private void soon(Runnable task) {
        if (busy) {
            asked = Optional.of(task);
        } else {
            next.ifPresent(timer -> timer.cancel(false));
            task.run();
        }
    }

    /** Works in the background, and then does on the UI thread what the work returns. */
    private void run(Function<Subject, Runnable> work) {
        if (busy || worker.isShutdown()) {
            return;
        }
        busy = true;
        Subject subject = new Subject(
                desk.workbook(),
                desk.session(),
                Activity.reporter(ui, worker::isShutdown, step -> activity.set(Optional.of(step))));
        worker.execute(() -> {
            long startNs = System.nanoTime();
            Runnable ending = attempt(() -> work.apply(subject));
            long tookMs = (System.nanoTime() - startNs) / 1_000_000;
            ui.execute(() -> end(ending, tookMs));
        });
    }

    private Runnable attempt(Supplier<Runnable> work) {
        try {
            return work.get();
        } catch (InputException failure) {
            return () -> show(Optional.empty(), Set.of(), String.valueOf(failure.getMessage()));
        } catch (OutOfMemoryError tooLarge) {
            return () -> {
                show(Optional.empty(), Set.of(), "it needs more memory than Java was given, and is no longer watched");
                close();
            };
        } catch (RuntimeException cancelledOrBug) {
            return () -> {
                close();
                throw cancelledOrBug;
            };
        }
    }

    private void end(Runnable ending, long tookMs) {
        activity.set(Optional.empty());
        if (!worker.isShutdown()) {
            ending.run();
        }
        busy = false;
        // A look that went on to read the input says nothing of how long the next will take.
        long lookMs = Math.min(tookMs, lastTookMs);
        lastTookMs = tookMs;
        Optional<Runnable> task = asked;
        asked = Optional.empty();
        task.ifPresentOrElse(
                Runnable::run,
                () -> after(Math.min(MOST_PAUSE_MS, Math.max(LEAST_PAUSE_MS, PAUSE_PER_LOOK * lookMs)), this::look));
    }

    private void after(long delayMs, Runnable task) {
        if (!worker.isShutdown()) {
            next = Optional.of(worker.schedule(() -> ui.execute(task), delayMs, TimeUnit.MILLISECONDS));
        }
    }

    void close() {
        next.ifPresent(timer -> timer.cancel(false));
        worker.shutdown();
    }
}
