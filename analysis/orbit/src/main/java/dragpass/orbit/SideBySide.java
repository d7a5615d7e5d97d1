package dragpass.orbit;

import dragpass.api.Internal;
import dragpass.files.Progress;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Works on many arcs at once, on threads of its own, so that the common pool is left free for the window's reductions. */
@Internal
public final class SideBySide {
    private static final int STEPS = 1000;

    private SideBySide() {}

    /** The results are in the order of the items. The first failure or cancellation stops the rest, and is thrown. */
    public static <T, R> List<R> map(List<T> items, Progress progress, BiFunction<T, Progress, R> work) {
        AtomicInteger done = new AtomicInteger();
        AtomicBoolean failed = new AtomicBoolean();
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), task -> {
            Thread thread = new Thread(task, "DragPass orbit");
            thread.setDaemon(true);
            return thread;
        });
        Function<T, R> one = item -> {
            AtomicInteger mine = new AtomicInteger();
            R result = work.apply(item, (what, step, total) -> {
                if (failed.get()) {
                    throw new CancellationException();
                }
                int now = STEPS * step / total;
                progress.step(what, done.addAndGet(now - mine.getAndSet(now)), STEPS * items.size());
            });
            done.addAndGet(STEPS - mine.get());
            return result;
        };
        try {
            List<CompletableFuture<R>> running = items.stream()
                    .map(item -> CompletableFuture.supplyAsync(() -> one.apply(item), pool))
                    .toList();
            return running.stream().map(CompletableFuture::join).toList();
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
}
