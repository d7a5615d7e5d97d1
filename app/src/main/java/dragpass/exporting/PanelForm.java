package dragpass.exporting;

import dragpass.controls.Controls;
import dragpass.controls.Form;
import dragpass.controls.Icon;
import dragpass.desk.TypedNumber;
import dragpass.export.Finishing;
import dragpass.figure.Axis;
import dragpass.files.InputException;
import dragpass.numeric.Words;
import dragpass.plots.FigureKind;
import dragpass.session.AxisEdits;
import dragpass.session.FigureEdits;
import dragpass.session.FigureEdits.Legend;
import dragpass.session.FigureEdits.Side;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The axes, legend and series of one panel. */
final class PanelForm extends VBox {
    private final Draft draft;
    private final ComboBox<Integer> panel = new ComboBox<>();
    private final ScrollPane fields = new ScrollPane();
    private Map<FigureKind, Finishing> offered = Map.of();

    /** What the fields were made for. They are made again only when it changes, which typing in them does not do. */
    private List<?> madeFor = List.of();

    private @Nullable FigureEdits typed;

    PanelForm(Draft draft) {
        super(6);
        this.draft = draft;
        panel.setId("export-panel");
        panel.setAccessibleText("The panel to finish");
        panel.setMinWidth(0);
        panel.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(panel, Priority.ALWAYS);
        panel.setOnAction(event -> Optional.ofNullable(panel.getValue()).ifPresent(draft.selected::set));
        HBox bar = new HBox(
                panel,
                Icon.UP.button("Move this panel earlier", () -> draft.moveSelected(-1)),
                Icon.DOWN.button("Move this panel later", () -> draft.moveSelected(1)),
                Icon.CROSS.button("Take this panel off the page", () -> draft.remove(draft.selected.get())));
        bar.getStyleClass().add("row");
        bar.disableProperty().bind(Bindings.isEmpty(draft.panels));
        fields.setFitToWidth(true);
        fields.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        fields.setPrefHeight(100);
        setVgrow(fields, Priority.ALWAYS);
        getChildren().addAll(bar, fields);
        draft.panels.addListener((InvalidationListener) list -> follow());
        draft.selected.addListener((property, before, now) -> follow());
    }

    /** What each figure has to change, which is known only once it has been worked out. */
    void offer(Map<FigureKind, Finishing> finishings) {
        offered = finishings;
        follow();
    }

    private void follow() {
        List<FigureKind> kinds = draft.kinds();
        int index = draft.selected.get();
        Finishing finishing = index < kinds.size() ? offered.get(kinds.get(index)) : null;
        FigureEdits edits = index < kinds.size() ? draft.edits().get(index) : null;
        List<?> wanted = List.of(kinds, index, finishing == null ? "" : List.of(finishing.axes(), finishing.series()));
        if (wanted.equals(madeFor) && Objects.equals(edits, typed)) {
            return;
        }
        madeFor = wanted;
        typed = edits;
        var action = panel.getOnAction();
        panel.setOnAction(null);
        Controls.labelOptions(
                panel,
                k -> k < kinds.size() ? Draft.letter(k) + " " + kinds.get(k).title() : "");
        panel.getItems().setAll(IntStream.range(0, kinds.size()).boxed().toList());
        panel.setValue(index);
        panel.setOnAction(action);
        fields.setContent(finishing == null || edits == null ? null : form(finishing, finishing.bearing(edits)));
    }

    private Form form(Finishing finishing, FigureEdits edits) {
        Consumer<UnaryOperator<FigureEdits>> edit = change -> draft.editSelected(before -> {
            FigureEdits after = change.apply(finishing.bearing(before));
            typed = after;
            return after;
        });
        Form form = new Form();
        form.setStyle("-fx-padding: 0 10 4 1");
        finishing
                .axes()
                .forEach((side, axis) -> addAxis(
                        form,
                        finishing,
                        side,
                        axis,
                        edits.on(side),
                        change -> edit.accept(all -> all.with(side, change))));

        form.heading("Legend and series");
        ComboBox<Legend> legend = new ComboBox<>(FXCollections.observableArrayList(Legend.values()));
        legend.setId("export-legend");
        Controls.labelOptions(
                legend, place -> Words.sentence(place.word().replace('-', ' ')).replace(".", ""));
        legend.setValue(edits.legend());
        legend.valueProperty().addListener((property, before, now) -> edit.accept(all -> all.withLegend(now)));
        CheckBox notes = tick("notes", "Notes", edits.notes(), on -> edit.accept(all -> all.withNotes(on)));
        Controls.show(notes, !finishing.figure().caption().notes().isEmpty());
        form.row("Legend", legend, notes);
        finishing.series().forEach(series -> form.wide(seriesRow(series, finishing.inLegend(series), edits, edit)));

        Button undo = Controls.button(
                "Undo these changes",
                "Back to the figure as the window shows it",
                () -> draft.editSelected(all -> FigureEdits.NONE));
        form.wide(undo);
        return form;
    }

