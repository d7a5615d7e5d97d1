package dragpass.controls;

import dragpass.desk.Desk;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;

/**
 * A tab, or a tab within one.
 *
 * @param name as a session has it: {@code campaign}, or {@code campaign/waves} within that
 */
public record Page(String name, String title, Function<Bench, Node> content) {

    /** Tabs that follow the session. Each is built when it is first seen, so that the window opens sooner. */
    public static TabPane tabs(Bench bench, List<Page> pages) {
        Desk desk = bench.desk();
        String parent = pages.get(0).name().replaceFirst("/?[^/]*$", "");
        TabPane tabs = new TabPane();
        tabs.getStyleClass().add(parent.isEmpty() ? "main-tabs" : "inner-tabs");
        tabs.setId("pages-" + parent);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        for (Page page : pages) {
            Tab tab = new Tab(page.title());
            tab.setId("tab-" + page.name().replace('/', '-'));
            tabs.getTabs().add(tab);
        }
        Runnable tellDesk = () -> {
            Page chosen = pages.get(tabs.getSelectionModel().getSelectedIndex());
            desk.view(views -> chosen.holds(views.tab()) ? views : views.withTab(chosen.name()));
        };
        desk.follow(session -> session.views().tab(), name -> {
            int index = IntStream.range(0, pages.size())
                    .filter(k -> pages.get(k).holds(name))
                    .findFirst()
                    .orElse(-1);
            if (index >= 0) {
                Tab tab = tabs.getTabs().get(index);
                if (tab.getContent() == null) {
                    tab.setContent(pages.get(index).content().apply(bench));
                }
                // Focus left on a hidden page would jump to the list's filter, which would swallow the review keys.
                Tab before = tabs.getSelectionModel().getSelectedItem();
                if (!tab.equals(before)
                        && before.getContent() != null
                        && before.getContent().isFocusWithin()) {
                    tabs.requestFocus();
                }
                tabs.getSelectionModel().select(tab);
            } else if (parent.isEmpty() || name.equals(parent) || name.startsWith(parent + "/")) {
                // No page here is named, so the one that is showing becomes the session's.
                Platform.runLater(tellDesk);
            }
        });
        tabs.getSelectionModel().selectedIndexProperty().addListener((property, before, now) -> tellDesk.run());
        return tabs;
    }

    private boolean holds(String tab) {
        return tab.equals(name) || tab.startsWith(name + "/");
    }
}
