package dragpass.window;

import dragpass.controls.Controls;
import dragpass.controls.Icon;
import dragpass.desk.Desk;
import dragpass.desk.PassListing;
import dragpass.plots.FigureKind;
import dragpass.session.Views;
import dragpass.study.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.textfield.TextFields;

/** The list of passes, with its filter and its order. */
final class PassListPane extends VBox {
    private static final double WIDTH_PX = 176;
    private static final double ROW_PX = 22;

    private final Desk desk;
    private final ListView<Integer> list = new ListView<>();
    private final ObjectProperty<PassListing> listing = new SimpleObjectProperty<>(PassListing.EMPTY);
    private final Label placeholder = Controls.label("Reducing…", "muted");
    private final Label count = Controls.paragraph("", "muted");
    /** Set while the list is being brought in line with the desk, when its events are not the user's. */
    private boolean following;

    PassListPane(Desk desk) {
        this.desk = desk;
        getStyleClass().add("pass-list");
        setMinWidth(WIDTH_PX);
        setPrefWidth(WIDTH_PX);
        list.setId("passes");
        list.setAccessibleText("Passes");
        list.setFixedCellSize(ROW_PX);
        // A longer line below the list would push the last row out of sight.
        list.heightProperty()
                .addListener(
                        height -> Platform.runLater(() -> reveal(list.getItems().indexOf(desk.pass()))));
        list.setPlaceholder(placeholder);
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        list.setCellFactory(view -> new PassCell(desk, listing));
        list.getSelectionModel().getSelectedItems().addListener((InvalidationListener)
                change -> Platform.runLater(this::tellDesk));
        // A list would take these keys to turn its own pages.
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if ((event.getCode() == KeyCode.PAGE_DOWN || event.getCode() == KeyCode.PAGE_UP) && !event.isShiftDown()) {
                desk.step(event.getCode() == KeyCode.PAGE_DOWN ? 1 : -1);
                event.consume();
            }
        });
        VBox.setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(filter(), limitPlots(), order(), list, count);

        desk.watch(
                FigureKind.Scope.CAMPAIGN,
                views -> true,
                subject -> PassListing.of(subject, desk.arrivals()),
                this::show);
        desk.follow(session -> session.views().densityUnit(), unit -> list.refresh());
        desk.follow(desk::pass, pass -> followDesk(List.of()));
    }

    private Node filter() {
        TextField filter = TextFields.createClearableTextField();
        filter.setId("filter");
        filter.setPromptText("Filter, as in: gap");
        filter.setAccessibleText("Filter");
        filter.setTooltip(
                new Tooltip(
                        "Words match a pass's name, flags, note or verdict, and “new”, “changed”, “edited” or “flagged”.\nCompare any column of passes.csv, as in: latitude > 80 scale_height < 7"));
        desk.follow(session -> session.views().listing().filter(), text -> {
            if (!text.equals(filter.getText())) {
                filter.setText(text);
            }
        });
        filter.textProperty()
                .addListener((property, before, text) ->
                        relist(now -> new Views.Listing(text, now.order(), now.descending())));
        filter.setOnAction(event -> {
            list.getItems().stream().findFirst().ifPresent(desk::select);
            list.requestFocus();
        });
        return filter;
    }

    /** Offered once there is a filter. */
    private Node limitPlots() {
        CheckBox box = Controls.check(
                desk,
                "Limit the plots too",
                session -> session.views().campaign().filtered(),
                on -> desk.view(views -> views.withCampaign(display -> display.withFiltered(on))));
        box.setId("limit-plots");
        box.setTooltip(new Tooltip("Draw only the listed passes, in every figure across passes"));
        desk.follow(session -> !session.views().listing().filter().isBlank(), any -> Controls.show(box, any));
        return box;
    }

    private Node order() {
        List<String> orders = new ArrayList<>(
                Arrays.stream(Quantity.values()).map(Quantity::column).toList());
        orders.add(1, PassListing.ATTENTION);
        ComboBox<String> order = Controls.choice(
                desk,
                orders,
                name -> Quantity.ofColumn(name)
                        .map(quantity -> quantity == Quantity.PASS ? "In order of pass" : quantity.label())
                        .orElse("Needs attention"),
                session -> session.views().listing().order(),
                name -> relist(now -> new Views.Listing(now.filter(), name, false)));
        order.setId("order");
        order.setAccessibleText("Order of the passes");
        order.setMinWidth(0);
        order.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(order, Priority.ALWAYS);
        Button reverse = Icon.UP.button(
                "Reverse the order",
                () -> relist(now -> new Views.Listing(now.filter(), now.order(), !now.descending())));
        desk.follow(
                session -> session.views().listing().descending(),
                descending -> reverse.setGraphic((descending ? Icon.DOWN : Icon.UP).node()));
        HBox row = new HBox(order, reverse);
        row.getStyleClass().add("row");
        return row;
    }

    private void relist(UnaryOperator<Views.Listing> change) {
        desk.view(views -> views.withListing(change.apply(views.listing())));
    }

    private void show(PassListing next) {
        listing.set(next);
        placeholder.setText("No pass to list");
        if (!next.order().equals(list.getItems())) {
            List<Integer> marked = desk.selectedPasses();
            list.getItems().setAll(next.order());
            desk.listedProperty().set(next.order());
            followDesk(marked);
        }
        int total = next.rows().size();
        String unit = next.shown().unit().symbol(desk.session().views().densityUnit());
        count.setText(
                next.complaint().isEmpty()
                        ? next.shown().label() + (unit.isEmpty() ? "" : " in " + unit) + "\n"
                                + (next.order().size() < total ? next.order().size() + " listed; " : "")
                                + next.reviewed() + " of " + total + " reviewed"
                        : next.complaint());
    }

    /** The first pass that was picked stays the selected one, so that its windows can be applied to the rest. */
    private void tellDesk() {
        List<Integer> picked = list.getSelectionModel().getSelectedItems().stream()
                .filter(Objects::nonNull)
                .toList();
        desk.markedProperty().set(picked);
        if (!picked.isEmpty() && !picked.contains(desk.pass())) {
            following = true;
            desk.select(Objects.requireNonNullElse(list.getSelectionModel().getSelectedItem(), picked.get(0)));
            following = false;
        }
    }

    private void followDesk(List<Integer> alsoMarked) {
        if (following) {
            return;
        }
        int index = list.getItems().indexOf(desk.pass());
        list.getSelectionModel().clearSelection();
        desk.markedProperty().set(alsoMarked);
        if (index >= 0) {
            Set<Integer> wanted = Set.copyOf(alsoMarked);
            list.getSelectionModel()
                    .selectIndices(
                            index,
                            IntStream.range(0, list.getItems().size())
                                    .filter(k -> k != index
                                            && wanted.contains(list.getItems().get(k)))
                                    .toArray());
            list.getFocusModel().focus(index);
            reveal(index);
        }
    }

    private void reveal(int index) {
        if (index < 0) {
            return;
        }
        if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow && flow.getHeight() > 0) {
            IndexedCell<?> first = flow.getFirstVisibleCell();
            IndexedCell<?> last = flow.getLastVisibleCell();
            if (first != null && last != null && index >= first.getIndex() && index < last.getIndex()) {
                flow.scrollTo(index);
            } else {
                // To the middle, so that the passes to come can be seen, and the next steps move no row.
                flow.scrollToTop(Math.max(0, index - (int) (flow.getHeight() / ROW_PX / 2)));
            }
        } else {
            list.scrollTo(Math.max(0, index - 5));
        }
    }
}
