package dragpass.controls;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** Labelled controls in two columns, under small headings. */
public final class Form extends GridPane {

    public Form() {
        getStyleClass().add("form");
        ColumnConstraints names = new ColumnConstraints();
        names.setMinWidth(USE_PREF_SIZE);
        ColumnConstraints values = new ColumnConstraints();
        values.setHgrow(Priority.ALWAYS);
        getColumnConstraints().addAll(names, values);
    }

    public void heading(String text) {
        wide(Controls.label(text, "section"));
    }

    public void wide(Node node) {
        add(node, 0, getRowCount(), 2, 1);
    }

    public void row(String name, Node... controls) {
        Label label = new Label(name);
        label.setLabelFor(controls[0]);
        HBox values = new HBox(controls);
        values.getStyleClass().add("row");
        addRow(getRowCount(), label, values);
    }
}
