package dragpass.passtab;

import dragpass.controls.Controls;
import dragpass.controls.FigurePane;
import dragpass.desk.PassEdits;
import dragpass.numeric.Range;
import dragpass.screen.FigureView;
import dragpass.telemetry.Leg;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** Moves the bias windows with the arrow keys while the bias view has the focus. */
final class WindowKeys {
    /** What Left and Right move, in the order in which Up and Down go through them. */
    private enum Part {
        INBOUND_START(Leg.INBOUND, 1, 0, "inbound outer edge"),
        INBOUND_BODY(Leg.INBOUND, 1, 1, "inbound window"),
        INBOUND_END(Leg.INBOUND, 0, 1, "inbound inner edge"),
        OUTBOUND_START(Leg.OUTBOUND, 1, 0, "outbound inner edge"),
        OUTBOUND_BODY(Leg.OUTBOUND, 1, 1, "outbound window"),
        OUTBOUND_END(Leg.OUTBOUND, 0, 1, "outbound outer edge");

        private final Leg leg;
        private final int start;
        private final int end;
        private final String label;

        Part(Leg leg, int start, int end, String label) {
            this.leg = leg;
            this.start = start;
            this.end = end;
            this.label = label;
        }
    }

    private final PassEdits edits;
    private final FigureView view;
    private final Label hint = Controls.label("", "hint");
    private Part part = Part.INBOUND_END;

    WindowKeys(PassEdits edits, FigurePane bias) {
        this.edits = edits;
        this.view = bias.view();

        view.addEventHandler(KeyEvent.KEY_PRESSED, this::pressed);
        view.focusedProperty().addListener(property -> {
            edits.desk().endGesture();
            describe();
        });
        // A drag after some key presses is a step of its own.
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> edits.desk().endGesture());
        describe();
    }

    Node hint() {
        return hint;
    }

    /** The keys go on with whatever was dragged last. */
    void dragged(Leg leg, Range wantedS) {
        Optional<Range> present = edits.window(leg);
        present.filter(before -> !before.equals(wantedS)).ifPresent(before -> {
            int start = wantedS.from() == before.from() ? 0 : 1;
            int end = wantedS.to() == before.to() ? 0 : 1;
            part = Arrays.stream(Part.values())
                    .filter(other -> other.leg == leg && other.start == start && other.end == end)
                    .findFirst()
                    .orElse(part);
        });
        describe();
        edits.moveWindow(
                leg,
                present.map(before -> Range.between(
                                stepped(before.from(), wantedS.from()), stepped(before.to(), wantedS.to())))
                        .orElse(wantedS));
    }

    /** An edge moves by tenths of a second, so that sessions and commands hold numbers that a person can read. */
    private static double stepped(double beforeS, double wantedS) {
        return wantedS == beforeS
                ? beforeS
                : Math.rint(1e9 * beforeS + 1e8 * Math.rint(10 * (wantedS - beforeS))) / 1e9;
    }

    private void pressed(KeyEvent event) {
        KeyCode key = event.getCode();
        if (!key.isArrowKey() || event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        if (key == KeyCode.UP || key == KeyCode.DOWN) {
            List<Part> parts = List.of(Part.values());
            part = parts.get(Math.floorMod(parts.indexOf(part) + (key == KeyCode.UP ? 1 : -1), parts.size()));
            edits.desk().endGesture();
            describe();
        } else {
            double stepS = (key == KeyCode.RIGHT ? 1 : -1) * (event.isShiftDown() ? 10 : 1);
            edits.nudgeWindow(part.leg, part.start * stepS, part.end * stepS);
        }
        event.consume();
    }

    private void describe() {
        hint.setText(
                edits.desk().workbook().dataset().passes().isEmpty()
                        ? ""
                        : view.isFocused()
                                ? "← → move the " + part.label + "; ↑ ↓ another"
                                : "Drag the windows; Shift-drag excludes samples");
    }
}
