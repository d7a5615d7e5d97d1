package dragpass.desk;

import dragpass.files.InputException;
import dragpass.files.Progress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Runs long work in the background, one piece at a time, with progress and cancel. It belongs to the UI thread. */
public final class Jobs {
    private final Executor ui;
    private final Dialogs dialogs;
    private final ExecutorService worker = Activity.backgroundThread("DragPass jobs");
    private final ObjectProperty<Optional<Activity>> activity = new SimpleObjectProperty<>(Optional.empty());
    private final Deque<AtomicBoolean> cancelled = new ArrayDeque<>();

    public Jobs(Executor ui, Dialogs dialogs) {
        this.ui = ui;
        this.dialogs = dialogs;
    }

    /** Bad input ends in a message under the job's title. */
    public <T> void run(String title, Function<Progress, T> work, Consumer<T> done) {
        run(title, work, done, failure -> dialogs.error(title + " failed", String.valueOf(failure.getMessage())));
    }

    /** For a caller that shows bad input in its own way. */
    public <T> void run(String title, Function<Progress, T> work, Consumer<T> done, Consumer<InputException> failed) {
        AtomicBoolean stop = new AtomicBoolean();
        cancelled.add(stop);
        activity.set(Optional.of(new Activity(title, -1)));
        Progress progress = Activity.reporter(
                ui, stop::get, step -> activity.set(cancelled.contains(stop) ? Optional.of(step) : activity.get()));
        worker.execute(() -> {
            Runnable ending = attempt(title, () -> work.apply(progress), done, failed);
            ui.execute(() -> {
                cancelled.remove(stop);
                if (cancelled.isEmpty()) {
                    activity.set(Optional.empty());
                }
                if (!stop.get()) {
                    ending.run();
                }
            });
        });
    }

    private static <T> Runnable attempt(
            String title, Supplier<T> work, Consumer<T> done, Consumer<InputException> failed) {
        try {
            T result = work.get();
            return () -> done.accept(result);
        } catch (InputException failure) {
            return () -> failed.accept(failure);
        } catch (OutOfMemoryError tooLarge) {
            return () -> failed.accept(new InputException(title + " needs more memory than Java was given."));
        } catch (RuntimeException cancelledOrBug) {
            return () -> {
                throw cancelledOrBug;
            };
        }
    }

    public void cancel() {
        cancelled.forEach(stop -> stop.set(true));
    }

    public ObservableValue<Optional<Activity>> activityProperty() {
        return activity;
    }
}
