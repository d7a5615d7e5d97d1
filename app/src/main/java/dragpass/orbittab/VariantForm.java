package dragpass.orbittab;

import dragpass.arcfile.Term;
import dragpass.arcfile.Unknown;
import dragpass.arcfile.Variant;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.FigureBoard;
import dragpass.controls.Form;
import dragpass.controls.NumberField;
import dragpass.desk.Desk;
import dragpass.numeric.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The session's choices for all its arcs. It shows what is in force for the selected one, including its file's own. */
final class VariantForm {
    private final Bench bench;
    private final Form form = new Form();
    private final List<Consumer<ArcView>> followers = new ArrayList<>();

    VariantForm(Bench bench) {
        this.bench = bench;
        form.heading("Estimate in each arc");
        form.wide(pairs(Arrays.stream(Unknown.values())
                .map(kind -> check(
                        "estimate-" + kind.code(),
                        kind.label(),
                        variant -> variant.estimates(kind.code()),
                        (variant, on) -> variant.withEstimate(kind.code(), on)))
                .toList()));
        form.wide(singles());
        number(
                "Drag scale every",
                "h",
                "Hours for each drag scale: 24 for daily, 0 for one an arc",
                Variant::dragIntervalH,
                Variant::withDragIntervalH);
        form.heading("Model and data");
        form.wide(pairs(Arrays.stream(Term.values())
                .map(term -> check(
                        "term-" + term.code(),
                        term.label(),
                        variant -> variant.uses(term),
                        (variant, on) -> variant.withTerm(term.code(), on)))
                .toList()));
        number(
                "Scale height",
                "km",
                "Of an exponential atmosphere",
                Variant::scaleHeightKm,
                Variant::withScaleHeightKm);
        Button field = Controls.button(
                "Field…",
                "Use another PDS gravity table",
                () -> bench.dialogs()
                        .chooseFile("Choose a gravity field")
                        .ifPresent(file -> edit(bench, "Gravity field", variant -> variant.withGravityFile(file))));
        number(
                "Gravity degree",
                "",
                "The highest degree of the field",
                Variant::degree,
                (variant, degree) -> variant.withDegree(degree == null ? null : (int) Math.round(degree)),
                field);
        Label fieldName = Controls.paragraph("", "hint");
        followers.add(
                view -> fieldName.setText(Optional.ofNullable(view.inForce().gravityFile())
                        .map(file -> String.valueOf(file.getFileName()))
                        .orElse("The built-in field, of degree 4")));
        form.wide(fieldName);
        comparison();
    }

    Form form() {
        return form;
    }

    void show(ArcView view) {
        form.setDisable(view.files().isEmpty());
        followers.forEach(follower -> follower.accept(view));
    }

    static void edit(Bench bench, String label, UnaryOperator<Variant> change) {
        bench.desk().edit(label, session -> session.withOrbit(orbit -> orbit.withVariant(change)));
    }

    static GridPane pairs(List<CheckBox> boxes) {
        GridPane grid = FigureBoard.grid(2, boxes.toArray(Node[]::new));
        grid.getStyleClass().setAll("form");
        return grid;
    }

    private CheckBox check(
            String id, String label, Predicate<Variant> read, BiFunction<Variant, @Nullable Boolean, Variant> write) {
        CheckBox box = new CheckBox(label);
        box.setId(id);
        followers.add(view -> {
            box.setSelected(read.test(view.inForce()));
            // Going back to what the arc file says withdraws the choice, and so finds the earlier solution again.
            box.setOnAction(event -> edit(
                    bench,
                    label,
                    variant ->
                            write.apply(variant, box.isSelected() == read.test(view.own()) ? null : box.isSelected())));
        });
        return box;
    }

    private void number(
            String label,
            String unit,
            String purpose,
            Function<Variant, @Nullable Number> read,
            BiFunction<Variant, @Nullable Double, Variant> write,
            Node... more) {
        NumberField field = new NumberField(
                bench,
                purpose + ". Leave it empty to follow each arc file",
                2,
                value -> edit(bench, label, variant -> write.apply(variant, Double.isNaN(value) ? null : value)));
        field.setId(label.toLowerCase(Locale.ROOT).replace(' ', '-') + "-of-arcs");
        followers.add(view -> {
            field.show(Optional.ofNullable(read.apply(view.choices().variant()))
                    .map(Number::doubleValue)
                    .orElse(Double.NaN));
            field.setPromptText(Optional.ofNullable(read.apply(view.own()))
                    .map(own -> own.toString().replaceFirst("\\.0$", ""))
                    .orElse(""));
        });
        form.row(
                label,
                Stream.concat(Stream.of(field, new Label(unit)), Arrays.stream(more))
                        .toArray(Node[]::new));
    }

    /** The parameters that have been held one by one. */
    private Node singles() {
        VBox rows = new VBox();
        followers.add(view -> {
            Variant chosen = view.choices().variant();
            rows.getChildren()
                    .setAll(Stream.concat(
                                    chosen.values().keySet().stream(),
                                    chosen.estimate().keySet().stream()
                                            .filter(name -> !name.equals(
                                                    Unknown.of(name).code())))
                            .distinct()
                            .map(name -> {
                                Hyperlink release = new Hyperlink("Release");
                                release.setId("release-" + name);
                                release.setAccessibleText("Release " + name);
                                release.setOnAction(event -> edit(
                                        bench,
                                        "Release " + name,
                                        variant ->
                                                variant.withEstimate(name, null).withValue(name, null)));
                                HBox row = new HBox(
                                        new Label(name
                                                + (view.inForce().estimates(name) ? " estimated" : " held")
                                                + Optional.ofNullable(
                                                                chosen.values().get(name))
                                                        .map(value -> " at " + Digits.significant(value, 4))
                                                        .orElse("")),
                                        release);
                                row.getStyleClass().add("row");
                                return row;
                            })
                            .toList());
        });
        return rows;
    }

    private void comparison() {
        Desk desk = bench.desk();
        Button keep = Controls.button(
                "Keep to compare",
                "Keep the present choices as a second solution, and go on to change them",
                () -> desk.edit(
                        "Keep to compare",
                        session -> session.withOrbit(orbit -> orbit.withComparison(orbit.variant()))));
        keep.setId("arc-keep");
        Button forget = Controls.button(
                "Forget",
                "Stop comparing",
                () -> desk.edit("Stop comparing", session -> session.withOrbit(orbit -> orbit.withComparison(null))));
        Button reset = Controls.button(
                "Reset choices",
                "Go back to what each arc file says",
                () -> edit(bench, "Reset the orbit choices", variant -> Variant.NONE));
        Label kept = Controls.paragraph("", "hint");
        followers.add(view -> {
            Variant compared = view.choices().comparedWith();
            forget.setDisable(compared == null);
            reset.setDisable(view.choices().variant().equals(Variant.NONE));
            kept.setText(compared == null ? "" : "Compared with: " + compared.describe() + ".");
        });
        HBox buttons = new HBox(keep, forget, reset);
        buttons.getStyleClass().add("row");
        form.heading("Robustness");
        form.wide(buttons);
        form.wide(kept);
    }
}
