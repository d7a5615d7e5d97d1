package dragpass.window;

import dragpass.controls.Controls;
import dragpass.controls.Icon;
import dragpass.desk.Desk;
import dragpass.desk.PassListing;
import dragpass.numeric.Digits;
import dragpass.reduction.Flag;
import dragpass.session.DensityUnit;
import dragpass.session.PassEntry;
import dragpass.session.Review;
import dragpass.session.Views;
import dragpass.study.Quantity;
import dragpass.telemetry.Pass;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** One line of the pass list: the name, small marks of its state, and one result. */
final class PassCell extends ListCell<Integer> {
    private static final PseudoClass REJECTED = PseudoClass.getPseudoClass("rejected");

    private final Desk desk;
    private final ObservableValue<PassListing> listing;
    private final Label name = Controls.label("", "name");
    private final Label fresh = Controls.label("new", "new-pass");
    private final HBox marks = new HBox();
    private final Label value = Controls.label("", "muted");
    private final HBox line = new HBox(name, fresh, marks, Controls.spacer(), value);
    private final Tooltip tip = new Tooltip();
    private final InvalidationListener refresh = property -> render();
    private List<Icon> icons = List.of();
    private @Nullable Shown shown;

    private record Shown(PassListing.Row row, Quantity quantity, DensityUnit unit, boolean overlaid) {}

    PassCell(Desk desk, ObservableValue<PassListing> listing) {
        this.desk = desk;
        this.listing = listing;
        line.getStyleClass().add("row");
        marks.setAlignment(Pos.CENTER_LEFT);
        name.setMinWidth(USE_PREF_SIZE);
        fresh.setMinWidth(USE_PREF_SIZE);
        tip.setWrapText(true);
        tip.setMaxWidth(380);
        setPrefWidth(0);
        listing.addListener(new WeakInvalidationListener(refresh));
    }

    @Override
    protected void updateItem(@Nullable Integer pass, boolean empty) {
        super.updateItem(pass, empty);
        render();
    }

    private void render() {
        PassListing present = listing.getValue();
        PassListing.Row row =
                isEmpty() || getItem() == null ? null : present.rows().get(getItem());
        setGraphic(row == null ? null : line);
        Views views = desk.session().views();
        Shown next = row == null
                ? null
                : new Shown(
                        row,
                        present.shown(),
                        views.densityUnit(),
                        views.display().overlays().contains(getItem()));
        if (next == null) {
            setTooltip(null);
        } else if (!next.equals(shown)) {
            fill(next);
        }
        shown = next;
    }

    private void fill(Shown next) {
        PassListing.Row row = next.row();
        PassEntry entry = row.entry();
        name.setText(Pass.name(row.outcome().pass()));
        value.setText(Digits.significant(
                next.quantity().unit().shown(next.quantity().of(row.outcome()).value(), next.unit()), 3));
        pseudoClassStateChanged(REJECTED, entry.review() == Review.REJECTED);

        Controls.show(fresh, row.isNew());
        Map<Icon, String> states = new LinkedHashMap<>();
        if (row.revision().isPresent()) {
            states.put(Icon.AGAIN, "Needs another look. " + row.revision().get().describe(3));
        } else if (entry.review() != Review.UNREVIEWED) {
            states.put(
                    entry.review() == Review.ACCEPTED ? Icon.ACCEPTED : Icon.CROSS,
                    entry.review() == Review.ACCEPTED ? "Accepted." : "Rejected.");
        }
        if (row.urgency() > 0) {
            states.put(
                    Icon.WARNING,
                    row.outcome().flags().stream()
                            .filter(flag -> flag.urgency() > 0)
                            .map(Flag::meaning)
                            .collect(Collectors.joining("\n")));
        }
        if (row.edited()) {
            states.put(Icon.EDITED, "Has choices or settings of its own.");
        }
        if (!entry.note().isBlank()) {
            states.put(Icon.NOTE, entry.note());
        }
        if (next.overlaid()) {
            states.put(Icon.OVERLAID, "Overlaid on the other passes.");
        }
        if (!icons.equals(List.copyOf(states.keySet()))) {
            icons = List.copyOf(states.keySet());
            marks.getChildren().setAll(icons.stream().map(Icon::node).toList());
        }
        tip.setText(String.join("\n", states.values()));
        setTooltip(states.isEmpty() ? null : tip);
        setAccessibleText(name.getText() + (row.isNew() ? " new " : " ") + tip.getText());
    }
}
