package dragpass.desk;

import dragpass.session.Session;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Undo and redo, as two stacks of whole sessions. */
final class History {
    private static final int DEEPEST = 1000;

    record Step(String label, int pass, Session session) {}

    private final Deque<Step> undos = new ArrayDeque<>();
    private final Deque<Step> redos = new ArrayDeque<>();
    private final StringProperty undoLabel = new SimpleStringProperty("");
    private final StringProperty redoLabel = new SimpleStringProperty("");
    private boolean inGesture;

    void record(String label, int pass, Session before) {
        Step last = undos.peek();
        if (!inGesture || last == null || !last.label().equals(label) || last.pass() != pass) {
            undos.push(new Step(label, pass, before));
        }
        if (undos.size() > DEEPEST) {
            undos.removeLast();
        }
        inGesture = true;
        redos.clear();
        relabel();
    }

    /** Carries every step over to data that has been read again. */
    void amend(UnaryOperator<Session> change) {
        for (Deque<Step> steps : List.of(undos, redos)) {
            List<Step> amended = steps.stream()
                    .map(step -> new Step(step.label(), step.pass(), change.apply(step.session())))
                    .toList();
            steps.clear();
            steps.addAll(amended);
        }
    }

    void endGesture() {
        inGesture = false;
    }

    Optional<Step> undo(Session present) {
        return move(undos, redos, present);
    }

    Optional<Step> redo(Session present) {
        return move(redos, undos, present);
    }

    private Optional<Step> move(Deque<Step> from, Deque<Step> to, Session present) {
        endGesture();
        Optional<Step> step = Optional.ofNullable(from.poll());
        step.ifPresent(taken -> to.push(new Step(taken.label(), taken.pass(), present)));
        relabel();
        return step;
    }

    private void relabel() {
        undoLabel.set(undos.isEmpty() ? "" : undos.getFirst().label());
        redoLabel.set(redos.isEmpty() ? "" : redos.getFirst().label());
    }

    ObservableValue<String> undoLabel() {
        return undoLabel;
    }

    ObservableValue<String> redoLabel() {
        return redoLabel;
    }
}
