package dragpass.inspector;

import dragpass.bias.Windows;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.Icon;
import dragpass.controls.NumberField;
import dragpass.desk.Desk;
import dragpass.desk.PassEdits;
import dragpass.numeric.Range;
import dragpass.numeric.Words;
import dragpass.plots.Axes;
import dragpass.reduction.Flag;
import dragpass.reduction.Reduction;
import dragpass.telemetry.Leg;
import dragpass.telemetry.ProfilePass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The bias windows as numbers, what is wrong with them, and the excluded stretches. */
final class WindowsSection extends VBox {
    static final Set<Flag> FLAGS = Set.of(
            Flag.WINDOW_IN_ATMOSPHERE,
            Flag.SHORT_WINDOW,
            Flag.FIRING_IN_WINDOW,
            Flag.NO_INBOUND_WINDOW,
            Flag.NO_OUTBOUND_WINDOW,
            Flag.CHOSEN_WINDOWS,
            Flag.EXCLUDED_SAMPLES);

    private final PassEdits edits;
    private final List<Consumer<Windows>> rows = new ArrayList<>();
    private final Label heading = Controls.label("", "section");
    private final CheckBox residual;
    private final Remarks warnings = new Remarks();
    private final VBox excluded = new VBox();

    WindowsSection(Bench bench) {
        Desk desk = bench.desk();
        edits = new PassEdits(desk);
        getStyleClass().add("stack");
        residual = Controls.check(
                desk,
                "Fit and remove a residual bias",
                session -> session.settingsOf(desk.pass(session)).residualBias(),
                on -> edits.settings("Residual bias", false, settings -> settings.withResidualBias(on)));
        residual.setId("residual-bias");
        warnings.setId("window-warnings");
        getChildren().addAll(heading, residual, row(bench, Leg.INBOUND), row(bench, Leg.OUTBOUND), warnings, excluded);
        desk.follow(session -> session.entry(desk.pass(session)).choices().excludedS(), this::showExcluded);
    }

    private Node row(Bench bench, Leg leg) {
        CheckBox used = new CheckBox(Axes.name(leg));
        used.getStyleClass().addAll("leg", leg.label());
        used.setTooltip(new Tooltip("Whether the bias is fitted in this window"));
        used.setOnAction(event -> edits.useWindow(leg, used.isSelected()));
        NumberField from = new NumberField(
                bench,
                "Start of the " + leg.label() + " window; Up and Down move it",
                2,
                typed -> edits.window(leg).ifPresent(now -> edits.setWindow(leg, typed, now.to())));
        NumberField to = new NumberField(
                bench,
                "End of the " + leg.label() + " window; Up and Down move it",
                2,
                typed -> edits.window(leg).ifPresent(now -> edits.setWindow(leg, now.from(), typed)));
        from.onStep(steps -> edits.nudgeWindow(leg, steps, 0));
        to.onStep(steps -> edits.nudgeWindow(leg, 0, steps));
        from.setId(leg.label() + "-from");
        to.setId(leg.label() + "-to");
        rows.add(windows -> {
            Range windowS = windows.on(leg);
            used.setSelected(windowS != null);
            from.show(windowS == null ? Double.NaN : windowS.from());
            to.show(windowS == null ? Double.NaN : windowS.to());
            Stream.of(from, to).forEach(field -> field.setDisable(windowS == null));
        });
        HBox row = new HBox(used, from, new Label("to"), to, new Label("s"));
        row.getStyleClass().add("row");
        return row;
    }

    void show(Inspection inspection) {
        Optional<Reduction> reduction = inspection.reduction();
        Windows windows = reduction
                .map(present -> present.choices().windows(present.reducer().automaticWindows()))
                .orElse(Windows.NONE);
        rows.forEach(row -> row.accept(windows));
        heading.setText("Bias windows, "
                + (reduction
                                .filter(present -> present.choices().overrulesWindows())
                                .isPresent()
                        ? "chosen"
                        : "automatic"));
        Controls.show(
                residual,
                reduction
                        .filter(present -> present.pass() instanceof ProfilePass)
                        .isPresent());
        List<Remarks.Remark> lines = new ArrayList<>();
        reduction.ifPresent(present -> {
            present.warnings()
                    .forEach(warning -> lines.add(
                            new Remarks.Remark(warning.message(), warning.flag().urgency())));
            Stream.of(Flag.NO_INBOUND_WINDOW, Flag.NO_OUTBOUND_WINDOW)
                    .filter(present.result().flags()::contains)
                    .map(flag -> new Remarks.Remark(
                            present.result().windows().count() == 0
                                    ? "No window, so no bias is removed, and the errors are wider."
                                    : flag.meaning(),
                            flag.urgency()))
                    .distinct()
                    .forEach(lines::add);
        });
        warnings.show(lines);
    }

    private void showExcluded(List<Range> stretchesS) {
        excluded.getChildren()
                .setAll(stretchesS.stream()
                        .map(stretchS -> {
                            HBox row = new HBox(
                                    new Label("Excluded: " + Words.range(stretchS, 1) + " s"),
                                    Icon.CROSS.button(
                                            "Include these samples again", () -> edits.include(stretchS::equals)));
                            row.getStyleClass().add("row");
                            return row;
                        })
                        .toList());
    }
}
