package dragpass.campaigntab;

import dragpass.browsing.Options;
import dragpass.comparison.PassDifference;
import dragpass.comparison.SessionComparison;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.FigureBoard;
import dragpass.controls.Page;
import dragpass.desk.Desk;
import dragpass.files.InputException;
import dragpass.numeric.Words;
import dragpass.passtab.PassTab;
import dragpass.plots.FigureKind;
import dragpass.session.DensityUnit;
import dragpass.session.PassEntry;
import dragpass.study.Shift;
import dragpass.study.Subject;
import dragpass.telemetry.Pass;
import dragpass.trends.CampaignFigures;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The passes on which another analyst's session differs from this one, with the means to take their choice. */
final class ComparePage {
    static final String NAME = "compare";
    static final Page PAGE = new Page(
            NAME,
            "Compare",
            bench -> bench.desk().workbook().numbers().isEmpty() ? Options.noPasses() : new ComparePage(bench).node());

    private record Result(Optional<SessionComparison> comparison, String headline, DensityUnit unit) {
        static Result of(Subject subject) {
            DensityUnit unit = subject.session().views().densityUnit();
            try {
                SessionComparison comparison = SessionComparison.of(subject);
                return new Result(Optional.of(comparison), comparison.summary(), unit);
            } catch (InputException unavailable) {
                return new Result(Optional.empty(), String.valueOf(unavailable.getMessage()), unit);
            }
        }
    }

    private final Bench bench;
    private final Desk desk;
    private final TableView<PassDifference> table = new TableView<>();
    private final Label headline = Controls.paragraph("");
    private final VBox details = new VBox(5);
    private final Button take = Controls.button(
            "Take theirs",
            "Take their verdict, windows and settings for the passes picked out in the table. It can be undone",
            this::take);
    private Optional<SessionComparison> comparison = Optional.empty();
    private boolean showing;

    private ComparePage(Bench bench) {
        this.bench = bench;
        this.desk = bench.desk();
    }

    static void choose(Bench bench) {
        bench.dialogs()
                .chooseFile("Compare with another session")
                .ifPresent(file -> bench.desk()
                        .view(views -> views.withTab(NAME).withCampaign(display -> display.withComparedWith(file))));
    }

    private Node node() {
        fillTable();
        headline.setId("comparison-summary");
        take.setId("take-theirs");
        Button choose =
                Controls.button("Choose a session…", "Another analyst's session of the same data", () -> choose(bench));
        Button stop = Controls.button(
                "Stop comparing",
                "Forget the other session",
                () -> Options.view(desk, display -> display.withComparedWith(null)));
        desk.follow(session -> session.views().campaign().comparedWith() == null, stop::setDisable);
        desk.watch(FigureKind.Scope.CAMPAIGN, views -> views.tab().equals(NAME), Result::of, this::show);

        FigureBoard board = new FigureBoard(bench, NAME);
        GridPane both = FigureBoard.grid(
                2, FigureBoard.grid(1, board.pane(CampaignFigures.COMPARISON), table), Boards.panel(details));
        both.getColumnConstraints().get(0).setPercentWidth(66);
        both.getColumnConstraints().get(1).setPercentWidth(34);
        board.setContent(both);
        return Options.above(board, choose, stop, take);
    }

