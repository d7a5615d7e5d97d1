package dragpass.desk;

import dragpass.files.Progress;
import dragpass.study.Slow;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Works out {@link Slow} results on a thread of their own, so that nothing else waits for them, and then asks for a redraw. */
final class SlowWork {
    private final Executor ui;
    private final Runnable redraw;
    private final Consumer<Optional<Activity>> show;
    private final ExecutorService worker = Activity.backgroundThread("DragPass field");
    private final Map<String, Job> latest = new ConcurrentHashMap<>();
    private final AtomicInteger unfinished = new AtomicInteger();

    private static final class Job {
        final Object key;
        volatile boolean overtaken;

        Job(Object key) {
            this.key = key;
        }
    }

    SlowWork(Executor ui, Runnable redraw, Consumer<Optional<Activity>> show) {
        this.ui = ui;
        this.redraw = redraw;
        this.show = show;
    }

    /** A progress that also takes slow work. */
    Slow.Runner with(Progress progress) {
        return new Slow.Runner() {
            @Override
            public void step(String task, int done, int total) {
                progress.step(task, done, total);
            }

            @Override
            public void start(String slot, Object key, Consumer<Progress> work) {
                SlowWork.this.start(slot, key, work);
            }
        };
    }

    private synchronized void start(String slot, Object key, Consumer<Progress> work) {
        Job running = latest.get(slot);
        if (worker.isShutdown() || (running != null && running.key.equals(key))) {
            return;
        }
        if (running != null) {
            running.overtaken = true;
        }
        Job job = new Job(key);
        latest.put(slot, job);
        unfinished.incrementAndGet();
        worker.execute(() -> {
            Runnable ending = attempt(job, work);
            latest.remove(slot, job);
            ui.execute(() -> {
                unfinished.decrementAndGet();
                show.accept(Optional.empty());
                ending.run();
            });
        });
    }

    private Runnable attempt(Job job, Consumer<Progress> work) {
        try {
            if (!job.overtaken) {
                work.accept(Activity.reporter(
                        ui,
                        () -> job.overtaken || worker.isShutdown(),
                        step -> show.accept(Optional.of(step).filter(each -> !isIdle()))));
            }
            return redraw;
        } catch (CancellationException overtaken) {
            return () -> {};
        } catch (RuntimeException | OutOfMemoryError bug) {
            return () -> {
                throw bug;
            };
        }
    }

    boolean isIdle() {
        return unfinished.get() == 0;
    }

    synchronized void close() {
        worker.shutdown();
    }
}
