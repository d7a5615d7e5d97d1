package dragpass.inspector;

import dragpass.bias.Signal;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.Icon;
import dragpass.controls.NumberField;
import dragpass.desk.PassEdits;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Words;
import dragpass.reduction.Reduction;
import dragpass.screening.Overrules;
import dragpass.screening.Step;
import dragpass.telemetry.RawPass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The faults that the screening found, each of which the analyst can overrule, and steps placed by hand. */
final class FaultsSection extends VBox {
    private static final int MOST_LISTED = 30;

    private record Line(String name, Range stretchS, boolean found) {}

    private final PassEdits edits;
    private final VBox list = new VBox();
    private List<Line> shown = List.of();

    FaultsSection(Bench bench) {
        edits = new PassEdits(bench.desk());
        getStyleClass().add("stack");
        list.setId("faults");
        NumberField step =
                new NumberField(bench, "The time of a step in the bias that was not found", 1, edits::placeStep);
        step.setId("place-step");
        getChildren()
                .addAll(
                        Controls.label("Faults", "section"),
                        list,
                        row(new Label("Place a bias step at"), step, new Label("s")));
    }

    void show(Inspection inspection) {
        Optional<Reduction> raw = inspection.reduction().filter(reduction -> reduction.pass() instanceof RawPass);
        Controls.show(this, raw.isPresent());
        List<Line> lines = raw.map(FaultsSection::lines).orElse(List.of());
        if (!lines.equals(shown)) {
            shown = lines;
            list.getChildren()
                    .setAll(lines.stream().limit(MOST_LISTED).map(this::row).toList());
            if (lines.size() > MOST_LISTED) {
                list.getChildren().add(Controls.label("and " + (lines.size() - MOST_LISTED) + " more", "muted"));
            }
        }
    }

    private static List<Line> lines(Reduction reduction) {
        Overrules overrules = reduction.choices().overrules();
        List<Line> lines = new ArrayList<>();
        overrules.trustedS().forEach(stretchS -> lines.add(new Line("Taken as sound", stretchS, false)));
        overrules.stepsS().forEach(atS -> lines.add(new Line("Placed step", new Range(atS, atS), false)));
        reduction.reducer().steps().stream()
                .map(Step::spanS)
                .filter(spanS -> overrules.stepsS().stream().noneMatch(spanS::contains))
                .forEach(spanS -> lines.add(new Line("Bias step", spanS, true)));
        BiConsumer<String, Signal.Mark> add = (name, mark) ->
                reduction.signal().stretchesS(mark).forEach(stretchS -> lines.add(new Line(name, stretchS, true)));
        add.accept("Saturated", Signal.Mark.SATURATED);
        add.accept("Zeros", Signal.Mark.DROPOUT);
        add.accept("Stale rows", Signal.Mark.STALE);
        add.accept("Spike", Signal.Mark.SPIKE);
        return lines;
    }

    private Node row(Line line) {
        Range stretchS = line.stretchS();
        return row(
                new Label(line.name() + ": "
                        + (stretchS.length() <= 1.5 ? Digits.fixed(stretchS.middle(), 1) : Words.range(stretchS, 0))
                        + " s"),
                line.found()
                        ? Icon.CROSS.button("This is no fault: take the samples as sound", () -> edits.trust(stretchS))
                        : Icon.CROSS.button("Take this back", () -> edits.withdraw(stretchS)));
    }

    private static Node row(Node... parts) {
        HBox row = new HBox(parts);
        row.getStyleClass().add("row");
        return row;
    }
}
