package dragpass.aerotab;

import dragpass.aeroplots.AeroFigures;
import dragpass.api.Internal;
import dragpass.controls.Bench;
import dragpass.controls.FigureBoard;
import dragpass.controls.Page;
import dragpass.session.Views;
import java.util.List;
import javafx.scene.Node;

/** The selected pass's error budget, and the aerodynamic table behind its largest part. */
@Internal
public final class ErrorsTab {
    private static final String BUDGET = "errors/budget";
    private static final String COEFFICIENT = "errors/coefficient";

    public static final Page PAGE = new Page(
            "errors",
            "Errors",
            bench -> Page.tabs(
                    bench,
                    List.of(
                            new Page(BUDGET, "Budget", ErrorsTab::budget),
                            new Page(COEFFICIENT, "Coefficient", ErrorsTab::coefficient))));

    private ErrorsTab() {}

    /** The inspector stays beside the budget, to change the windows and the uncertainties there. */
    public static boolean showsBudget(Views views) {
        return views.tab().equals(BUDGET);
    }

    private static Node budget(Bench bench) {
        FigureBoard board = new FigureBoard(bench, BUDGET);
        board.setContent(FigureBoard.grid(1, board.pane(AeroFigures.SHARES), board.pane(AeroFigures.SIZES)));
        return board;
    }

    private static Node coefficient(Bench bench) {
        FigureBoard board = new FigureBoard(bench, COEFFICIENT);
        board.setContent(FigureBoard.grid(
                2,
                board.pane(AeroFigures.BY_WIND),
                FigureBoard.grid(1, board.pane(AeroFigures.BY_DENSITY), board.pane(AeroFigures.WHOLE_TABLE))));
        return board;
    }
}
