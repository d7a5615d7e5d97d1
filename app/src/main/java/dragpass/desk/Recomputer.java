package dragpass.desk;

import dragpass.files.Progress;
import dragpass.plots.FigureKind;
import dragpass.session.Session;
import dragpass.session.Views;
import dragpass.study.Subject;
import dragpass.study.Workbook;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the watchers in step with the session. One thread does the work, always on the newest session, so results arrive
 * in order and a fast drag skips those it has overtaken.
 */
final class Recomputer {
    /** With more passes than this to redo, the selected pass is shown first and the rest follows. */
    private static final int QUICK_PASSES = 8;

    /** The UI waits at most this long for results, so that one frame can show them with the change that asked for them. */
    private static final int GRACE_MS = 8;

    /** The next pass is prepared after about this long, so as not to take a core from the painting of this one. */
    private static final int PAINTING_MS = 6;

    record Watch<T>(FigureKind.Scope scope, Predicate<Views> onScreen, Function<Subject, T> work, Consumer<T> show) {
        Runnable prepare(Subject subject) {
            T value = work.apply(subject);
            return () -> show.accept(value);
        }
    }

    private record Request(
            long serial, Workbook workbook, Session session, List<Watch<?>> watches, OptionalInt nextPass) {}

    private final Executor ui;
    private final Supplier<Subject> subject;
    private final Supplier<OptionalInt> nextPass;
    private final ExecutorService worker = Activity.backgroundThread("DragPass results");
    private final List<Watch<?>> watches = new ArrayList<>();
    private final AtomicReference<@Nullable Request> waiting = new AtomicReference<>();
    private final ObjectProperty<Optional<Activity>> activity = new SimpleObjectProperty<>(Optional.empty());
    private final BlockingQueue<Runnable> ready = new LinkedBlockingQueue<>();
    private final SlowWork slow;
    private long requested;
    private long shown;
    private boolean requestQueued;

    Recomputer(Executor ui, Supplier<Subject> subject, Supplier<OptionalInt> nextPass) {
        this.nextPass = nextPass;
        this.ui = ui;
        this.subject = subject;
        slow = new SlowWork(ui, this::request, activity::set);
    }

    /** Watches are added in a burst as the views are built, and one request serves them all. */
    void add(Watch<?> watch) {
        watches.add(watch);
        if (!requestQueued) {
            requestQueued = true;
            ui.execute(() -> {
                requestQueued = false;
                request();
            });
        }
    }

    void request() {
        Session present = subject.get().session();
        Request request = new Request(
                ++requested,
                subject.get().workbook(),
                present,
                watches.stream()
                        .filter(watch -> watch.onScreen().test(present.views()))
                        // The selected pass comes first, so that the results across passes find it done.
                        .sorted(Comparator.comparing(watch -> watch.scope() != FigureKind.Scope.PASS))
                        .toList(),
                nextPass.get());
        if (waiting.getAndSet(request) == null && !worker.isShutdown()) {
            worker.execute(() -> serve(Objects.requireNonNull(waiting.getAndSet(null))));
            ui.execute(this::showIfQuick);
        }
    }

    private void showIfQuick() {
        try {
            if (shown != requested) {
                Optional.ofNullable(ready.poll(GRACE_MS, TimeUnit.MILLISECONDS)).ifPresent(Runnable::run);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void serve(Request request) {
        Workbook workbook = request.workbook();
        List<Watch<?>> remaining = request.watches();
        Progress progress = Progress.NONE;
        if (workbook.stale(request.session()) > QUICK_PASSES) {
            show(
                    new Subject(workbook, request.session()),
                    remaining.stream()
                            .filter(watch -> watch.scope() == FigureKind.Scope.PASS)
                            .toList(),
                    () -> {});
            remaining = remaining.stream()
                    .filter(watch -> watch.scope() != FigureKind.Scope.PASS)
                    .toList();
            // The workbook keeps the passes that are done, so giving way to a newer request loses nothing.
            progress = Activity.reporter(ui, () -> waiting.get() != null || worker.isShutdown(), step -> {
                // The results may overtake the last word of progress.
                if (shown < request.serial()) {
                    activity.set(Optional.of(step));
                }
            });
        }
        show(new Subject(workbook, request.session(), slow.with(progress)), remaining, () -> {
            shown = request.serial();
            activity.set(Optional.empty());
            request.nextPass().ifPresent(pass -> prepareSoon(request, pass));
        });
    }

    private void prepareSoon(Request request, int pass) {
        CompletableFuture.delayedExecutor(PAINTING_MS, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> {
                    if (!worker.isShutdown()) {
                        worker.execute(() -> {
                            if (waiting.get() == null) {
                                request.workbook().prepare(request.session(), pass);
                            }
                        });
                    }
                });
    }

    private void show(Subject subject, List<Watch<?>> group, Runnable after) {
        List<Runnable> updates = new ArrayList<>();
        for (Watch<?> watch : group) {
            try {
                updates.add(watch.prepare(subject));
            } catch (CancellationException overtaken) {
                return;
            } catch (RuntimeException bug) {
                // The view would go on showing old numbers, so the user has to hear of it.
                ui.execute(() -> {
                    throw bug;
                });
            }
        }
        ready.add(() -> {
            updates.forEach(Runnable::run);
            after.run();
        });
        ui.execute(() -> Optional.ofNullable(ready.poll()).ifPresent(Runnable::run));
    }

    ObservableValue<Optional<Activity>> activity() {
        return activity;
    }

    boolean isSettled() {
        return shown == requested && !requestQueued && slow.isIdle();
    }

    void close() {
        worker.shutdown();
        slow.close();
    }
}
