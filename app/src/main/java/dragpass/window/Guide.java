package dragpass.window;

import static java.nio.charset.StandardCharsets.UTF_8;

import dragpass.controls.Controls;
import dragpass.controls.Form;
import dragpass.controls.Styles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.HBox;
import javafx.stage.Modality;
import javafx.stage.Stage;

/** The one-page guide of the Help menu. Its text is a resource: "# " starts a heading, and a tab parts a key from its meaning. */
final class Guide {
    private static final double COLUMN_PX = 470;

    private Guide() {}

    static void show(Stage owner) {
        HBox columns = new HBox(28);
        for (String column : text().split("\n---\n", -1)) {
            Form form = new Form();
            form.setPrefWidth(COLUMN_PX);
            form.setMinWidth(COLUMN_PX);
            column.lines().filter(line -> !line.isBlank()).forEach(line -> {
                int tab = line.indexOf('\t');
                if (line.startsWith("# ")) {
                    form.heading(line.substring(2));
                } else if (tab < 0) {
                    form.wide(Controls.paragraph(line));
                } else {
                    form.row(line.substring(0, tab), Controls.paragraph(line.substring(tab + 1)));
                }
            });
            columns.getChildren().add(form);
        }
        columns.getStyleClass().add("guide");
        Dialog<ButtonType> dialog = new Dialog<>();
        Styles.adopt(dialog, owner, "DragPass guide");
        dialog.initModality(Modality.NONE);
        dialog.getDialogPane().setContent(columns);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.show();
    }

    private static String text() {
        try (InputStream in = Objects.requireNonNull(Guide.class.getResourceAsStream("guide.txt"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
