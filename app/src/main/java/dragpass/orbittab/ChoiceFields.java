package dragpass.orbittab;

import dragpass.controls.Bench;
import dragpass.controls.NumberField;
import dragpass.session.ExosphereChoices;
import dragpass.session.Session;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/** Makes the controls that edit the session's choices for the exosphere and the energy method. */
record ChoiceFields(Bench bench) {

    void edit(String label, UnaryOperator<ExosphereChoices> change) {
        bench.desk().edit(label, session -> session.withExosphere(change));
    }

    <T> void follow(Function<ExosphereChoices, T> part, Consumer<T> show) {
        bench.desk().follow(part.compose(Session::exosphere), show);
    }

    /** An emptied field gives NaN, and a choice that is null shows as empty. */
    NumberField number(
            String name,
            Function<ExosphereChoices, @Nullable Double> read,
            BiFunction<ExosphereChoices, Double, ExosphereChoices> write) {
        NumberField field =
                new NumberField(bench, name, 2, typed -> edit(name, choices -> write.apply(choices, typed)));
        field.setId(id(name));
        field.getStyleClass().add("narrow");
        follow(choices -> Objects.requireNonNullElse(read.apply(choices), Double.NaN), field::show);
        return field;
    }

    /** A day as year-month-day; an emptied field gives empty text. */
    TextField day(
            String name,
            Function<ExosphereChoices, @Nullable String> read,
            BiFunction<ExosphereChoices, String, ExosphereChoices> write) {
        TextField field = new TextField();
        field.setId(id(name));
        field.setAccessibleText(name);
        field.setPromptText("yyyy-mm-dd");
        field.setPrefColumnCount(7);
        Function<ExosphereChoices, String> text = choices -> Objects.requireNonNullElse(read.apply(choices), "");
        Runnable commit = () -> {
            bench.attempt(() ->
                    edit(name, choices -> write.apply(choices, field.getText().strip())));
            field.setText(text.apply(bench.desk().session().exosphere()));
        };
        field.setOnAction(event -> commit.run());
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                commit.run();
            }
        });
        follow(text, field::setText);
        return field;
    }

    static @Nullable Double given(double typed) {
        return Double.isNaN(typed) ? null : typed;
    }

    private static String id(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("\\W+", "-");
    }
}
