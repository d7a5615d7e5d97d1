package dragpass.window;

import dragpass.desk.Preferences;
import java.util.Map;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** The window's size: as it was left last time, within what the screen allows. */
final class WindowSize {
    private static final double USUAL_WIDTH_PX = 1500;
    private static final double USUAL_HEIGHT_PX = 900;
    private static final double LEAST_WIDTH_PX = 1000;
    private static final double LEAST_HEIGHT_PX = 600;

    private WindowSize() {}

    static void restore(Stage stage, Preferences preferences) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double widthPx =
                Math.min(screen.getWidth(), Math.max(LEAST_WIDTH_PX, preferences.number("width", USUAL_WIDTH_PX)));
        double heightPx =
                Math.min(screen.getHeight(), Math.max(LEAST_HEIGHT_PX, preferences.number("height", USUAL_HEIGHT_PX)));
        Runnable place = () -> {
            stage.setX(screen.getMinX() + (screen.getWidth() - widthPx) / 2);
            stage.setY(screen.getMinY() + (screen.getHeight() - heightPx) / 2);
            stage.setWidth(widthPx);
            stage.setHeight(heightPx);
        };
        place.run();
        // Under some window managers GTK reports its default size as the window appears, and JavaFX then keeps that.
        stage.setOnShown(event -> Platform.runLater(() -> {
            place.run();
            stage.setMinWidth(Math.min(LEAST_WIDTH_PX, screen.getWidth()));
            stage.setMinHeight(Math.min(LEAST_HEIGHT_PX, screen.getHeight()));
            stage.setMaximized(preferences.isOn("maximised"));
        }));
    }

    static void remember(Stage stage, Preferences preferences) {
        preferences.put(
                stage.isMaximized()
                        ? Map.of("maximised", true)
                        : Map.of(
                                "maximised",
                                false,
                                "width",
                                Math.round(stage.getWidth()),
                                "height",
                                Math.round(stage.getHeight())));
    }
}
