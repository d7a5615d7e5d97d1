package dragpass.inspector;

import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.NumberField;
import dragpass.desk.PassEdits;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Words;
import dragpass.plots.Axes;
import dragpass.reduction.PassResult;
import dragpass.study.Quantity;
import dragpass.telemetry.Leg;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The fits on each leg: over the range that the analyst can move, and at every tenth kilometre. */
final class LegsSection extends VBox {
    private final List<Consumer<Inspection>> parts = new ArrayList<>();
    private final GridPane levels = new GridPane();
    private final List<Label> cells = new ArrayList<>();

    LegsSection(Bench bench) {
        getStyleClass().add("stack");
        getChildren().add(Controls.label("Constant scale height over a range", "section"));
        addLeg(
                bench,
                Leg.INBOUND,
                Quantity.INBOUND_DENSITY,
                Quantity.INBOUND_SCALE_HEIGHT,
                Quantity.INBOUND_TEMPERATURE,
                Quantity.INBOUND_RMS_DEVIATION);
        addLeg(
                bench,
                Leg.OUTBOUND,
                Quantity.OUTBOUND_DENSITY,
                Quantity.OUTBOUND_SCALE_HEIGHT,
                Quantity.OUTBOUND_TEMPERATURE,
                Quantity.OUTBOUND_RMS_DEVIATION);
        levels.getStyleClass().addAll("results", "levels");
        getChildren().addAll(Controls.label("Within 5 km of each level", "section"), levels);
    }

    private void addLeg(
            Bench bench, Leg leg, Quantity density, Quantity scaleHeight, Quantity temperature, Quantity deviation) {
        PassEdits edits = new PassEdits(bench.desk());
        Supplier<Range> now =
                () -> bench.desk().subject().reduction().result().on(leg).rangeKm();
        NumberField from = new NumberField(
                bench,
                "Lowest altitude of the " + leg.label() + " fit",
                1,
                typed -> edits.setFitRange(leg, typed, now.get().to()));
        NumberField to = new NumberField(
                bench,
                "Highest altitude of the " + leg.label() + " fit",
                1,
                typed -> edits.setFitRange(leg, now.get().from(), typed));
        HBox range = new HBox(
                Controls.label(Axes.name(leg), "leg", leg.label()), from, new Label("to"), to, new Label("km"));
        range.getStyleClass().add("row");
        ResultGrid grid = new ResultGrid();
        grid.row("Mid density", density, inspection -> true);
        grid.row("Scale height", scaleHeight, inspection -> true);
        grid.row("Temperature", temperature, inspection -> true);
        grid.row("Variability", deviation, inspection -> true);
        Remarks why = new Remarks();
        getChildren().addAll(range, grid, why);
        parts.add(inspection -> {
            Optional<PassResult.LegFits> fits =
                    inspection.reduction().map(reduction -> reduction.result().on(leg));
            from.show(fits.map(present -> present.rangeKm().from()).orElse(Double.NaN));
            to.show(fits.map(present -> present.rangeKm().to()).orElse(Double.NaN));
            grid.show(inspection);
            why.show(fits
                    .map(present -> present.fit().shortfall())
                    .filter(text -> !text.isEmpty())
                    .map(text -> new Remarks.Remark(Words.sentence(text), 0))
                    .stream()
                    .toList());
        });
    }

    void show(Inspection inspection) {
        parts.forEach(part -> part.accept(inspection));
        List<String> texts =
                new ArrayList<>(List.of("km", "ρ (" + inspection.unit().symbol() + ")", "H (km)", "T (K)"));
        inspection.reduction().ifPresent(reduction -> {
            for (Leg leg : Leg.values()) {
                reduction.result().on(leg).levels().stream()
                        .filter(fit -> fit.curve() != null)
                        .forEach(fit -> texts.addAll(List.of(
                                Digits.fixed(fit.altitudeKm(), 0) + (leg == Leg.INBOUND ? " in" : " out"),
                                Digits.withSigma(inspection.unit().of(fit.densityKgKm3())) + "\ntotal ± "
                                        + Digits.significant(
                                                inspection
                                                        .unit()
                                                        .of(reduction
                                                                .result()
                                                                .systematics()
                                                                .densityKgKm3(fit)
                                                                .sigma()),
                                                2),
                                Digits.withSigma(fit.scaleHeightKm()),
                                Digits.withSigma(fit.temperatureK()))));
            }
        });
        // The labels are reused, because making them anew would slow a drag.
        while (cells.size() < texts.size()) {
            Label cell = cells.size() < 4 || cells.size() % 4 == 0 ? Controls.label("", "muted") : new Label();
            levels.add(cell, cells.size() % 4, cells.size() / 4);
            cells.add(cell);
        }
        for (int k = 0; k < cells.size(); k++) {
            cells.get(k).setText(k < texts.size() ? texts.get(k) : "");
            Controls.show(cells.get(k), k < texts.size());
        }
    }
}
