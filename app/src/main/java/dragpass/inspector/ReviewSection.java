package dragpass.inspector;

import dragpass.desk.Desk;
import dragpass.desk.PassEdits;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** The verdict on the selected pass, and the analyst's note. */
final class ReviewSection extends VBox {

    ReviewSection(Desk desk) {
        PassEdits edits = new PassEdits(desk);
        getStyleClass().addAll("stack", "review");

        TextArea note = new TextArea();
        note.setId("note");
        note.setPromptText("A note on this pass");
        note.setAccessibleText("A note on this pass");
        note.setWrapText(true);
        note.setPrefRowCount(2);
        note.setMinHeight(USE_PREF_SIZE);
        desk.follow(session -> session.entry(desk.pass(session)).note(), text -> {
            if (!text.equals(note.getText())) {
                note.setText(text);
            }
        });
        note.textProperty().addListener((property, before, text) -> {
            if (note.isFocused()
                    && !text.equals(desk.session().entry(desk.pass()).note())) {
                edits.note(text);
            }
        });
        note.focusedProperty().addListener(property -> desk.endGesture());
        // A text area would keep Tab for itself, and so trap the keyboard.
        note.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                note.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            }
        });
        getChildren().addAll(new VerdictLine(desk), note);
    }
}
