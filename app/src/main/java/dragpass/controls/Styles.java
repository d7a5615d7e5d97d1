package dragpass.controls;

import java.util.Objects;
import javafx.scene.control.Dialog;
import javafx.stage.Window;

/** The workbench's look, on top of the theme. */
public final class Styles {
    public static final String SHEET =
            Objects.requireNonNull(Styles.class.getResource("workbench.css")).toExternalForm();

    private Styles() {}

    /** Makes a dialog belong to the window, and look like it. */
    public static void adopt(Dialog<?> dialog, Window owner, String title) {
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane().getStylesheets().add(SHEET);
    }
}
