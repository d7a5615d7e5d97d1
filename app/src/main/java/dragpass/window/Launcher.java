package dragpass.window;

import dragpass.desk.Dialogs;
import dragpass.desk.HeadStart;
import dragpass.desk.Preferences;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;

/** Starts JavaFX and the workbench, or says why it cannot. */
public final class Launcher {
    /** Held, because the logging system forgets the level of a logger that nobody holds. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private static final String PULSE_RATE = "javafx.animation.pulse";

    private Launcher() {}

    /** Returns when the window is closed; or at once, with the reason and its remedy, if no window can open. */
    public static Optional<String> showAndWait(Path input) {
        boolean linux = System.getProperty("os.name").toLowerCase(Locale.ROOT).contains("linux");
        if (linux
                && System.getenv().getOrDefault("DISPLAY", "").isBlank()
                && System.getProperty("glass.platform") == null) {
            return Optional.of(
                    "there is no display (DISPLAY is not set). Run it on a desktop, or connect with 'ssh -X'.");
        }
        try {
            start(input).join().closed().join();
            return Optional.empty();
        } catch (CompletionException failure) {
            return Optional.of(obstacle(Objects.requireNonNullElse(failure.getCause(), failure), linux));
        }
    }

    static CompletableFuture<MainWindow> start(Path input) {
        // JavaFX warns that it is on the class path, which is intended and means nothing to a user.
        JAVAFX_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));

        // At the usual 60 pulses a second, a finished refit would wait longer for its frame than it took to make.
        System.getProperties().putIfAbsent(PULSE_RATE, "500");
        // Five views and the inspector change at once, and regions that are merged overlap and are rendered twice.
        System.getProperties().putIfAbsent("prism.dirtyregioncount", "15");
        // In software, a plain background is filled sooner than a picture of it is stretched.
        System.getProperties().putIfAbsent("prism.disableRegionCaching", "true");
        HeadStart begun = HeadStart.on(input);
        return CompletableFuture.supplyAsync(() -> open(input, begun), task -> {
            try {
                Platform.startup(task);
            } catch (RuntimeException | LinkageError failure) {
                throw new CompletionException(failure);
            }
        });
    }

    private static MainWindow open(Path input, HeadStart begun) {
        // The toolkit has read it by now, and the animation timer would announce it on the console.
        System.clearProperty(PULSE_RATE);
        Stage stage = new Stage();
        FxDialogs dialogs = new FxDialogs(stage);
        MainWindow window = new MainWindow(stage, dialogs, Preferences.ofUser());
        window.documents().expect(begun);
        window.show(input);
        Thread.currentThread().setUncaughtExceptionHandler(bugReporter(dialogs));
        return window;
    }

    private static Thread.UncaughtExceptionHandler bugReporter(Dialogs dialogs) {
        AtomicBoolean showing = new AtomicBoolean();
        return (thread, bug) -> {
            Logger.getLogger("dragpass").log(Level.SEVERE, "Unexpected failure", bug);
            if (showing.compareAndSet(false, true)) {
                Platform.runLater(() -> {
                    dialogs.error(
                            "DragPass met a fault of its own",
                            "Some views may not have been updated, so do not rely on them. Your choices are safe: save, and open the session again.\n\n"
                                    + bug);
                    showing.set(false);
                });
            }
        };
    }

    private static String obstacle(Throwable failure, boolean linux) {
        String cause = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        if (cause.contains("DISPLAY")) {
            return "the display " + System.getenv("DISPLAY")
                    + " cannot be reached. Run it on a desktop, or connect with 'ssh -X'.";
        }
        return "JavaFX did not start (" + cause + ")."
                + (linux ? " It needs GTK 3: install it, for example with 'sudo apt install libgtk-3-0'." : "");
    }
}
