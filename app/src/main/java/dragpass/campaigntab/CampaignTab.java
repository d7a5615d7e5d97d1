package dragpass.campaigntab;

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
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;

/** The results across passes, over one range of them. */
public final class CampaignTab {
    private static final String NAME = "campaign";
    public static final Page PAGE = new Page(NAME, "Campaign", CampaignTab::create);

    private CampaignTab() {}

    private static Node create(Bench bench) {
        Desk desk = bench.desk();
        if (desk.workbook().numbers().isEmpty()) {
            return Options.noPasses();
        }
        Range all = new Range(
                desk.workbook().numbers().first(), desk.workbook().numbers().last());
        RangeBar bar = new RangeBar(
                bench,
                NAME,
                passes -> Options.view(desk, display -> display.withPasses(passes.equals(all) ? null : passes)));
        Timeline timeline = Timeline.of(desk.workbook().dataset());
        Label dates = Controls.label("", "muted");
        // Of one width, so that the slider does not move under the pointer.
        dates.setMinWidth(270);
        dates.setPrefWidth(270);
        bar.getChildren().add(dates);
        desk.follow(
                session -> Objects.requireNonNullElse(session.views().campaign().passes(), all), passes -> {
                    bar.show(passes);
                    dates.setText(timeline.describe(passes));
                });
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
                        WavesPage.PAGE,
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
}