    private static void addAxis(
            Form form,
            Finishing finishing,
            Side side,
            Axis axis,
            AxisEdits edits,
            Consumer<UnaryOperator<AxisEdits>> edit) {
        String name = switch (side) {
            case X -> "X";
            case Y -> "Y";
            case RIGHT -> "Right";
            case COLOUR -> "Colour";
        };
        form.heading(name + ": " + axis.label());
        String hint = axis.scale() == Axis.Scale.DATE ? "yyyy-mm-dd" : "auto";
        TextField from = field(
                side.word() + "-min",
                "Least " + axis.label(),
                edits.from(),
                hint,
                text -> edit.accept(before -> before.withLimits(limit(text), before.to())));
        TextField to = field(
                side.word() + "-max",
                "Greatest " + axis.label(),
                edits.to(),
                hint,
                text -> edit.accept(before -> before.withLimits(before.from(), limit(text))));
        boolean usuallyLog = axis.scale() == Axis.Scale.LOG;
        CheckBox log = tick(
                side.word() + "-log",
                "Log",
                edits.scale() == AxisEdits.Scale.AUTOMATIC ? usuallyLog : edits.scale() == AxisEdits.Scale.LOG,
                on -> edit.accept(before -> before.withScale(
                        on == usuallyLog
                                ? AxisEdits.Scale.AUTOMATIC
                                : on ? AxisEdits.Scale.LOG : AxisEdits.Scale.LINEAR)));
        Controls.show(log, finishing.takesScale(side));
        form.row("Limits", from, new Label("to"), to, log);
        if (finishing.takesLabel(side)) {
            form.row(
                    "Label",
                    field(
                            side.word() + "-label",
                            "Label of " + axis.label(),
                            edits.label(),
                            axis.quantity(),
                            text -> edit.accept(before -> before.withLabel(text))));
        }
    }

    private static HBox seriesRow(
            String series, boolean inLegend, FigureEdits edits, Consumer<UnaryOperator<FigureEdits>> edit) {
        String id = series.replaceAll("\\W", "");
        CheckBox shown = tick(
                "show-" + id,
                "",
                !edits.hidden().contains(series),
                on -> edit.accept(all -> all.withHidden(series, !on)));
        shown.setAccessibleText("Show " + series);
        shown.setTooltip(new Tooltip("Show " + series));
        TextField label = field(
                "label-" + id,
                "Label of " + series,
                edits.renamed().getOrDefault(series, inLegend ? series : ""),
                series + " (not in the legend)",
                text -> edit.accept(all -> all.withLabel(series, text.isBlank() && !inLegend ? series : text)));
        label.disableProperty().bind(shown.selectedProperty().not());
        HBox row = new HBox(shown, label);
        row.getStyleClass().add("row");
        return row;
    }

    /** A decimal comma becomes a point. Anything else is a date, or is refused in the preview. */
    private static String limit(String text) {
        try {
            TypedNumber.parse(text);
            return text.replace(',', '.').replace('−', '-');
        } catch (InputException notANumber) {
            return text;
        }
    }

    private static TextField field(String id, String purpose, String text, String hint, Consumer<String> typedIn) {
        TextField field = new TextField(text);
        field.setId("export-" + id);
        field.setAccessibleText(purpose);
        field.setPromptText(hint);
        field.setPrefColumnCount(4);
        HBox.setHgrow(field, Priority.ALWAYS);
        field.textProperty().addListener((property, before, now) -> typedIn.accept(now));
        return field;
    }

    private static CheckBox tick(String id, String text, boolean on, Consumer<Boolean> ticked) {
        CheckBox box = new CheckBox(text);
        box.setId("export-" + id);
        box.setMinWidth(USE_PREF_SIZE);
        box.setSelected(on);
        box.selectedProperty().addListener((property, before, now) -> ticked.accept(now));
        return box;
    }
}
