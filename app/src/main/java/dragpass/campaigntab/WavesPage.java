package dragpass.campaigntab;

import dragpass.browsing.Options;
import dragpass.campaign.Campaign;
import dragpass.campaign.Drift;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.FigureBoard;
import dragpass.controls.FigurePane;
import dragpass.controls.Page;
import dragpass.desk.Desk;
import dragpass.plots.FigureKind;
import dragpass.session.CampaignChoices;
import dragpass.trends.CampaignFigures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;

/** The waves in longitude, through time and for one day. */
final class WavesPage {
    private static final String NAME = "campaign/waves";
    static final Page PAGE = new Page(NAME, "Waves", WavesPage::create);

    private WavesPage() {}

    /** A line for each wave that is seen, and one for all the rest. */
    private static String describe(List<Drift> drifts) {
        if (drifts.isEmpty()) {
            return "No day in this range has a fit.";
        }
        List<Drift> unseen = drifts.stream()
                .filter(drift -> drift.motion() == Drift.Motion.UNDETECTED)
                .toList();
        List<String> lines = drifts.stream()
                .filter(drift -> unseen.size() == 1 || !unseen.contains(drift))
                .map(drift -> drift.describe() + ".")
                .collect(Collectors.toCollection(ArrayList::new));
        if (unseen.size() > 1) {
            lines.add(unseen.stream()
                    .map(drift -> String.valueOf(drift.wave()))
                    .collect(Collectors.joining(", ", "Too weak, or in too few fits, to give a drift: waves ", ".")));
        }
        return String.join("\n", lines);
    }

    private static Node create(Bench bench) {
        Desk desk = bench.desk();
        FigureBoard board = new FigureBoard(bench, NAME);
        Label drifts = Controls.paragraph("");
        drifts.setId("drifts");
        desk.watch(
                FigureKind.Scope.CAMPAIGN,
                views -> views.tab().equals(NAME),
                subject -> Campaign.plotted(subject).drifts(),
                found -> drifts.setText(describe(found)));
        GridPane right = FigureBoard.grid(
                1,
                Boards.pane(bench, board, CampaignFigures.WAVE_FIT),
                Boards.panel(
                        Controls.label("Drift over the range", "section"),
                        drifts,
                        Controls.paragraph(
                                "Select a pass to see the fit of its day. A phase is drawn where the amplitude exceeds twice its sigma. Neighbouring days share passes, which the sigma of a drift allows for.",
                                "hint")));
        right.getRowConstraints().get(0).setPercentHeight(66);
        right.getRowConstraints().get(1).setPercentHeight(34);
        FigurePane amplitude = Boards.pane(bench, board, CampaignFigures.WAVES);
        FigurePane phase = Boards.pane(bench, board, CampaignFigures.WAVE_PHASE);
        Boards.align(amplitude);
        Boards.align(phase);
        amplitude.setCompact();
        GridPane both = FigureBoard.grid(2, FigureBoard.grid(1, amplitude, phase), right);
        both.getColumnConstraints().get(0).setPercentWidth(58);
        both.getColumnConstraints().get(1).setPercentWidth(42);
        board.setContent(both);

        ComboBox<Integer> shown = Controls.choice(
                desk,
                IntStream.rangeClosed(0, CampaignChoices.HIGHEST_WAVE).boxed().toList(),
                wave -> wave == 0 ? "Waves 1 and 2" : "Wave " + wave,
                session -> session.views().campaign().wave(),
                wave -> Options.view(desk, display -> display.withWave(wave)));
        shown.setAccessibleText("The wave in view");
        return Options.above(
                board,
                shown,
                Boards.field(
                        bench,
                        "highest-wave",
                        "Fit up to wave",
                        "",
                        "The highest wave that is tried, where the longitudes support it",
                        0,
                        choices -> (double) choices.waves().highest(),
                        (choices, typed) -> choices.withWaves(new CampaignChoices.Waves(
                                (int) Math.round(typed),
                                choices.waves().passes(),
                                choices.waves().days(),
                                choices.waves().drifting()))),
                Boards.field(
                        bench,
                        "wave-passes",
                        "over",
                        "passes",
                        "The fewest passes in a fit",
                        0,
                        choices -> (double) choices.waves().passes(),
                        (choices, typed) -> choices.withWaves(new CampaignChoices.Waves(
                                choices.waves().highest(),
                                (int) Math.round(typed),
                                choices.waves().days(),
                                choices.waves().drifting()))),
                Boards.field(
                        bench,
                        "wave-days",
                        "or",
                        "days",
                        "The span of a fit, unless that holds too few passes",
                        1,
                        choices -> choices.waves().days(),
                        (choices, typed) -> choices.withWaves(new CampaignChoices.Waves(
                                choices.waves().highest(),
                                choices.waves().passes(),
                                typed,
                                choices.waves().drifting()))),
                Controls.check(
                        desk,
                        "Drifting within each fit",
                        session -> session.campaign().waves().drifting(),
                        on -> Boards.edit(
                                desk,
                                "Change the wave model",
                                choices -> choices.withWaves(new CampaignChoices.Waves(
                                        choices.waves().highest(),
                                        choices.waves().passes(),
                                        choices.waves().days(),
                                        on)))),
                Boards.scaleHeight(bench));
    }
}
