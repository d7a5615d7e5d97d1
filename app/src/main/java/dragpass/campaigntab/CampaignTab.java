package dragpass.campaigntab;

import dragpass.api.Internal;
import dragpass.browsing.Options;
import dragpass.browsing.RangeBar;
import dragpass.campaign.Timeline;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.Page;
import dragpass.desk.Desk;
import dragpass.numeric.Range;
import dragpass.trends.CampaignFigures;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;

/** The results across passes, over one range of them. */
public final class CampaignTab {
    private static final String NAME = "campaign";
    public static final Page PAGE = new Page(NAME, "Campaign", CampaignTab::create);

    /** A tab of its own, as a comparison is of all passes and needs a second session. */
    @Internal
    public static final Page INSTRUMENT = InstrumentPage.PAGE;

    @Internal
    public static final Page COMPARE = ComparePage.PAGE;

    private CampaignTab() {}

    /** Asks for another session, and shows where it differs. */
    public static void compare(Bench bench) {
        ComparePage.choose(bench);
    }

    private static Node create(Bench bench) {
        Desk desk = bench.desk();
        if (desk.workbook().numbers().isEmpty()) {
            return Options.noPasses();
        }

        RangeBar bar = new RangeBar(
                bench,
                NAME,
                passes -> Options.view(desk, display -> display.withPasses(passes.equals(all(desk)) ? null : passes)));

        Label dates = Controls.label("", "muted");
        // Of one width, so that the slider does not move under the pointer.
        dates.setMinWidth(270);
        dates.setPrefWidth(270);
        bar.getChildren().add(dates);
        Runnable showRange = () -> {
            Range passes =
                    Objects.requireNonNullElse(desk.session().views().campaign().passes(), all(desk));
            bar.show(passes);
            dates.setText(Timeline.of(desk.workbook().dataset()).describe(passes));
        };
        desk.follow(session -> Optional.ofNullable(session.views().campaign().passes()), passes -> showRange.run());
        desk.followData(showRange);
        BorderPane page = Options.above(Page.tabs(
                bench,
                List.of(
                        TrendsPage.PAGE,
                        Boards.page(
                                "mission",
                                "Mission",
                                shown -> Boards.opensPasses(shown)
                                        ? CampaignFigures.MISSION
                                        : CampaignFigures.SERIES_MISSION),
                        FieldPage.PAGE,
                        WavesPage.PAGE,
                        RipplesPage.PAGE,
                        PredictionPage.PAGE,
                        Boards.page(
                                "navigation",
                                "Navigation",
                                shown -> List.of(
                                        CampaignFigures.NAVIGATION,
                                        CampaignFigures.DELTA_V,
                                        CampaignFigures.NAVIGATION_RATIO,
                                        CampaignFigures.NAVIGATION_DENSITY)),
                        CorridorPage.PAGE)));
        page.setBottom(bar);
        return page;
    }

    private static Range all(Desk desk) {
        return new Range(
                desk.workbook().numbers().first(), desk.workbook().numbers().last());
    }
}
