package dragpass.exporting;

import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.files.InputException;
import dragpass.numeric.Words;
import dragpass.session.NamedFigure;
import dragpass.session.Views;
import dragpass.telemetry.Pass;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;

/** Keeps the dialog's figure in the session under a name, and brings back one that was kept. */
final class NameBar extends HBox {
    private final Bench bench;
    private final Draft draft;
    private final TextField name = new TextField();
    private final MenuButton kept = new MenuButton();
    private final Button forget;
    private final CheckBox asKept = new CheckBox();
    private final Label said = Controls.label("", "muted");
    private final Consumer<NamedFigure> open;

    /**
     * Makes the bar.
     *
     * @param current the dialog's figure under a name
     * @param undrawn whether there is no figure to keep
     */
    NameBar(
            Bench bench,
            Draft draft,
            Function<String, NamedFigure> current,
            Consumer<NamedFigure> open,
            ObservableValue<Boolean> undrawn) {
        this.bench = bench;
        this.draft = draft;
        this.open = open;
        getStyleClass().add("row");
        name.setId("export-name");
        name.setPromptText("Such as Figure 1");
        name.setAccessibleText("The figure's name");
        name.setPrefColumnCount(12);
        name.textProperty().addListener((property, before, now) -> follow());
        name.setOnAction(event -> {
            event.consume();
            if (!undrawn.getValue()) {
                keep(current);
            }
        });
        Button keep = Controls.button(
                "Keep in the session",
                "It can then be written again, with the others, when the data change",
                () -> keep(current));
        keep.disableProperty().bind(undrawn);
        forget = Controls.button("Forget", "Take the figure of this name out of the session", this::forget);
        kept.setId("export-kept");
        kept.setMinWidth(USE_PREF_SIZE);

        asKept.setId("export-as-kept");
        asKept.setMinWidth(USE_PREF_SIZE);
        asKept.setTooltip(new Tooltip("Untick it to take the pass, ranges, zooms and unit that the window shows now"));
        asKept.setOnAction(
                event -> draft.keptViews.set(named().map(NamedFigure::views).filter(views -> asKept.isSelected())));
        draft.keptViews.addListener((property, before, now) -> follow());
        said.setId("export-said");
        said.setMinWidth(0);
        Label title = new Label("Name");
        title.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(kept, title, name, keep, forget, asKept, said);
        follow();
    }

    /** The name, if the session has a figure of it. */
    Optional<String> keptName() {
        return named().map(NamedFigure::name);
    }

    private Optional<NamedFigure> named() {
        return bench.desk().session().figures().stream()
                .filter(figure -> figure.name().equalsIgnoreCase(name.getText().strip()))
                .findFirst();
    }

    private void keep(Function<String, NamedFigure> current) {
        attempt(() -> {
            NamedFigure figure = current.apply(name.getText().strip());
            boolean replaces = named().isPresent();
            bench.desk().edit("Keep " + figure.name(), session -> session.withFigure(figure));
            draft.keptViews.set(Optional.of(figure.views()));
            return (replaces ? "Replaced " : "Kept ") + figure.name() + ". Save the session to keep it on disk.";
        });
    }

    private void forget() {
        named().ifPresent(gone -> attempt(() -> {
            bench.desk()
                    .edit(
                            "Forget " + gone.name(),
                            session -> session.withFigures(session.figures().stream()
                                    .filter(other -> !other.equals(gone))
                                    .toList()));
            return "Forgot " + gone.name() + ". Undo brings it back.";
        }));
    }

    private void attempt(Supplier<String> action) {
        String answer;
        try {
            answer = action.get();
        } catch (InputException | IllegalArgumentException refused) {
            answer = Words.sentence(String.valueOf(refused.getMessage()));
        }
        follow();
        said.setText(answer);
        said.setTooltip(new Tooltip(answer));
    }

    private void follow() {
        List<NamedFigure> figures = bench.desk().session().figures();
        kept.setText("Named figures (" + figures.size() + ")");
        kept.setDisable(figures.isEmpty());
        kept.getItems()
                .setAll(figures.stream()
                        .map(figure -> Controls.item(
                                figure.name(),
                                () -> attempt(() -> {
                                    open.accept(figure);
                                    name.setText(figure.name());
                                    return "";
                                })))
                        .toList());
        kept.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Controls.item("Write them all…", () -> Exports.writeNamedFigures(bench)));
        Controls.show(forget, named().isPresent());
        Optional<Views> views = draft.keptViews.get();
        Controls.show(asKept, views.isPresent() || named().isPresent());
        asKept.setSelected(views.isPresent());
        asKept.setText(views.or(() -> named().map(NamedFigure::views))
                        .map(Views::pass)
                        .map(pass -> Pass.name(pass) + " and zooms")
                        .orElse("Zooms")
                + " as kept");
        said.setText("");
    }
}
