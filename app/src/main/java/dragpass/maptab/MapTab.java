package dragpass.maptab;

import dragpass.browsing.Options;
import dragpass.browsing.RangeBar;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.FigureBoard;
import dragpass.controls.FigurePane;
import dragpass.controls.Page;
import dragpass.desk.Desk;
import dragpass.maps.MapFigures;
import dragpass.maps.MapRange;
import dragpass.numeric.Range;
import dragpass.passtab.PassTab;
import dragpass.plots.FigureKind;
import dragpass.session.CampaignDisplay;
import dragpass.session.Session;
import dragpass.session.Views;
import dragpass.telemetry.Pass;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;

/** The map, with the mapping of the selected pass beside it. */
public final class MapTab {
    private static final String NAME = "map";
    public static final Page PAGE = new Page(NAME, "Polar map", MapTab::create);

    private MapTab() {}

    private static Node create(Bench bench) {
        Desk desk = bench.desk();
        if (desk.workbook().numbers().isEmpty()) {
            return Options.noPasses();
        }
        boolean hasTracks = !desk.workbook().dataset().passes().isEmpty();
        FigureBoard board = new FigureBoard(bench, NAME);
        FigurePane map = board.pane(MapFigures.POLAR);
        if (hasTracks) {
            map.addTools(Controls.spacer(), openLink(desk));
            GridPane both = FigureBoard.grid(
                    2,
                    map,
                    FigureBoard.grid(
                            1,
                            board.pane(MapFigures.MAPPING_FIT),
                            board.pane(MapFigures.MAPPING_PROFILE),
                            board.pane(MapFigures.MAPPED)));
            both.getColumnConstraints().get(0).setPercentWidth(62);
            both.getColumnConstraints().get(1).setPercentWidth(38);
            board.setContent(both);
        } else {
            board.setContent(map);
        }
        MapControls controls = new MapControls(bench, hasTracks);
        BorderPane page = Options.above(board, controls.nodes());
        page.setBottom(rangeBar(bench, controls));
        return page;
    }

    private static Node openLink(Desk desk) {
        Hyperlink link = new Hyperlink();
        link.setId("open-pass");
        link.setOnAction(event -> desk.view(views -> views.withTab(PassTab.PAGE.name())));
        desk.follow(desk::pass, pass -> link.setText("Open " + Pass.name(pass) + " in the Pass tab"));
        return link;
    }

    private static RangeBar rangeBar(Bench bench, MapControls controls) {
        Desk desk = bench.desk();
        RangeBar bar =
                new RangeBar(bench, NAME, passes -> Options.view(desk, display -> display.withMapPasses(passes)));
        bar.getChildren()
                .add(Controls.button(
                        "Auto",
                        "Show the Campaign tab's range, or else a few days that hold the selected pass",
                        () -> Options.view(desk, display -> display.withMapPasses(null))));
        bar.getChildren().add(PlaybackMenu.create(bench));
        bar.onPlay(() -> Options.view(desk, display -> display.withMap(map -> map.withSteady(true))));
        desk.follow(MapTab::chosenRange, range -> range.ifPresent(bar::show));
        desk.watch(FigureKind.Scope.CAMPAIGN, MapTab::isShown, MapRange::of, range -> {
            controls.show(range);
            if (chosenRange(desk.session()).isEmpty()) {
                bar.show(range.passes());
            }
        });
        desk.sessionProperty().addListener((property, before, now) -> {
            if (isShown(now.views())
                    && desk.pass(now) != desk.pass(before)
                    && chosenRange(now).isPresent()) {
                Platform.runLater(() -> bar.reveal(desk.pass()));
            }
        });
        return bar;
    }

    private static boolean isShown(Views views) {
        return views.tab().equals(NAME);
    }

    private static Optional<Range> chosenRange(Session session) {
        CampaignDisplay display = session.views().campaign();
        return Optional.ofNullable(display.mapPasses() != null ? display.mapPasses() : display.passes());
    }
}
