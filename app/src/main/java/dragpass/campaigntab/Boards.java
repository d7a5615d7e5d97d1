package dragpass.campaigntab;

import dragpass.browsing.Options;
import dragpass.controls.Bench;
import dragpass.controls.FigureBoard;
import dragpass.controls.FigurePane;
import dragpass.controls.NumberField;
import dragpass.controls.Page;
import dragpass.desk.Desk;
import dragpass.passtab.PassTab;
import dragpass.plots.FigureKind;
import dragpass.session.CampaignChoices;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** What the pages of the Campaign tab have in common. */
final class Boards {
    private static final int COLUMNS = 2;
    private static final double LEFT_AXIS_PX = 64;
    private static final double RIGHT_MARGIN_PX = 16;

    private Boards() {}

    /** A page of figures alone. */
    static Page page(String name, String title, Function<Desk, List<FigureKind>> figures) {
        String tab = "campaign/" + name;
        return new Page(tab, title, bench -> {
            FigureBoard board = new FigureBoard(bench, tab);
            List<FigurePane> panes = figures.apply(bench.desk()).stream()
                    .map(kind -> pane(bench, board, kind))
                    .toList();
            panes.forEach(Boards::align);
            panes.subList(0, panes.size() - COLUMNS).forEach(FigurePane::setCompact);
            board.setContent(FigureBoard.grid(COLUMNS, panes.toArray(Node[]::new)));
            return board;
        });
    }

    /** Leaves room for any tick labels, so that the horizontal axes of a column line up. */
    static void align(FigurePane pane) {
        pane.view().setMargins(LEFT_AXIS_PX, RIGHT_MARGIN_PX);
    }

    /** A density series has no Pass views to open. */
    static boolean opensPasses(Desk desk) {
        return !desk.workbook().dataset().passes().isEmpty();
    }

    /** A click on one of its points selects that pass, and opens it if it has views. */
    static FigurePane pane(Bench bench, FigureBoard board, FigureKind kind) {
        FigurePane pane = board.pane(kind);
        if (opensPasses(bench.desk())) {
            pane.onClick(pick -> bench.desk().view(views -> views.withTab(PassTab.PAGE.name())));
        }
        return pane;
    }

    static void edit(Desk desk, String label, UnaryOperator<CampaignChoices> change) {
        desk.edit(label, session -> session.withCampaign(change));
    }

    /** A narrow field for one of the choices, whose change can be undone. */
    static Node field(
            Bench bench,
            String id,
            String name,
            String unit,
            String purpose,
            int decimals,
            Function<CampaignChoices, @Nullable Double> read,
            BiFunction<CampaignChoices, Double, CampaignChoices> write) {
        NumberField field = Options.number(
                bench,
                id,
                purpose,
                decimals,
                session -> read.apply(session.campaign()),
                typed -> edit(bench.desk(), "Change " + id.replace('-', ' '), choices -> write.apply(choices, typed)));
        field.getStyleClass().add("narrow");
        return Options.named(name, field, unit);
    }

    static Node scaleHeight(Bench bench) {
        return field(
                bench,
                "assumed-scale-height",
                "Fallback scale height",
                "km",
                "Used for a pass that has no well measured scale height of its own",
                2,
                CampaignChoices::scaleHeightKm,
                CampaignChoices::withScaleHeightKm);
    }

    static Node recentPasses(Bench bench) {
        return field(
                bench,
                "passes-averaged",
                "Average of",
                "passes",
                "How many recent passes the scaled reference and the corridor advice rest on",
                0,
                choices -> (double) choices.outlook().passes(),
                (choices, typed) -> choices.withOutlook(new CampaignChoices.Outlook(
                        (int) Math.round(typed),
                        choices.outlook().altitudeChangeKm(),
                        choices.outlook().worthPercent(),
                        choices.outlook().periodH())));
    }

    /** Words beside the figures, which scroll if the window is small. */
    static Node panel(Node... nodes) {
        VBox content = new VBox(nodes);
        content.getStyleClass().add("side-panel");
        ScrollPane scroller = new ScrollPane(content);
        scroller.setFitToWidth(true);
        scroller.setMinSize(0, 0);
        return scroller;
    }
}
