package dragpass.window;

import dragpass.controls.Bench;
import dragpass.desk.Desk;
import dragpass.desk.Documents;
import dragpass.desk.Preferences;
import dragpass.desk.ScriptedDialogs;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.screen.FigureView;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window, on a headless screen, with scripted dialogs. */
public abstract class WindowTestBase extends ApplicationTest {
    private static final int PATIENCE_S = 180;

    protected final ScriptedDialogs dialogs = new ScriptedDialogs();

    @TempDir
    protected Path scratch;

    private MainWindow window;

    /** Opens a new window on an input, as if the program had been started again. */
    protected void open(Path input) {
        closeWindow();
        interact(() -> {
            window = new MainWindow(new Stage(), dialogs, new Preferences(scratch.resolve("home")));
            window.show(input);
        });
        settle();
    }

    @AfterEach
    protected void closeWindow() {
        if (window != null) {
            interact(() -> {
                dialogs.answers.clear();
                dialogs.answers.add("Discard");
                window.close();
                dialogs.answers.clear();
            });
            window = null;
        }
    }

    protected Bench bench() {
        return window.bench().orElseThrow();
    }

    protected Desk desk() {
        return bench().desk();
    }

    protected Documents documents() {
        return window.documents();
    }

    /** Waits until background work is over and every view shows the present session. */
    protected void settle() {
        BooleanSupplier settled =
                () -> window.jobs().activityProperty().getValue().isEmpty()
                        && window.bench().map(bench -> bench.desk().isSettled()).orElse(true);
        try {
            for (int round = 0; round < 2; round++) {
                WaitForAsyncUtils.waitForFxEvents();
                WaitForAsyncUtils.waitFor(
                        PATIENCE_S,
                        TimeUnit.SECONDS,
                        () -> WaitForAsyncUtils.asyncFx(settled::getAsBoolean).get());
            }
        } catch (java.util.concurrent.TimeoutException stuck) {
            throw new AssertionError("the window did not settle", stuck);
        }
    }

    /** The view in the pane of this name. */
    protected FigureView view(String pane) {
        return lookup("#" + pane + "-view").query();
    }

    /** The line or points with this label in a pane's plot. */
    protected <T extends Layer> T layer(String pane, String label, Class<T> type) {
        return ((Plot) view(pane).figure())
                .layers().stream()
                        .filter(layer -> type.isInstance(layer) && layer.label().equals(label))
                        .map(type::cast)
                        .findFirst()
                        .orElseThrow();
    }

    protected String text(String id) {
        return lookup("#" + id).queryLabeled().getText();
    }
}
