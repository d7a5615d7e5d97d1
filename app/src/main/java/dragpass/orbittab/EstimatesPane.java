package dragpass.orbittab;

import dragpass.arcfile.Unknown;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.desk.TypedNumber;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.orbit.Parameter;
import dragpass.orbit.Solution;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The parameters of the selected arc, any of which can be held. */
final class EstimatesPane extends VBox {
    private record Line(Solution.Found found, String compared) {
        Parameter parameter() {
            return found.parameter();
        }
    }

    private final TableView<Line> table = new TableView<>();
    private final TableColumn<Line, String> compared = column("Comparison", 0.33, Line::compared);
    private final Label heading = Controls.label("Estimates", "figure-heading");

    EstimatesPane(Bench bench) {
        table.setId("arc-estimates");
        table.setAccessibleText("The estimates of this arc");
        table.setPlaceholder(Controls.label("No estimates", "muted"));

        table.getColumns()
                .setAll(List.of(
                        column("Parameter", 0.26, line -> line.parameter().name()),
                        column(
                                "Value",
                                0.41,
                                line -> (text(line.found().estimate()) + " "
                                                        + line.parameter()
                                                                .kind()
                                                                .unit())
                                                .strip()
                                        + (line.parameter().estimated() ? "" : ", held")),
                        compared));
        TextField value = new TextField();
        value.setId("hold-value");
        value.setPromptText("a priori");
        value.setAccessibleText("The value to hold it at; empty for its a priori value");
        value.getStyleClass().add("number-field");
        Button hold = Controls.button(
                "Hold at",
                "Hold the selected parameter fixed in every arc, at this value or else at its a priori one",
                () -> bench.attempt(() -> {
                    String name = table.getSelectionModel()
                            .getSelectedItem()
                            .parameter()
                            .name();
                    VariantForm.edit(
                            bench,
                            "Hold " + name,
                            variant -> variant.withEstimate(name, false)
                                    .withValue(
                                            name,
                                            value.getText().isBlank() ? null : TypedNumber.parse(value.getText())));
                    value.clear();
                }));
        hold.setId("hold");
        hold.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        value.setOnAction(event -> hold.fire());
        Label detail = Controls.label("", "hint");
        detail.textProperty()
                .bind(table.getSelectionModel()
                        .selectedItemProperty()
                        .map(line -> ("A priori " + text(line.parameter().aPriori()) + "; "
                                        + line.parameter().remark())
                                .replaceFirst("; $", ""))
                        .orElse("Sigmas are formal, and model errors are usually larger."));
        HBox bar = new HBox(heading, Controls.spacer(), hold, value);
        bar.getStyleClass().add("row");
        VBox.setVgrow(table, Priority.ALWAYS);
        getChildren().addAll(bar, table, detail);
        getStyleClass().addAll("stack", "estimates");
        setMinSize(0, 0);
    }

    /** Its share is of the table's width, less the scroll bar. */
    private TableColumn<Line, String> column(String title, double share, Function<Line, String> text) {
        TableColumn<Line, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.prefWidthProperty().bind(table.widthProperty().subtract(16).multiply(share));
        column.setSortable(false);
        return column;
    }

    private static String text(Estimate estimate) {
        if (Math.abs(estimate.value()) >= 1e4) {
            // A position reads better without a power of ten.
            return Digits.fixed(estimate.value(), 2)
                    + (Double.isNaN(estimate.sigma()) ? "" : " ± " + Digits.fixed(estimate.sigma(), 2));
        }
        return Double.isNaN(estimate.value())
                ? ""
                : estimate.value() == 0 && Double.isNaN(estimate.sigma()) ? "0" : Digits.withSigma(estimate);
    }

    void show(ArcView view) {
        Optional<Solution> other = view.comparison().filter(Solution::converged);
        // Drag comes first, as what the fit is for, and what is held comes last.
        List<Line> lines = view.solution().stream()
                .flatMap(arc -> arc.estimates().stream())
                .sorted(Comparator.comparing(
                                (Solution.Found found) -> !found.parameter().estimated())
                        .thenComparing(found -> found.parameter().kind().compareTo(Unknown.DRAG_SCALE) < 0)
                        .thenComparing(found -> found.parameter().kind()))
                .map(found -> new Line(
                        found,
                        other.map(arc -> text(arc.estimate(found.parameter().name())))
                                .orElse("")))
                .toList();
        if (!lines.equals(table.getItems())) {
            table.getItems().setAll(lines);
        }
        compared.setVisible(other.isPresent());
        table.pseudoClassStateChanged(PseudoClass.getPseudoClass("compared"), other.isPresent());
        heading.setText(
                view.solution()
                                .filter(arc -> arc.status() == Solution.Status.POOR_FIT)
                                .isPresent()
                        ? "Estimates of a poor fit"
                        : "Estimates");
    }
}
