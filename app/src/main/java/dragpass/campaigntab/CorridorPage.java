package dragpass.campaigntab;

import dragpass.browsing.Options;
import dragpass.campaign.Campaign;
import dragpass.campaign.Outlook;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.FigureBoard;
import dragpass.controls.Page;
import dragpass.desk.Desk;
import dragpass.files.InputException;
import dragpass.plots.FigureKind;
import dragpass.session.CampaignChoices;
import dragpass.session.Corridor;
import dragpass.study.Subject;
import dragpass.telemetry.Pass;
import dragpass.trends.CampaignFigures;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The corridor, and the advice for the pass after the last in view. */
final class CorridorPage {
    private static final String NAME = "campaign/corridor";
    static final Page PAGE = new Page(NAME, "Corridor", CorridorPage::create);

    private record Verdict(
            Optional<Corridor> corridor, String heading, String headline, boolean warned, List<String> reasons) {
        static Verdict of(Subject subject) {
            Campaign campaign = Campaign.of(subject);
            Optional<Corridor> corridor =
                    Optional.ofNullable(subject.session().campaign().corridor());
            try {
                corridor = campaign.nextCorridor();
                Outlook outlook = campaign.outlook(subject.session().views().densityUnit());
                return new Verdict(
                        corridor,
                        "After " + Pass.name(outlook.expectation().afterPass()),
                        outlook.headline(),
                        !outlook.expectation().warnings().isEmpty(),
                        outlook.reasons());
            } catch (InputException unavailable) {
                return new Verdict(
                        corridor, "Advice", "None", false, List.of(String.valueOf(unavailable.getMessage())));
            }
        }
    }

    private final Bench bench;
    private final Desk desk;

    private CorridorPage(Bench bench) {
        this.bench = bench;
        this.desk = bench.desk();
    }

    private static Node create(Bench bench) {
        return new CorridorPage(bench).node();
    }

    private Node node() {
        Label heading = Controls.label("", "section");
        Label headline = Controls.paragraph("", "advice");
        headline.setId("advice");
        VBox reasons = new VBox(7);
        CorridorChooser chooser = new CorridorChooser(bench);
        desk.watch(FigureKind.Scope.CAMPAIGN, views -> views.tab().equals(NAME), Verdict::of, verdict -> {
            chooser.show(verdict.corridor());
            headline.pseudoClassStateChanged(PseudoClass.getPseudoClass("warned"), verdict.warned());
            heading.setText(verdict.heading());
            headline.setText(verdict.headline());
            reasons.getChildren()
                    .setAll(verdict.reasons().stream().map(Controls::paragraph).toList());
        });

        VBox assumptions = new VBox(
                4,
                Controls.label("Assumptions", "section"),
                Boards.recentPasses(bench),
                Boards.scaleHeight(bench),
                Boards.field(
                        bench,
                        "periapsis-change",
                        "Periapsis will change by",
                        "km",
                        "What navigation expects by the next pass without a manoeuvre; positive up",
                        2,
                        choices -> choices.outlook().altitudeChangeKm(),
                        (choices, typed) -> choices.withOutlook(new CampaignChoices.Outlook(
                                choices.outlook().passes(),
                                typed,
                                choices.outlook().worthPercent(),
                                choices.outlook().periodH()))),
                Boards.field(
                        bench,
                        "manoeuvre-threshold",
                        "A manoeuvre must gain",
                        "points of chance",
                        "The fall in the chance of leaving the corridor, in percentage points, that is worth a manoeuvre",
                        0,
                        choices -> choices.outlook().worthPercent(),
                        (choices, typed) -> choices.withOutlook(new CampaignChoices.Outlook(
                                choices.outlook().passes(),
                                choices.outlook().altitudeChangeKm(),
                                typed,
                                choices.outlook().periodH()))));
        if (!desk.workbook().hasTelemetry()) {
            assumptions
                    .getChildren()
                    .add(Boards.field(
                            bench,
                            "orbital-period",
                            "Orbital period",
                            "h",
                            "Empty to take it from the spacing of the passes",
                            3,
                            choices -> choices.outlook().periodH(),
                            (choices, typed) -> choices.withOutlook(new CampaignChoices.Outlook(
                                    choices.outlook().passes(),
                                    choices.outlook().altitudeChangeKm(),
                                    choices.outlook().worthPercent(),
                                    Options.orAutomatic(typed)))));
        }
        FigureBoard board = new FigureBoard(bench, NAME);
        GridPane both = FigureBoard.grid(
                2,
                FigureBoard.grid(
                        1,
                        Boards.pane(bench, board, CampaignFigures.CORRIDOR),
                        Boards.pane(bench, board, CampaignFigures.CORRIDOR_ALTITUDE)),
                Boards.panel(heading, headline, reasons, assumptions));
        both.getColumnConstraints().get(0).setPercentWidth(63);
        both.getColumnConstraints().get(1).setPercentWidth(37);
        board.setContent(both);
        return Options.above(board, chooser.presets(), chooser.limits());
    }
}
