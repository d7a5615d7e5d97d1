package dragpass.window;

import dragpass.controls.Bench;
import java.util.function.Function;
import java.util.List;
import javafx.scene.Node;
import dragpass.passtab.PassTab;
/**
 * One of the window's tabs.
 *
 * @param name as a session has it
 */
record Page(String name, String title, Function<Bench, Node> content) {
    static final List<Page> ALL = List.of(new Page(PassTab.NAME, "Pass", PassTab::create));

    /** The first, for a name that is not known. */
    static int indexOf(String name) {
        return Math.max(0, ALL.stream().map(Page::name).toList().indexOf(name));
    }
}
