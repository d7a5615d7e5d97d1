package dragpass.window;

import dragpass.controls.Bench;
import javafx.scene.layout.BorderPane;
import dragpass.desk.Desk;
import dragpass.inspector.Inspector;
import java.util.List;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
/** All that the window shows of one open input: the list, the tabs and the inspector. */
final class Workspace extends BorderPane {

    Workspace(Bench bench, List<String> changes) {
        Desk desk = bench.desk();
        TabPane tabs = new TabPane();
        tabs.getStyleClass().add("main-tabs");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        for (Page page : Page.ALL) {
            Tab tab = new Tab(page.title());
            tab.setId("tab-" + page.name());
            tabs.getTabs().add(tab);
        }
        desk.follow(session -> Page.indexOf(session.views().tab()), index -> {
            Tab tab = tabs.getTabs().get(index);
            // A tab is built when it is first seen, so that the window opens sooner.
            if (tab.getContent() == null) {
                tab.setContent(Page.ALL.get(index).content().apply(bench));
            }
            tabs.getSelectionModel().select(tab);
        });
        Runnable tellDesk = () -> desk.view(views -> views.withTab(Page.ALL.get(tabs.getSelectionModel().getSelectedIndex()).name()));
        tabs.getSelectionModel().selectedIndexProperty().addListener((property, before, now) -> tellDesk.run());
        tellDesk.run();

        setTop(new NoticeBar(bench, changes));
        setLeft(new PassListPane(desk));
        setCenter(tabs);
        setRight(new Inspector(bench));
    }
}
