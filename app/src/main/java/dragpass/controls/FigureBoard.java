package dragpass.controls;

import dragpass.plots.FigureKind;
import dragpass.session.Views;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.StackPane;

/** The figures of one tab. Any of them can be enlarged to fill it. */
public final class FigureBoard extends StackPane {
    private final Bench bench;
    private final String tab;
    private final Map<String, FigurePane> panes = new LinkedHashMap<>();
    private final StackPane stage = new StackPane();

    /**
     * An empty board.
     *
     * @param tab the name of its tab in a session
     */
    public FigureBoard(Bench bench, String tab) {
        this.bench = bench;
        this.tab = tab;
        stage.getStyleClass().add("enlarged");
        getStyleClass().add("figure-board");
        setMinSize(0, 0);
    }

    public FigurePane pane(FigureKind kind) {
        return pane(kind.name(), views -> kind, views -> true);
    }

    /**
     * A place whose figure depends on the views.
     *
     * @param name unique in the window; it is also the pane's id
     * @param wanted whether the tab's own layout shows it
     */
    public FigurePane pane(String name, Function<Views, FigureKind> kind, Predicate<Views> wanted) {
        FigurePane pane = new FigurePane(
                bench,
                name,
                kind,
                views -> views.tab().equals(tab)
                        && enlarged(views).map(name::equals).orElseGet(() -> wanted.test(views)));
        panes.put(name, pane);
        return pane;
    }

    /** The figures that the tab shows at present. */
    public List<FigureKind> figures() {
        return panes.values().stream()
                .filter(FigurePane::isOnScreen)
                .map(FigurePane::kind)
                .toList();
    }

    /** Lays out the panes, once they have all been made. */
    public void setContent(Node content) {
        getChildren().setAll(content, stage);
        bench.desk().follow(session -> enlarged(session.views()), enlarged -> {
            panes.forEach(
                    (name, pane) -> pane.moveTo(enlarged.filter(name::equals).isPresent() ? stage : pane));
            content.setVisible(enlarged.isEmpty());
            stage.setVisible(enlarged.isPresent());
        });
    }

    private Optional<String> enlarged(Views views) {
        return Optional.ofNullable(views.display().enlarged()).filter(panes::containsKey);
    }

    /** Equal cells, filled row by row. */
    public static GridPane grid(int columns, Node... cells) {
        GridPane grid = new GridPane();
        grid.getStyleClass().add("figure-grid");
        int rows = (cells.length + columns - 1) / columns;
        for (int k = 0; k < cells.length; k++) {
            grid.add(cells[k], k % columns, k / columns);
        }
        for (int k = 0; k < columns; k++) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100.0 / columns);
            grid.getColumnConstraints().add(column);
        }
        for (int k = 0; k < rows; k++) {
            RowConstraints row = new RowConstraints();
            row.setPercentHeight(100.0 / rows);
            grid.getRowConstraints().add(row);
        }
        return grid;
    }
}
