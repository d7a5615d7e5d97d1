package dragpass.desk;

import dragpass.api.Internal;
import dragpass.files.Progress;
import dragpass.study.Whereabouts;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;

/** Reads the first input while JavaFX is still starting, which leaves a processor idle for a second. */
@Internal
public final class HeadStart {
    /** More are reduced later, where the user sees the progress. */
    private static final int MOST_REDUCED = 100;

    private final Path input;
    private final CompletableFuture<Loaded> loaded = new CompletableFuture<>();
    private volatile Progress listener = Progress.NONE;

    private HeadStart(Path input) {
        this.input = input;
    }

    public static HeadStart on(Path input) {
        HeadStart start = new HeadStart(input);
        Thread thread = new Thread(start::read, "DragPass head start");
        thread.setDaemon(true);
        thread.start();
        return start;
    }

    private void read() {
        try {
            Loaded read = Loaded.read(
                    input,
                    OptionalInt.empty(),
                    Whereabouts.UNCHANGED,
                    UnaryOperator.identity(),
                    (task, done, total) -> listener.step(task, done, total));
            loaded.complete(read);
            if (read.opened().workbook().numbers().size() <= MOST_REDUCED) {
                read.opened().workbook().study(read.opened().session(), Progress.NONE);
            }
        } catch (RuntimeException | Error failure) {
            // The ordinary opening meets it again, and knows what to ask.
            loaded.completeExceptionally(failure);
        }
    }

    /** Waits for it. Nothing if it failed, or if another input is wanted. */
    Optional<Loaded> take(Path wanted, Progress progress) {
        if (!wanted.equals(input)) {
            listener = (task, done, total) -> {
                throw new CancellationException();
            };
            return Optional.empty();
        }
        listener = progress;
        return loaded.thenApply(Optional::of)
                .exceptionally(failure -> Optional.empty())
                .join();
    }
}
