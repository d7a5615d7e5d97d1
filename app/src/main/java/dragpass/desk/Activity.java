package dragpass.desk;

import dragpass.files.Progress;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Long work, for the status bar.
 *
 * @param fraction how much is done, or negative if that is unknown
 */
public record Activity(String task, double fraction) {

    /** Reports to the UI thread, but no faster than it can take the reports. */
    static Progress reporter(Executor ui, BooleanSupplier cancelled, Consumer<Activity> show) {
        AtomicReference<@Nullable Activity> waiting = new AtomicReference<>();
        return (task, done, total) -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            if (waiting.getAndSet(new Activity(task, total > 0 ? (double) done / total : -1)) == null) {
                ui.execute(() -> show.accept(Objects.requireNonNull(waiting.getAndSet(null))));
            }
        };
    }

    static ScheduledExecutorService backgroundThread(String name) {
        return Executors.newSingleThreadScheduledExecutor(task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        });
    }
}
