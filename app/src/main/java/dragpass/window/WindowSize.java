package dragpass.window;

import dragpass.desk.Preferences;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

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

    /** Centres a dialog on its owner and within the screen, also if the owner is still finding its place. */
    static void keepOver(Window dialog, Window owner) {
        Runnable centre = () -> {
            Rectangle2D screen = Screen.getScreensForRectangle(
                            owner.getX() + owner.getWidth() / 2, owner.getY() + owner.getHeight() / 2, 1, 1)
                    .stream()
                    .findFirst()
                    .orElse(Screen.getPrimary())
                    .getVisualBounds();
            dialog.setX(within(
                    owner.getX() + (owner.getWidth() - dialog.getWidth()) / 2,
                    screen.getMinX(),
                    screen.getMaxX() - dialog.getWidth()));
            dialog.setY(within(
                    owner.getY() + (owner.getHeight() - dialog.getHeight()) / 2,
                    screen.getMinY(),
                    screen.getMaxY() - dialog.getHeight()));
        };
        ChangeListener<Number> moved = (property, before, now) -> centre.run();
        List<ReadOnlyDoubleProperty> bounds =
                List.of(owner.xProperty(), owner.yProperty(), owner.widthProperty(), owner.heightProperty());
        bounds.forEach(bound -> bound.addListener(moved));
        dialog.addEventHandler(
                WindowEvent.WINDOW_HIDDEN, event -> bounds.forEach(bound -> bound.removeListener(moved)));
        Platform.runLater(centre);
    }

    private static double within(double wantedPx, double leastPx, double mostPx) {
        return Math.max(leastPx, Double.isNaN(wantedPx) ? (leastPx + mostPx) / 2 : Math.min(wantedPx, mostPx));
    }
}
