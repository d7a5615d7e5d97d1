package dragpass.campaigntab;

import dragpass.controls.Bench;
import dragpass.controls.FigureBoard;
import dragpass.controls.Page;
import dragpass.rippleplots.RippleFigures;
import javafx.scene.Node;

/** The ripples of the selected pass, above what those of many passes say of the vortex. */
final class RipplesPage {
    private static final String NAME = "campaign/ripples";
    static final Page PAGE = new Page(NAME, "Ripples and vortex", RipplesPage::create);

    private RipplesPage() {}

    private static Node create(Bench bench) {
        FigureBoard board = new FigureBoard(bench, NAME);
        board.setContent(
                FigureBoard.grid(2, RippleFigures.ALL.stream().map(board::pane).toArray(Node[]::new)));
        return board;
    }
}
