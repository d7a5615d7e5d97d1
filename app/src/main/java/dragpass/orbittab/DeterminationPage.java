package dragpass.orbittab;

import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.FigureBoard;
import dragpass.controls.FigurePane;
import dragpass.controls.Page;
import dragpass.desk.Desk;
import dragpass.orbitplots.OrbitFigures;
import dragpass.plots.FigureKind;
import dragpass.session.Views;
import java.util.Objects;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Orbit determination: the arcs and their choices on the left, and what the fits gave on the right. */
final class DeterminationPage {
    private static final String NAME = "orbit/determination";
    static final Page PAGE = new Page(NAME, "Orbit determination", DeterminationPage::create);

    private static final double SIDE_PX = 330;

    private DeterminationPage() {}

    private static Node create(Bench bench) {
        Desk desk = bench.desk();
        ArcControls arcs = new ArcControls(bench);
        VariantForm choices = new VariantForm(bench);
        EstimatesPane estimates = new EstimatesPane(bench);
        SharingForm sharing = new SharingForm(bench);
        JointPane joint = new JointPane();
        TabPane results = new TabPane(new Tab("This arc", estimates), new Tab("Joint solution", joint));
        results.setId("arc-results");
        results.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        results.getStyleClass().add("dense");
        results.setMinSize(0, 0);
        desk.follow(
                session -> session.orbit().joint() != null,
                together -> results.getSelectionModel().select(together ? 1 : 0));
        desk.watch(FigureKind.Scope.CAMPAIGN, views -> views.tab().equals(NAME), ArcView::of, view -> {
            arcs.show(view);
            choices.show(view);
            estimates.show(view);
            joint.show(view);
            sharing.form().setDisable(view.files().isEmpty());
        });
        FigureBoard board = new FigureBoard(bench, NAME);
        FigurePane further = board.pane("orbit-further", DeterminationPage::further, views -> true);
        ComboBox<FigureKind> choice = Controls.choice(
                desk,
                OrbitFigures.FURTHER,
                FigureKind::title,
                session -> further(session.views()),
                kind -> desk.view(views -> views.withOrbit(display -> display.withFigure(kind.name()))));
        choice.setId("orbit-figure");
        choice.setAccessibleText("What the lower view shows");
        choice.getStyleClass().add("heading-choice");
        further.replaceHeading(choice);
        board.setContent(
                FigureBoard.grid(1, board.pane(OrbitFigures.RESIDUALS), FigureBoard.grid(2, further, results)));
        ScrollPane scroll = new ScrollPane(new VBox(arcs.remarks(), sharing.form(), choices.form()));
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        VBox side = new VBox(arcs.bar(), scroll);
        side.getStyleClass().add("arc-side");
        side.setPrefWidth(SIDE_PX);
        BorderPane page = new BorderPane(board, null, null, null, side);
        page.getStylesheets()
                .add(Objects.requireNonNull(DeterminationPage.class.getResource("determination.css"))
                        .toExternalForm());
        // Whoever opens arcs wants them fitted. After that, a fit waits to be asked for, since it takes a while.
        Platform.runLater(arcs::fit);
        return page;
    }

    private static FigureKind further(Views views) {
        return OrbitFigures.FURTHER.stream()
                .filter(kind -> kind.name().equals(views.orbit().figure()))
                .findFirst()
                .orElse(OrbitFigures.FURTHER.get(0));
    }
}