    private void fillTable() {
        table.setId("differences");
        table.setAccessibleText("The passes that differ");
        table.setPlaceholder(new Label(""));
        table.setFixedCellSize(22);
        table.setMinSize(0, 0);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        column("Pass", 55, each -> Pass.name(each.pass()), Comparator.comparingInt(PassDifference::pass));
        column(
                "Yours",
                85,
                each -> each.mine().review().label(),
                Comparator.comparing(each -> each.mine().review()));
        column(
                "Theirs",
                85,
                each -> each.theirs().review().label(),
                Comparator.comparing(each -> each.theirs().review()));
        column(
                "Their other choices",
                300,
                each -> String.join("; ", each.theirChoices()),
                Comparator.comparing(each -> each.theirChoices().toString()));
        column(
                "Largest difference",
                210,
                PassDifference::largest,
                Comparator.comparingDouble(each -> -each.shifts().get(0).size()));
        table.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            if (now != null && !showing) {
                desk.select(now.pass());
            }
        });
    }

    private void column(
            String title, double widthPx, Function<PassDifference, String> text, Comparator<PassDifference> order) {
        TableColumn<PassDifference, PassDifference> column = new TableColumn<>(title);
        column.setPrefWidth(widthPx);
        column.setComparator(order);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(any -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable PassDifference difference, boolean empty) {
                super.updateItem(difference, empty);
                setText(difference == null ? "" : text.apply(difference));
            }
        });
        table.getColumns().add(column);
    }

    private void show(Result result) {
        showing = true;
        if (!result.comparison().equals(comparison)) {
            comparison = result.comparison();
            table.getItems()
                    .setAll(comparison.map(SessionComparison::differences).orElse(List.of()));
            table.sort();
        }
        Optional<PassDifference> selected = table.getItems().stream()
                .filter(each -> each.pass() == desk.pass())
                .findFirst();
        if (selected.filter(table.getSelectionModel().getSelectedItems()::contains)
                .isEmpty()) {
            table.getSelectionModel().clearSelection();
            selected.ifPresent(each -> {
                table.getSelectionModel().select(each);
                table.scrollTo(Math.max(0, table.getItems().indexOf(each) - 3));
            });
        }
        showing = false;
        take.setDisable(selected.isEmpty());
        headline.setText(result.headline());
        details.getChildren()
                .setAll(
                        Controls.label(
                                comparison.map(each -> "Against " + each.name()).orElse("Compare"), "section"),
                        headline);
        comparison.ifPresent(each -> each.remarks().forEach(remark -> add(remark, "caution")));
        selected.ifPresent(difference -> describe(difference, result.unit()));
    }

    private void describe(PassDifference difference, DensityUnit unit) {
        add(Pass.name(difference.pass()), "section");
        side("Yours", difference.mine(), difference.myChoices());
        side("Theirs", difference.theirs(), difference.theirChoices());
        List<Shift> moved = difference.shifts().stream().filter(Shift::shows).toList();
        add(moved.isEmpty() ? "The results are the same" : "From your results to theirs", "section");
        moved.forEach(shift -> add(shift.describe(unit), shift.size() > 1 ? "alarm" : "muted"));
        Hyperlink open = new Hyperlink("Open " + Pass.name(difference.pass()) + " in the Pass tab");
        open.setOnAction(event -> desk.view(views -> views.withTab(PassTab.PAGE.name())));
        details.getChildren().add(open);
    }

    private void side(String whose, PassEntry entry, List<String> choices) {
        add(whose + ": "
                + Stream.concat(Stream.of(entry.review().label()), choices.stream())
                        .collect(Collectors.joining("; ")) + "."
                + (entry.note().isBlank() ? "" : " “" + entry.note() + "”"));
    }

    private void add(String text, String... styles) {
        details.getChildren().add(Controls.paragraph(text, styles));
    }

    private void take() {
        List<Integer> passes = table.getSelectionModel().getSelectedItems().stream()
                .map(PassDifference::pass)
                .sorted()
                .toList();
        int row = table.getSelectionModel().getSelectedIndex();
        Optional<Integer> next = table.getItems().stream()
                .skip(row + 1L)
                .map(PassDifference::pass)
                .filter(pass -> !passes.contains(pass))
                .findFirst();
        comparison.filter(any -> !passes.isEmpty()).ifPresent(other -> {
            desk.edit("Take the other session's choice", session -> other.take(session, passes));
            next.ifPresent(desk::select);
            desk.say("Took the choice of " + other.name() + " for "
                    + Words.firstOf(passes.stream().map(Pass::name).toList(), 6) + ".");
        });
    }
}
