package dragpass.aerotab;

import dragpass.aeroplots.AeroFigures;
import dragpass.api.Internal;
import dragpass.controls.Bench;
import dragpass.controls.FigureBoard;
import dragpass.controls.Page;
import javafx.scene.Node;

/** The selected pass's error budget, and the aerodynamic table behind its largest part. */
@Internal
public final class ErrorsTab {
    private static final String NAME = "errors";
    public static final Page PAGE = new Page(NAME, "Errors", ErrorsTab::create);

    private ErrorsTab() {}

    private static Node create(Bench bench) {
        FigureBoard board = new FigureBoard(bench, NAME);
        board.setContent(
                FigureBoard.grid(2, AeroFigures.ALL.stream().map(board::pane).toArray(Node[]::new)));
        return board;
    }
}
