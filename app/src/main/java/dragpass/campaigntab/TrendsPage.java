package dragpass.campaigntab;

import dragpass.browsing.Options;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.FigureBoard;
import dragpass.controls.FigurePane;
import dragpass.controls.Page;
import dragpass.desk.Desk;
import dragpass.session.CampaignDisplay;
import dragpass.study.Quantity;
import dragpass.trends.CampaignFigures;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;

/** Any two results against a third. */
final class TrendsPage {
    private static final String NAME = "campaign/trends";
    static final Page PAGE = new Page(NAME, "Trends", TrendsPage::create);

    private TrendsPage() {}

    private static Node create(Bench bench) {
        Desk desk = bench.desk();
        List<String> results = Arrays.stream(Quantity.values())
                .filter(quantity -> quantity != Quantity.PASS)
                .map(Quantity::column)
                .toList();
        FigureBoard board = new FigureBoard(bench, NAME);
        FigurePane upper = Boards.pane(bench, board, CampaignFigures.TREND);
        FigurePane lower = Boards.pane(bench, board, CampaignFigures.SECOND_TREND);
        upper.replaceHeading(choice(
                desk,
                "trend-upper",
                results,
                CampaignDisplay.Trend::upper,
                (trend, column) -> trend.withColumns(column, trend.lower(), trend.against())));
        lower.replaceHeading(choice(
                desk,
                "trend-lower",
                results,
                CampaignDisplay.Trend::lower,
                (trend, column) -> trend.withColumns(trend.upper(), column, trend.against())));
        Boards.align(upper);
        Boards.align(lower);
        board.setContent(FigureBoard.grid(1, upper, lower));
        Node against = choice(
                desk,
                "trend-against",
                Stream.concat(Stream.of(Quantity.PASS.column(), CampaignDisplay.Trend.TIME), results.stream())
                        .toList(),
                CampaignDisplay.Trend::against,
                (trend, column) -> trend.withColumns(trend.upper(), trend.lower(), column));
        against.getStyleClass().remove("heading-choice");
        return Options.above(
                board,
                Options.named("Against", against, ""),
                check(
                        desk,
                        "Error bars",
                        CampaignDisplay.Trend::errorBars,
                        (trend, on) -> trend.withMarks(on, trend.regression(), trend.logDensity())),
                check(
                        desk,
                        "Regression line",
                        CampaignDisplay.Trend::regression,
                        (trend, on) -> trend.withMarks(trend.errorBars(), on, trend.logDensity())),
                check(
                        desk,
                        "Logarithmic density",
                        CampaignDisplay.Trend::logDensity,
                        (trend, on) -> trend.withMarks(trend.errorBars(), trend.regression(), on)),
                Controls.label(
                        "Click a point to " + (Boards.opensPasses(desk) ? "open" : "select") + " its pass.", "hint"));
    }

    private static Node choice(
            Desk desk,
            String id,
            List<String> columns,
            Function<CampaignDisplay.Trend, String> read,
            BiFunction<CampaignDisplay.Trend, String, CampaignDisplay.Trend> write) {
        ComboBox<String> box = Controls.choice(
                desk,
                columns,
                column -> column.equals(CampaignDisplay.Trend.TIME)
                        ? "Time"
                        : Quantity.ofColumn(column).map(Quantity::label).orElse(column),
                session -> read.apply(session.views().campaign().trend()),
                column -> change(desk, trend -> write.apply(trend, column)));
        box.setId(id);
        box.setAccessibleText("The result on this axis");
        box.getStyleClass().add("heading-choice");
        return box;
    }

    private static Node check(
            Desk desk,
            String text,
            Predicate<CampaignDisplay.Trend> read,
            BiFunction<CampaignDisplay.Trend, Boolean, CampaignDisplay.Trend> write) {
        return Controls.check(
                desk,
                text,
                session -> read.test(session.views().campaign().trend()),
                on -> change(desk, trend -> write.apply(trend, on)));
    }

    private static void change(Desk desk, UnaryOperator<CampaignDisplay.Trend> change) {
        Options.view(desk, display -> display.withTrend(change));
    }
}
