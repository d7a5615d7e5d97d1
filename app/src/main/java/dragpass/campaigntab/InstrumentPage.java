package dragpass.campaigntab;

import dragpass.browsing.Options;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.FigureBoard;
import dragpass.controls.Page;
import dragpass.desk.Desk;
import dragpass.numeric.Vectors;
import dragpass.plots.FigureKind;
import dragpass.reduction.ClockCheck;
import dragpass.session.InstrumentChoices.Part;
import dragpass.session.InstrumentChoices.Use;
import dragpass.study.InstrumentNotes;
import dragpass.study.Subject;
import dragpass.trends.InstrumentFigures;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;

/** The calibration of the accelerometer, and how each part of it is used. */
final class InstrumentPage {
    static final Page PAGE = new Page("instrument", "Instrument", InstrumentPage::content);

    private static final double PANEL_PX = 270;

    private InstrumentPage() {}

    private static Node content(Bench bench) {
        Desk desk = bench.desk();
        if (!desk.workbook().hasTelemetry()) {
            return new StackPane(Controls.label(
                    "This input has no raw telemetry, so there is no instrument to calibrate.", "muted"));
        }
        FigureBoard board = new FigureBoard(bench, PAGE.name());
        board.setContent(FigureBoard.grid(
                2,
                InstrumentFigures.ALL.stream()
                        .map(kind -> Boards.pane(bench, board, kind))
                        .toArray(Node[]::new)));
        List<Node> words = new ArrayList<>();
        words.add(Options.named(
                "Axis shown",
                Controls.choice(
                        desk,
                        List.of(-1, 0, 1, 2),
                        axis -> axis < 0 ? "Ram" : Vectors.axisName(axis),
                        session -> Objects.requireNonNullElse(
                                session.views().display().axis(), -1),
                        axis -> desk.view(
                                views -> views.withDisplay(display -> display.withAxis(axis < 0 ? null : axis)))),
                ""));
        words.addAll(part(bench, Part.BIAS, "Shared bias"));
        words.addAll(part(bench, Part.THRUST, "Thrust"));
        words.addAll(part(bench, Part.NOISE, "Noise spectrum"));
        words.add(Controls.label("Clock", "section"));
        words.add(sentence(
                desk,
                notes -> notes.clock()
                        .map(ClockCheck::message)
                        .orElse("Too few passes can be timed to check the clock.")));
        StackPane panel = new StackPane(Boards.panel(words.toArray(Node[]::new)));
        panel.setPrefWidth(PANEL_PX);
        BorderPane page = Options.above(board);
        page.setRight(panel);
        return page;
    }

    private static List<Node> part(Bench bench, Part part, String title) {
        Desk desk = bench.desk();
        ComboBox<Use> use = Controls.choice(
                desk,
                List.of(Use.values()),
                option -> switch (option) {
                    case FITTED -> "Refit as passes arrive";
                    case FROZEN -> "Frozen";
                    case OFF -> "Off";
                },
                session -> session.instrument().use(part),
                option -> {
                    Subject subject = desk.subject();
                    bench.jobs()
                            .run(
                                    "Calibrating",
                                    progress -> subject.workbook()
                                            .findings(subject.session(), progress)
                                            .orElseThrow()
                                            .calibration(),
                                    fitted -> desk.edit(
                                            "Change the calibration",
                                            session -> session.withInstrument(
                                                    choices -> choices.with(part, option, fitted))));
                });
        use.setId("use-" + part.name().toLowerCase(Locale.ROOT));
        use.setAccessibleText(title);
        // A calibration frozen now would rest on the first few passes for good.
        desk.followData(() -> use.setDisable(desk.workbook().isPartial()));
        return List.of(Controls.label(title, "section"), use, sentence(desk, notes -> notes.of(part)));
    }

    private static Label sentence(Desk desk, Function<InstrumentNotes, String> words) {
        Label label = Controls.paragraph("");
        desk.watch(
                FigureKind.Scope.CAMPAIGN,
                views -> views.tab().equals(PAGE.name()),
                subject -> words.apply(new InstrumentNotes(subject)),
                label::setText);
        return label;
    }
}
