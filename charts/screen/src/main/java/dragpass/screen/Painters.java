package dragpass.screen;

import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;

/** Threads that paint rasters while JavaFX lays out the rest of a frame. The common pool may be busy for minutes with a campaign. */
final class Painters {
    private static final int MOST_THREADS = 4;

    private static final Deque<Runnable> WAITING = new ConcurrentLinkedDeque<>();
    private static final Executor THREADS = Executors.newFixedThreadPool(
            Math.max(1, Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors() - 1)), work -> {
                Thread thread = new Thread(work, "DragPass painter");
                thread.setDaemon(true);
                return thread;
            });

    private Painters() {}

    static FutureTask<Void> begin(Runnable painting) {
        FutureTask<Void> task = new FutureTask<>(painting, null);
        WAITING.add(task);
        THREADS.execute(() -> Optional.ofNullable(WAITING.pollFirst()).ifPresent(Runnable::run));
        return task;
    }

    /** The caller paints too, from the other end of the queue. */
    static void finish(FutureTask<Void> task) {
        for (Runnable other = WAITING.pollLast(); other != null; other = WAITING.pollLast()) {
            other.run();
        }
        try {
            task.get();
        } catch (ExecutionException bug) {
            throw new IllegalStateException(bug.getCause());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }
}
