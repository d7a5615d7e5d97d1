package dragpass.window;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import dragpass.desk.Desk;
import dragpass.screen.FigureView;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import javafx.stage.Window;

/** The workbench as the launcher starts it, with a stopwatch that stops when a frame has been rendered. */
final class BenchedWindow {
    private final MainWindow window;
    private final Scene scene;
    private final long firstFrameMs;
    private final Random pause = new Random(1);
    private CompletableFuture<Long> awaited;

    BenchedWindow(Path input) {
        window = Launcher.start(input).join();
        scene = onUi(() -> Window.getWindows().get(0).getScene());
        timeToFrame(() -> scene.addPostLayoutPulseListener(this::pulsed));
        firstFrameMs = System.currentTimeMillis();
    }

    /** The shell passes the moment at which it started the process. */
    void reportStart() {
        System.out.printf(
                Locale.ROOT,
                "Start to first full frame: %.2f s%n",
                (firstFrameMs - Long.getLong("started", firstFrameMs)) / 1e3);
        if (onUi(() -> desk().workbook().isPartial())) {
            while (onUi(() -> desk().workbook().isPartial() || !desk().isSettled())) {
                java.util.concurrent.locks.LockSupport.parkNanos(100_000_000);
            }
            System.out.printf(
                    Locale.ROOT,
                    "Start to every pass reduced: %.1f s%n",
                    (System.currentTimeMillis() - Long.getLong("started", firstFrameMs)) / 1e3);
        }
    }

    Desk desk() {
        return window.bench().orElseThrow().desk();
    }

    FigureView view(String pane) {
        return onUi(() -> (FigureView) scene.lookup("#" + pane + "-view"));
    }

    <T> T onUi(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }

    /** Milliseconds from an action until the frame that shows all its results has left the render thread. */
    double timeToFrame(Runnable action) {
        // A hand does not move in step with the frames.
        java.util.concurrent.locks.LockSupport.parkNanos(pause.nextInt(16_000_000));
        CompletableFuture<Long> done = new CompletableFuture<>();
        long start = System.nanoTime();
        Platform.runLater(() -> {
            action.run();
            awaited = done;
            Platform.requestNextPulse();
        });
        return (done.join() - start) / 1e6;
    }

    private void pulsed() {
        CompletableFuture<Long> done = awaited;
        if (done != null
                && window.bench().filter(bench -> bench.desk().isSettled()).isPresent()) {
            awaited = null;
            // Queued after this pulse's own painting.
            Platform.runLater(() -> Toolkit.getToolkit()
                    .addRenderJob(new RenderJob(() -> done.complete(System.nanoTime())))
                    .isDone());
        } else if (done != null) {
            Platform.requestNextPulse();
        }
    }

    static Void mouse(FigureView view, EventType<MouseEvent> type, Point2D local) {
        Point2D at = view.localToScene(local);
        view.fireEvent(new MouseEvent(
                type,
                at.getX(),
                at.getY(),
                0,
                0,
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                true,
                false,
                false,
                false,
                false,
                false,
                new PickResult(view, at.getX(), at.getY())));
        return null;
    }
}
