package dragpass.campaigntab;

import dragpass.browsing.Options;
import dragpass.campaign.Advice;
import dragpass.campaign.Campaign;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.FigureBoard;
import dragpass.controls.NumberField;
import dragpass.controls.Page;
import dragpass.desk.Desk;
import dragpass.files.InputException;
import dragpass.numeric.Range;
import dragpass.plots.FigureKind;
import dragpass.session.CampaignChoices;
import dragpass.session.Corridor;
import dragpass.study.ResultUnit;
import dragpass.study.Subject;
import dragpass.telemetry.Pass;
import dragpass.telemetry.RawPass;
import dragpass.trends.CampaignFigures;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The corridor, and the advice for the pass after the last in view. */
final class CorridorPage {
    private static final String NAME = "campaign/corridor";
    static final Page PAGE = new Page(NAME, "Corridor", CorridorPage::create);

    private static final String AUTOMATIC = "Nearest preset";
    private static final String OWN = "Own limits";

    private record Verdict(Optional<Corridor> corridor, String heading, String headline, List<String> reasons) {
        static Verdict of(Subject subject) {
            Campaign campaign = Campaign.of(subject);
            Optional<Corridor> corridor =
                    Optional.ofNullable(subject.session().campaign().corridor());
            try {
                corridor = Optional.of(campaign.corridor());
                Advice advice = campaign.advice();
                return new Verdict(
                        corridor,
                        "Advice after " + Pass.name(advice.afterPass())
                                + (subject.simulated() ? ", from simulated data" : ""),
                        advice.headline(),
                        advice.reasons());
            } catch (InputException unavailable) {
                return new Verdict(corridor, "Advice", "None", List.of(String.valueOf(unavailable.getMessage())));
            }
        }
    }

    private final Bench bench;
    private final Desk desk;

    /** The one in force, which typed limits start from. */
    private Corridor corridor = Corridor.Preset.AEROBRAKING.corridor();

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
        NumberField low = limit(
                "corridor-low",
                "The lower limit",
                typed -> new Range(typed, Math.max(typed, corridor.limits().to())));
        NumberField high = limit(
                "corridor-high",
                "The upper limit",
                typed -> new Range(Math.min(typed, corridor.limits().from()), typed));
        Label unit = new Label();
        desk.watch(FigureKind.Scope.CAMPAIGN, views -> views.tab().equals(NAME), Verdict::of, verdict -> {
            corridor = verdict.corridor().orElse(corridor);
            low.show(corridor.limits().from());
            high.show(corridor.limits().to());
            unit.setText(
                    corridor.measure() == Corridor.Measure.DENSITY
                            ? ResultUnit.KG_KM3.symbol()
                            : ResultUnit.W_CM2.symbol());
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
        if (desk.workbook().dataset().passes().stream().noneMatch(RawPass.class::isInstance)) {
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
        HBox limits = Options.named("From", low, "to");
        limits.getChildren().addAll(high, unit);
        return Options.above(board, presets(), limits);
    }

    private NumberField limit(String id, String purpose, DoubleFunction<Range> limits) {
        NumberField field = new NumberField(bench, purpose, 9, typed -> {
            if (Double.isNaN(typed)) {
                throw new IllegalArgumentException("a corridor needs both limits");
            }
            Range range = limits.apply(typed);
            // A limit typed beyond the other carries that along, so that a corridor can be moved in either order.
            double ratio = corridor.limits().to() / corridor.limits().from();
            choose(new Corridor(
                    corridor.measure(),
                    range.length() > 0 || typed <= 0
                            ? range
                            : typed > corridor.limits().from()
                                    ? new Range(typed, typed * ratio)
                                    : new Range(typed / ratio, typed)));
        });
        field.setId(id);
        return field;
    }

    private Node presets() {
        List<String> names = Stream.of(
                        Stream.of(AUTOMATIC),
                        Arrays.stream(Corridor.Preset.values()).map(Corridor.Preset::label),
                        Stream.of(OWN))
                .flatMap(each -> each)
                .toList();
        ComboBox<String> box = Controls.choice(
                desk,
                names,
                name -> name,
                session -> Optional.ofNullable(session.campaign().corridor())
                        .map(chosen ->
                                chosen.preset().map(Corridor.Preset::label).orElse(OWN))
                        .orElse(AUTOMATIC),
                name -> choose(
                        name.equals(AUTOMATIC)
                                ? null
                                : Arrays.stream(Corridor.Preset.values())
                                        .filter(preset -> preset.label().equals(name))
                                        .findFirst()
                                        .map(Corridor.Preset::corridor)
                                        .orElse(corridor)));
        box.setId("corridor-preset");
        box.setAccessibleText("The corridor");
        return box;
    }

    private void choose(@Nullable Corridor chosen) {
        corridor = Objects.requireNonNullElse(chosen, corridor);
        Boards.edit(desk, "Change the corridor", choices -> choices.withCorridor(chosen));
    }
}
