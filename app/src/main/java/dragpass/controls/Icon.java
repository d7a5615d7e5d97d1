package dragpass.controls;

import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.SVGPath;

/** Small line icons on a 12-pixel grid. They are paths, so that they need no font and stay sharp. */
public enum Icon {
    PREVIOUS("M8 1.5L3.5 6L8 10.5"),
    NEXT("M4 1.5L8.5 6L4 10.5"),
    UP("M6 11V1.5M2 5.5L6 1.5L10 5.5"),
    DOWN("M6 1V10.5M2 6.5L6 10.5L10 6.5"),
    PLAY("M3 1.5L10 6L3 10.5Z"),
    PAUSE("M3.5 1.5V10.5M8.5 1.5V10.5"),
    ACCEPTED("M1.5 6.5L4.5 9.5L10.5 2.5"),
    AGAIN("M10.3 7.3A4.5 4.5 0 1 1 9.6 3.3M10.3 0.8V3.8H7.3"),
    CROSS("M2.5 2.5L9.5 9.5M9.5 2.5L2.5 9.5"),
    EDITED("M1.5 10.5L2.2 7.8L8.5 1.5L10.5 3.5L4.2 9.8Z"),
    WARNING("M6 1L11.5 11H0.5ZM6 4.8V7.4M6 9.1V9.2"),
    NOTE("M1.5 3H10.5M1.5 6H10.5M1.5 9H7"),
    OVERLAID("M1 8C4 0 6 0 11 8M1 11C5 5 7 5 11 11"),
    ENLARGE("M7.5 1.5H10.5V4.5M10.5 1.5L7 5M4.5 10.5H1.5V7.5M1.5 10.5L5 7"),
    MORE("M1.5 5.6V6.4M6 5.6V6.4M10.5 5.6V6.4");

    private final String path;

    Icon(String path) {
        this.path = path;
    }

    public Node node() {
        SVGPath shape = new SVGPath();
        shape.setContent(path);
        shape.getStyleClass().addAll("icon", "icon-" + name().toLowerCase(Locale.ROOT));
        StackPane box = new StackPane(shape);
        box.setMinSize(14, 14);
        box.setMaxSize(14, 14);
        return box;
    }

    public Button button(String purpose, Runnable action) {
        Button button = Controls.button("", purpose, action);
        button.setGraphic(node());
        button.setAccessibleText(purpose);
        button.getStyleClass().add("icon-button");
        return button;
    }
}
