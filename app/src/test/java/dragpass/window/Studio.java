package dragpass.window;

import dragpass.controls.Bench;
import dragpass.desk.Preferences;
import dragpass.desk.ScriptedDialogs;
import dragpass.session.Views;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.stage.Stage;
import javafx.stage.Window;
import javax.imageio.ImageIO;

/** The real window at 1366 × 768, posed for {@link Pictures}. Each step returns when the views have caught up. */
final class Studio {
    private static final int PATIENCE_S = 100;

    final ScriptedDialogs dialogs = new ScriptedDialogs();
    /** For a picture that needs files of its own. */
    final Path scratch = Path.of(System.getProperty("dragpass.home"), "scratch");

    private MainWindow window;

    Studio() throws IOException {
        Files.createDirectories(scratch);
        Platform.startup(() -> Platform.setImplicitExit(false));
    }

    void open(Path input) {
        onUi(() -> {
            if (window != null) {
                dialogs.answers.add("Discard");
                window.close();
                dialogs.answers.clear();
            }
            List.copyOf(Window.getWindows()).forEach(Window::hide);
            Preferences preferences = new Preferences(scratch.resolve("home"));
            preferences.put(Map.of("width", 1366, "height", 768, "dark", Boolean.getBoolean("dark")));
            window = new MainWindow(new Stage(), dialogs, preferences);
            window.show(input);
            return null;
        });
        await(() -> window.bench().isPresent());
    }

    void act(Consumer<Bench> action) {
        onUi(() -> {
            action.accept(window.bench().orElseThrow());
            return null;
        });
        await(() -> true);
    }

    void view(UnaryOperator<Views> change) {
        act(bench -> bench.desk().view(change));
    }

    /** Works a control of the topmost window, once it is there. */
    @SuppressWarnings("unchecked")
    <T extends Node> void on(String selector, Consumer<T> action) {
        await(() -> top().lookup(selector) != null);
        act(bench -> action.accept((T) top().lookup(selector)));
    }

    void type(String selector, String text) {
        on(selector, (TextInputControl field) -> field.setText(text));
    }

    void awaitText(String selector, String words) {
        await(() -> {
            Node node = top().lookup(selector);
            return (node instanceof TextInputControl field && field.getText().contains(words))
                    || (node instanceof Labeled label && label.getText().contains(words));
        });
    }

    /** Until the condition holds and the window has been idle for a while. */
    void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_S);
        for (int calm = 0; calm < 3; ) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
            calm = onUi(() -> condition.getAsBoolean() && isIdle()) ? calm + 1 : 0;
            if (System.nanoTime() > deadline || !dialogs.errors.isEmpty()) {
                throw new IllegalStateException("the window did not get there: " + dialogs.errors);
            }
        }
    }

    private boolean isIdle() {
        return window.jobs().activityProperty().getValue().isEmpty()
                && window.bench().map(bench -> bench.desk().isSettled()).orElse(true);
    }

    /** Writes the topmost window, which is the dialog if one is open. */
    void photograph(Path file) throws IOException {
        await(() -> true);
        Image shot = onUi(() -> top().snapshot(null));
        int width = (int) shot.getWidth();
        int height = (int) shot.getHeight();
        int[] argb = new int[width * height];
        shot.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, width, height, argb, 0, width);
        ImageIO.write(picture, "png", file.toFile());
    }

    private static Scene top() {
        List<Window> stages = Window.getWindows().filtered(Stage.class::isInstance);
        return stages.get(stages.size() - 1).getScene();
    }

    private static <T> T onUi(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }
}
