package dragpass.importing;

import dragpass.archive.RawChoices;
import dragpass.controls.Controls;
import dragpass.desk.TypedNumber;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/** Drop-down lists whose values are only read when the dialog closes. */
final class Picker {
    private Picker() {}

    static <T> ComboBox<T> of(String purpose, List<T> options, Function<T, String> label) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(options));
        box.setAccessibleText(purpose);
        box.setVisibleRowCount(16);
        Controls.labelOptions(box, label);
        return box;
    }

    /** A convention, which may be left to the data. */
    static <T extends Enum<T>> ComboBox<Optional<T>> convention(
            String purpose, String what, T[] all, @Nullable T chosen) {
        ComboBox<Optional<T>> box = of(
                purpose,
                Stream.concat(Stream.of(Optional.<T>empty()), Arrays.stream(all).map(Optional::of))
                        .toList(),
                option -> option.map(RawChoices::word).orElse(what + " that fits"));
        box.setValue(Optional.ofNullable(chosen));
        return box;
    }

    static TextField number(String purpose, @Nullable Double value) {
        TextField field = new TextField(
                value == null
                        ? ""
                        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
        field.setAccessibleText(purpose);
        field.setPrefColumnCount(7);
        return field;
    }

    static @Nullable Double typed(TextField field) {
        return field.getText().isBlank() ? null : TypedNumber.parse(field.getText());
    }
}
