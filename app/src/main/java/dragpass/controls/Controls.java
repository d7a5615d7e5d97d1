package dragpass.controls;

import dragpass.desk.Desk;
import dragpass.session.Session;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/**
 * Controls that report only what the user does. Setting one from the model never echoes back as an edit.
 */
public final class Controls {
    private Controls() {}

    public static Button button(String text, String tip, Runnable action) {
        Button button = new Button(text);
        button.setTooltip(new Tooltip(tip));
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** A label that wraps rather than being cut short. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A tick box that follows one part of the session. */
    public static CheckBox check(Desk desk, String text, Predicate<Session> read, Consumer<Boolean> chosen) {
        CheckBox box = new CheckBox(text);
        desk.follow(read::test, box::setSelected);
        box.setOnAction(event -> {
            chosen.accept(box.isSelected());
            box.setSelected(read.test(desk.session()));
        });
        return box;
    }

    /** A drop-down list that follows one part of the session. */
    public static <T> ComboBox<T> choice(
            Desk desk, List<T> options, Function<T, String> label, Function<Session, T> read, Consumer<T> chosen) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(options));
        box.setVisibleRowCount(Math.min(options.size(), 20));
        labelOptions(box, label);
        desk.follow(read, box::setValue);
        box.valueProperty().addListener((property, before, now) -> {
            if (now != null && !now.equals(read.apply(desk.session()))) {
                chosen.accept(now);
            }
        });
        return box;
    }

    public static <T> void labelOptions(ComboBox<T> box, Function<T, String> label) {
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T option) {
                return option == null ? "" : label.apply(option);
            }

            @Override
            public T fromString(String text) {
                return box.getValue();
            }
        });
        // A new converter alone leaves the old words on the closed box.
        box.setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T option, boolean empty) {
                super.updateItem(option, empty);
                setText(option == null ? box.getPromptText() : label.apply(option));
            }
        });
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** Hides a node and gives up its room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }
}
