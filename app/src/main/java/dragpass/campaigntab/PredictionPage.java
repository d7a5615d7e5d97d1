package dragpass.campaigntab;

import dragpass.browsing.Options;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.FigureBoard;
import dragpass.controls.Icon;
import dragpass.controls.Page;
import dragpass.desk.Desk;
import dragpass.plots.FigureKind;
import dragpass.reference.ReferenceAtmosphere;
import dragpass.session.CampaignChoices;
import dragpass.session.CampaignDisplay;
import dragpass.trends.CampaignFigures;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** How well each method predicts the next pass, and the reference atmosphere that one of them needs. */
final class PredictionPage {
    private static final String NAME = "campaign/prediction";
    static final Page PAGE = new Page(NAME, "Prediction", PredictionPage::create);

    private PredictionPage() {}

    private static Node create(Bench bench) {
        Desk desk = bench.desk();
        FigureBoard board = new FigureBoard(bench, NAME);
        GridPane scores = new GridPane();
        scores.setId("scores");
        scores.getStyleClass().add("scores");
        Label remark = Controls.paragraph("", "hint");
        desk.watch(FigureKind.Scope.CAMPAIGN, views -> views.tab().equals(NAME), ScoreSheet::of, sheet -> {
            scores.getChildren().clear();
            for (int row = 0; row < sheet.rows().size(); row++) {
                String style = row == 0 ? "muted" : "score";
                scores.addRow(
                        row,
                        sheet.rows().get(row).stream()
                                .map(cell -> Controls.label(cell, style))
                                .toArray(Node[]::new));
            }
            remark.setText(sheet.remark());
        });
        board.setContent(FigureBoard.grid(
                2,
                Boards.pane(bench, board, CampaignFigures.PREDICTION),
                board.pane(CampaignFigures.PREDICTION_HISTOGRAM),
                Boards.pane(bench, board, CampaignFigures.MULTIPLIER),
                Boards.panel(Controls.label("Scores, each from earlier passes alone", "section"), scores, remark)));

        ComboBox<CampaignDisplay.Predictor> method = Controls.choice(
                desk,
                List.of(CampaignDisplay.Predictor.values()),
                CampaignDisplay.Predictor::label,
                session -> session.views().campaign().predictor(),
                chosen -> Options.view(desk, display -> display.withPredictor(chosen)));
        method.setAccessibleText("The method in view");
        return Options.above(
                board,
                method,
                Boards.scaleHeight(bench),
                referenceFile(bench),
                Boards.field(
                        bench,
                        "reference-offset",
                        "Offset",
                        "km",
                        "Added to the reference's altitudes, which Mars-GRAM gives above the areoid, to put them on the datum of the passes",
                        2,
                        choices -> choices.reference().offsetKm(),
                        (choices, typed) -> choices.withReference(new CampaignChoices.Reference(
                                choices.reference().file(), typed))),
                Boards.recentPasses(bench));
    }

    private static Node referenceFile(Bench bench) {
        Desk desk = bench.desk();
        Button choose = Controls.button(
                "",
                "Choose a Mars-GRAM output file, or a table of altitude and density",
                () -> bench.dialogs()
                        .chooseFile("Reference atmosphere")
                        .ifPresent(file -> bench.jobs()
                                .run(
                                        "Reading the reference atmosphere",
                                        progress -> ReferenceAtmosphere.read(file, 0),
                                        readable -> setReference(desk, file))));
        choose.setId("choose-reference");
        choose.setMnemonicParsing(false);
        choose.setMinWidth(0);
        choose.setMaxWidth(170);
        Button remove = Icon.CROSS.button("Remove the reference atmosphere", () -> setReference(desk, null));
        desk.follow(
                session -> Optional.ofNullable(session.campaign().reference().file()), file -> {
                    choose.setText(
                            file.map(path -> String.valueOf(path.getFileName())).orElse("Choose…"));
                    Controls.show(remove, file.isPresent());
                });
        HBox row = Options.named("Reference", choose, "");
        row.getChildren().add(remove);
        return row;
    }

    private static void setReference(Desk desk, @Nullable Path file) {
        Boards.edit(
                desk,
                "Change the reference atmosphere",
                choices -> choices.withReference(
                        new CampaignChoices.Reference(file, choices.reference().offsetKm())));
    }
}
