package dragpass.campaigntab;

import dragpass.browsing.Options;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.FigureBoard;
import dragpass.controls.FigurePane;
import dragpass.controls.NumberField;
import dragpass.controls.Page;
import dragpass.desk.Desk;
import dragpass.session.CampaignDisplay;
import dragpass.session.Session;
import dragpass.study.Quantity;
import dragpass.trends.CampaignFigures;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;

/** Any two results against a third. */
final class TrendsPage {
    private static final String NAME = "campaign/trends";
    static final Page PAGE = new Page(NAME, "Trends", TrendsPage::create);

    private static final double CHOICE_WIDTH_PX = 140;

    private TrendsPage() {}

    private static Node create(Bench bench) {
        Desk desk = bench.desk();
        ResultChoices choices = new ResultChoices(desk, NAME);
        FigureBoard board = new FigureBoard(bench, NAME);
        FigurePane upper = Boards.pane(bench, board, CampaignFigures.TREND);
        FigurePane lower = Boards.pane(bench, board, CampaignFigures.SECOND_TREND);
        upper.replaceHeading(heading(choices.create(
                "trend-upper",
                "The result in the upper plot",
                List.of(),
                session -> trend(session).upper(),
                column -> change(desk, trend -> trend.withColumns(column, trend.lower(), trend.against())))));
        lower.replaceHeading(heading(choices.create(
                "trend-lower",
                "The result in the lower plot",
                List.of(),
                session -> trend(session).lower(),
                column -> change(desk, trend -> trend.withColumns(trend.upper(), column, trend.against())))));
        Boards.align(upper);
        Boards.align(lower);
        lower.addTools(
                Controls.spacer(),
                Controls.label(
                        "Click a point to " + (Boards.opensPasses(desk) ? "open" : "select") + " its pass.", "hint"));
        board.setContent(FigureBoard.grid(1, upper, lower));
        ComboBox<String> against = choices.create(
                "trend-against",
                "The result along the foot",
                List.of(Quantity.PASS.column(), CampaignDisplay.Trend.TIME),
                session -> trend(session).against(),
                column -> change(desk, trend -> trend.withColumns(trend.upper(), trend.lower(), column)));
        ComboBox<String> colour = choices.create(
                "trend-colour",
                "What the points are coloured by",
                List.of(ResultChoices.NONE, Quantity.PASS.column(), CampaignDisplay.Trend.TIME),
                session -> Objects.requireNonNullElse(trend(session).colour(), ResultChoices.NONE),
                column -> change(desk, trend -> trend.withColour(column.equals(ResultChoices.NONE) ? null : column)));
        List.of(against, colour).forEach(box -> box.setPrefWidth(CHOICE_WIDTH_PX));
        NumberField altitude = Options.number(
                bench,
                "trend-altitude",
                "Takes density, scale height, temperature and place where each leg crosses this altitude. Empty for periapsis",
                1,
                session -> trend(session).altitudeKm(),
                typed -> change(desk, trend -> trend.withAltitudeKm(Options.orAutomatic(typed))));
        altitude.setPromptText("periapsis");
        NumberField bins = Options.number(
                bench,
                "trend-bins",
                "Averages the points in this many equal parts of the horizontal axis. Empty for none",
                0,
                session -> trend(session).bins() == 0
                        ? null
                        : (double) trend(session).bins(),
                typed -> change(desk, trend -> trend.withBins((int) Math.round(typed))));
        bins.setPromptText("none");
        return Options.above(
                board,
                Options.named("Against", against, ""),
                Options.named("Colour by", colour, ""),
                Options.named("At", altitude, "km"),
                Options.named("Bins", bins, ""),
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
                        (trend, on) -> trend.withMarks(trend.errorBars(), trend.regression(), on)));
    }

    private static Node heading(ComboBox<String> box) {
        box.getStyleClass().add("heading-choice");
        return box;
    }

    private static CampaignDisplay.Trend trend(Session session) {
        return session.views().campaign().trend();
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
