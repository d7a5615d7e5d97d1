package dragpass.window;

import dragpass.aerotab.ErrorsTab;
import dragpass.campaigntab.CampaignTab;
import dragpass.controls.Bench;
import dragpass.controls.Page;
import dragpass.inspector.Inspector;
import dragpass.maptab.MapTab;
import dragpass.orbittab.OrbitTab;
import dragpass.passtab.PassTab;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.layout.BorderPane;

/** All that the window shows of one open input: the list, the tabs and the inspector. */
final class Workspace extends BorderPane {

    static final List<Page> PAGES = List.of(
            PassTab.PAGE,
            MapTab.PAGE,
            CampaignTab.PAGE,
            OrbitTab.PAGE,
            CampaignTab.INSTRUMENT,
            ErrorsTab.PAGE,
            CampaignTab.COMPARE);

    Workspace(Bench bench, Supplier<List<String>> changes) {
        setTop(new NoticeBar(bench, changes));
        setCenter(Page.tabs(bench, PAGES));
        if (!bench.desk().workbook().numbers().isEmpty()) {
            setLeft(new PassListPane(bench.desk()));
            // The other tabs have controls of their own, and need the room.
            Inspector inspector = new Inspector(bench);
            bench.desk()
                    .follow(session -> Inspector.isShown(session.views()), shown -> setRight(shown ? inspector : null));
        }
    }
}
