package dragpass.inspector;

import dragpass.desk.Desk;
import dragpass.desk.PassEdits;
import dragpass.session.Review;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The verdict on the selected pass, and the analyst's note. */
final class ReviewSection extends VBox {

    ReviewSection(Desk desk) {
        PassEdits edits = new PassEdits(desk);
        getStyleClass().addAll("stack", "review");
        HBox verdicts = new HBox();
        for (Review review : Review.values()) {
            ToggleButton button =
                    new ToggleButton(review.name().charAt(0) + review.label().substring(1));
            button.setId(review.label());
            button.getStyleClass()
                    .add(
                            review == Review.UNREVIEWED
                                    ? "left-pill"
                                    : review == Review.ACCEPTED ? "center-pill" : "right-pill");
            button.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(button, Priority.ALWAYS);
            desk.follow(session -> session.entry(desk.pass(session)).review() == review, button::setSelected);
            button.setOnAction(event -> {
                button.setSelected(true);
                edits.review(review);
            });
            verdicts.getChildren().add(button);
        }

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
        getChildren().addAll(verdicts, note);
    }
}
