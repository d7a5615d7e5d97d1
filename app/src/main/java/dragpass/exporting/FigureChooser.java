package dragpass.exporting;

import dragpass.catalogue.Catalogue;
import dragpass.controls.Controls;
import dragpass.plots.FigureKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The catalogue in its groups, with a search. Figures become panels in the order in which they are ticked. */
final class FigureChooser extends VBox {
    /** A figure, or without one the heading of its group. */
    record Row(String group, @Nullable FigureKind kind) {}

    private final Draft draft;
    private final TextField search = new TextField();
    private final ListView<Row> list = new ListView<>();

    FigureChooser(Draft draft) {
        super(6);
        this.draft = draft;
        search.setId("export-search");
        search.setPromptText("Search " + Catalogue.ALL.size() + " figures");
        search.setAccessibleText("Search the figures. Enter ticks the first.");
        search.textProperty().addListener((property, before, now) -> {
            list.getItems().setAll(rows(now));
            list.scrollTo(0);
        });
        search.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.DOWN) {
                event.consume();
                list.getSelectionModel().select(1);
                if (event.getCode() == KeyCode.ENTER) {
                    toggleSelected();
                } else {
                    list.requestFocus();
                }
            }
        });

        list.setId("export-figures");
        list.setAccessibleText("Figures. Space ticks one.");
        list.setPlaceholder(Controls.label("No figure has those words.", "muted"));
        list.setFixedCellSize(23);
        list.setPrefHeight(140);
        list.setCellFactory(view -> new Tick());
        list.getItems().setAll(rows(""));
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.SPACE) {
                toggleSelected();
            }
        });
        draft.panels.addListener((InvalidationListener) changed -> list.refresh());
        setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(Controls.label("Figures, in the order ticked", "section"), search, list);
    }

    /** The figures that have every word in their title, their name or their group's title. */
    static List<Row> rows(String search) {
        List<String> words = List.of(search.toLowerCase(Locale.ROOT).strip().split("\\s+", -1));
        List<Row> rows = new ArrayList<>();
        for (Catalogue.Group group : Catalogue.GROUPS) {
            List<Row> found = group.kinds().stream()
                    .filter(kind -> words.stream()
                            .allMatch(String.join(" ", group.title(), kind.title(), kind.name())
                                    .toLowerCase(Locale.ROOT)::contains))
                    .map(kind -> new Row(group.title(), kind))
                    .toList();
            if (!found.isEmpty()) {
                rows.add(new Row(group.title(), null));
                rows.addAll(found);
            }
        }
        return rows;
    }

    void focusSearch() {
        search.requestFocus();
    }

    void showFirstTicked() {
        List<FigureKind> ticked = draft.kinds();
        list.getItems().stream()
                .filter(row -> row.kind() != null && ticked.contains(row.kind()))
                .findFirst()
                .ifPresent(row -> list.scrollTo(new Row(row.group(), null)));
    }

    private void toggleSelected() {
        Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                .map(Row::kind)
                .ifPresent(draft::toggle);
    }

    private final class Tick extends ListCell<Row> {
        Tick() {
            // A long title is cut short, where it would otherwise bring a second scroll bar.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            FigureKind kind = row == null ? null : row.kind();
            if (kind == null) {
                setGraphic(row == null ? null : Controls.label(row.group(), "figure-heading"));
                return;
            }
            int place = draft.kinds().indexOf(kind);
            CheckBox box = new CheckBox(
                    (place >= 0 && draft.panels.size() > 1 ? Draft.letter(place) + " " : "") + kind.title());
            box.setTooltip(new Tooltip(kind.title() + " (" + kind.name() + ")"));
            box.maxWidthProperty().bind(list.widthProperty().subtract(28));
            box.setSelected(place >= 0);
            box.setFocusTraversable(false);
            box.setOnAction(event -> draft.toggle(kind));
            setGraphic(box);
        }
    }
}
