package dragpass.browsing;

import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.NumberField;
import dragpass.desk.Desk;
import dragpass.session.CampaignDisplay;
import dragpass.session.Session;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The row of controls above the figures across passes. */
public final class Options {
    private static final String SHEET =
            Objects.requireNonNull(Options.class.getResource("browsing.css")).toExternalForm();

    private Options() {}

    /** Figures with controls above them, which wrap in a narrow window. */
    public static BorderPane above(Node figures, Node... controls) {
        BorderPane page = new BorderPane();
        page.getStylesheets().add(SHEET);
        page.setMinSize(0, 0);
        if (controls.length > 0) {
            FlowPane bar = new FlowPane(controls);
            bar.getStyleClass().add("option-bar");
            page.setTop(bar);
        }
        // Added last, so that the Tab key reaches the options first.
        page.setCenter(figures);
        return page;
    }

    /** A control after its name, and before its unit if it has one. */
    public static HBox named(String name, Node control, String unit) {
        Label label = new Label(name);
        label.setLabelFor(control);
        HBox row = new HBox(label, control);
        if (!unit.isEmpty()) {
            row.getChildren().add(new Label(unit));
        }
        row.getStyleClass().add("row");
        return row;
    }

    /** A field that follows a number of the session. Where that is null the field is empty, which means automatic. */
    public static NumberField number(
            Bench bench,
            String id,
            String purpose,
            int decimals,
            Function<Session, @Nullable Double> read,
            DoubleConsumer typed) {
        NumberField field = new NumberField(bench, purpose, decimals, typed);
        field.setId(id);
        bench.desk().follow(session -> Objects.requireNonNullElse(read.apply(session), Double.NaN), field::show);
        return field;
    }

    public static @Nullable Double orAutomatic(double typed) {
        return Double.isNaN(typed) ? null : typed;
    }

    public static void view(Desk desk, UnaryOperator<CampaignDisplay> change) {
        desk.view(views -> views.withCampaign(change));
    }

    /** What stands in for a tab when the input is an orbit arc. */
    public static Node noPasses() {
        return new StackPane(Controls.label("This input has no passes to compare.", "muted"));
    }
}
