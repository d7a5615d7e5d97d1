package dragpass.orbittab;

import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.FigureBoard;
import dragpass.plots.FigureKind;
import dragpass.session.Views;
import dragpass.study.Subject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Shows one of several sets of figures in the same panes. The set is kept in the session, as part of the tab's name. */
final class FigureSets {
    /** Up to four figures that are seen together. */
    record FigureSet(String name, String title, List<FigureKind> figures) {}

    private final Bench bench;
    private final String page;
    private final List<FigureSet> sets;

    FigureSets(Bench bench, String page, List<FigureSet> sets) {
        this.bench = bench;
        this.page = page;
        this.sets = sets;
    }

    /** The figures, under some controls and a line that sums them up. */
    Node page(FigureKind.Scope scope, String summaryId, Function<Subject, String> words, Node... controls) {
        Label summary = Controls.paragraph("", "muted");
        summary.setId(summaryId);
        bench.desk().watch(scope, this::isOnScreen, words, summary::setText);
        VBox top = new VBox(4, controls);
        top.getChildren().add(summary);
        top.setPadding(new Insets(4, 8, 2, 8));
        return new BorderPane(boards(), top, null, null, null);
    }

    private boolean isOnScreen(Views views) {
        return views.tab().equals(page) || views.tab().startsWith(page + "/");
    }

    Node chooser() {
        ComboBox<FigureSet> box = Controls.choice(
                bench.desk(),
                sets,
                FigureSet::title,
                session -> shown(session.views()),
                set -> bench.desk().view(views -> views.withTab(tab(set))));
        box.setId(page.replace('/', '-') + "-figures");
        box.setAccessibleText("The figures that are shown");
        box.setMinWidth(Region.USE_PREF_SIZE);
        return box;
    }

    /** Each board is built when it is first seen. */
    private Node boards() {
        BorderPane holder = new BorderPane();
        holder.setMinSize(0, 0);
        Map<FigureSet, Node> built = new HashMap<>();
        bench.desk()
                .follow(
                        session -> shown(session.views()),
                        set -> holder.setCenter(built.computeIfAbsent(set, this::board)));
        return holder;
    }

    private Node board(FigureSet set) {
        FigureBoard board = new FigureBoard(bench, tab(set));
        GridPane grid =
                FigureBoard.grid(2, set.figures().stream().map(board::pane).toArray(Node[]::new));
        if (set.figures().size() % 2 == 1) {
            GridPane.setColumnSpan(grid.getChildren().get(set.figures().size() - 1), 2);
        }
        board.setContent(grid);
        return board;
    }

    private String tab(FigureSet set) {
        return set.equals(sets.get(0)) ? page : page + "/" + set.name();
    }

    private FigureSet shown(Views views) {
        return sets.stream()
                .filter(set -> tab(set).equals(views.tab()))
                .findFirst()
                .orElse(sets.get(0));
    }
}
