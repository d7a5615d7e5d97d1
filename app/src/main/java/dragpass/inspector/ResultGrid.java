package dragpass.inspector;

import dragpass.controls.Controls;
import dragpass.study.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;

/** Results with their sigmas, and beside each how far it has moved from the automatic choice. */
final class ResultGrid extends GridPane {
    private static final PseudoClass MATTERS = PseudoClass.getPseudoClass("matters");

    private final List<Consumer<Inspection>> rows = new ArrayList<>();

    ResultGrid() {
        getStyleClass().add("results");
        ColumnConstraints names = new ColumnConstraints(82);
        ColumnConstraints values = new ColumnConstraints();
        values.setHgrow(Priority.ALWAYS);
        ColumnConstraints shifts = new ColumnConstraints();
        shifts.setMinWidth(USE_PREF_SIZE);
        shifts.setHalignment(HPos.RIGHT);
        getColumnConstraints().addAll(names, values, shifts);
    }

    void heading(String text, Predicate<Inspection> applies) {
        Label heading = Controls.label(text, "section");
        Label against = Controls.label("", "section", "shift");
        against.setTooltip(
                new Tooltip("The change from the automatic windows. It is marked where it exceeds the sigma."));
        boolean first = getRowCount() == 0;
        add(against, 2, getRowCount());
        add(heading, 0, getRowCount() - 1, 2, 1);
        rows.add(inspection -> {
            Stream.of(heading, against).forEach(node -> Controls.show(node, applies.test(inspection)));
            against.setText(first && inspection.automatic().isPresent() ? "vs auto" : "");
        });
    }

    void row(String name, Quantity quantity, Predicate<Inspection> applies) {
        Label label = Controls.label(name, "muted");
        label.setTooltip(new Tooltip(quantity.label() + " (" + quantity.column() + ")"));
        Label value = new Readout();
        value.setId(quantity.column());
        value.setWrapText(true);
        Label shift = Controls.label("", "shift");
        shift.setId(quantity.column() + "-shift");
        addRow(getRowCount(), label, value, shift);
        rows.add(inspection -> {
            Stream.of(label, value, shift).forEach(node -> Controls.show(node, applies.test(inspection)));
            value.setText(inspection
                    .outcome()
                    .map(outcome -> quantity.describe(outcome, inspection.unit()))
                    .orElse(""));
            shift.setText(inspection.shift(quantity));
            shift.pseudoClassStateChanged(MATTERS, inspection.shiftMatters(quantity));
        });
        quantity.totalSigmaColumn().ifPresent(column -> totalRow(quantity, column, applies));
    }

    private void totalRow(Quantity quantity, String column, Predicate<Inspection> applies) {
        Label total = new Readout();
        total.getStyleClass().addAll("muted", "hint");
        total.setId(column);
        total.setTooltip(
                new Tooltip("With the coefficient, area, mass, scale factor, altitude and wind (" + column + ")"));
        add(total, 1, getRowCount(), 2, 1);
        rows.add(inspection -> {
            String sigma = inspection
                    .outcome()
                    .map(outcome -> quantity.describeTotalSigma(outcome, inspection.unit()))
                    .orElse("");
            Controls.show(total, applies.test(inspection) && !sigma.isEmpty());
            total.setText("total " + sigma);
        });
    }

    void show(Inspection inspection) {
        rows.forEach(row -> row.accept(inspection));
    }

    /** Takes the width that it is given. A plain label lays its text out for each of its six sizes, on every move of a drag. */
    private static final class Readout extends Label {
        private String measuredText = "";
        private @Nullable Font measuredFont;
        private double measuredWidth;
        private double height;

        Readout() {
            setMinSize(0, USE_PREF_SIZE);
            setPrefWidth(0);
            setMaxSize(Double.MAX_VALUE, USE_PREF_SIZE);
        }

        @Override
        protected double computePrefHeight(double width) {
            // A grid first asks with the preferred width, and the answer is only that of one line.
            double wrapping = isWrapText() && width > 0 ? width : -1;
            if (getSkin() == null) {
                return super.computePrefHeight(wrapping);
            }
            if (wrapping != measuredWidth
                    || !getFont().equals(measuredFont)
                    || (wrapping > 0 && !getText().equals(measuredText))) {
                height = super.computePrefHeight(wrapping);
                measuredText = getText();
                measuredFont = getFont();
                measuredWidth = wrapping;
            }
            return height;
        }
    }
}
