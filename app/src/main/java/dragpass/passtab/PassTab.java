package dragpass.passtab;

import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.FigureBoard;
import dragpass.controls.FigurePane;
import dragpass.controls.Page;
import dragpass.desk.Desk;
import dragpass.desk.PassEdits;
import dragpass.maps.MapFigures;
import dragpass.numeric.Vectors;
import dragpass.plots.PassFigures;
import dragpass.reduction.Sensitivity;
import dragpass.session.PassDisplay;
import dragpass.session.Views;
import dragpass.telemetry.Leg;
import dragpass.telemetry.RawPass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** The five linked views of the selected pass. */
public final class PassTab {
    private static final String NAME = "pass";
    public static final Page PAGE = new Page(NAME, "Pass", PassTab::create);

    /** Wide enough for any tick labels, so that the three time axes line up. */
    private static final double LEFT_AXIS_PX = 64;

    private static final double RIGHT_AXIS_PX = 56;

    private PassTab() {}

    private static Node create(Bench bench) {
        Desk desk = bench.desk();
        PassEdits edits = new PassEdits(desk);
        FigureBoard board = new FigureBoard(bench, NAME);

        FigurePane raw = board.pane(
                "raw",
                views -> PassFigures.of(views.display().raw()),
                views -> !views.display().sensitivity());
        raw.replaceHeading(rawChoice(desk));
        FigurePane bias = board.pane(PassFigures.BIAS);
        WindowKeys keys = new WindowKeys(edits, bias);
        bias.onSpanDrag((handle, rangeS) -> keys.dragged(PassFigures.legOf(handle), rangeS));
        if (desk.workbook().hasTelemetry()) {
            bias.addTools(axisChoice(desk));
        }
        bias.addTools(keys.hint());
        FigurePane density = board.pane(PassFigures.DENSITY);
        for (FigurePane pane : List.of(raw, bias, density)) {
            pane.view().setMargins(LEFT_AXIS_PX, RIGHT_AXIS_PX);
            pane.onBrush(rangeS -> {
                // The navigation figure runs along passes, not along time.
                if (!pane.kind().equals(PassFigures.NAVIGATION)) {
                    edits.exclude(rangeS);
                }
            });
        }
        raw.setCompact();
        bias.setCompact();
        FigurePane altitude = board.pane(PassFigures.ALTITUDE);
        altitude.onSpanDrag((handle, rangeKm) -> edits.moveFitRange(PassFigures.legOf(handle), rangeKm));

        Node sensitivity = sensitivity(desk, board);
        desk.follow(session -> session.views().display().sensitivity(), shown -> {
            sensitivity.setVisible(shown);
            raw.setVisible(!shown);
        });
        GridPane left = FigureBoard.grid(1, new StackPane(raw, sensitivity), bias, density);
        left.getRowConstraints().get(0).setPercentHeight(29);
        left.getRowConstraints().get(2).setPercentHeight(38);
        GridPane both = FigureBoard.grid(2, left, FigureBoard.grid(1, altitude, board.pane(MapFigures.NEIGHBOURS)));
        both.getColumnConstraints().get(0).setPercentWidth(60);
        both.getColumnConstraints().get(1).setPercentWidth(40);
        board.setContent(both);
        return board;
    }

    private static Node rawChoice(Desk desk) {
        boolean counted = desk.workbook().dataset().passes().stream()
                .noneMatch(pass -> pass instanceof RawPass raw
                        && Double.isNaN(raw.spacecraft().countMS()));
        Map<PassDisplay.Raw, String> labels = Map.of(
                PassDisplay.Raw.COUNTS,
                "Raw counts",
                PassDisplay.Raw.ACCELERATION,
                "Raw acceleration",
                PassDisplay.Raw.RATES,
                "Body rates",
                PassDisplay.Raw.WIND,
                "Wind direction",
                PassDisplay.Raw.CORRECTIONS,
                "Corrections",
                PassDisplay.Raw.ARCHIVE_RATIO,
                "Ratio to archive",
                PassDisplay.Raw.NAVIGATION,
                "Against navigation");
        ComboBox<PassDisplay.Raw> choice = Controls.choice(
                desk,
                Arrays.stream(PassDisplay.Raw.values())
                        .filter(raw -> counted || raw != PassDisplay.Raw.COUNTS)
                        .toList(),
                raw -> labels.getOrDefault(raw, ""),
                session -> counted || session.views().display().raw() != PassDisplay.Raw.COUNTS
                        ? session.views().display().raw()
                        : PassDisplay.Raw.ACCELERATION,
                raw -> desk.view(views -> views.withDisplay(display -> display.withRaw(raw))));
        choice.setId("raw-choice");
        choice.setAccessibleText("What the top view shows");
        choice.getStyleClass().add("heading-choice");
        return choice;
    }

    private static Node axisChoice(Desk desk) {
        int strongest = -1;
        ComboBox<Integer> choice = Controls.choice(
                desk,
                List.of(strongest, 0, 1, 2),
                axis -> axis == strongest ? "Drag axis" : Vectors.axisName(axis) + " axis",
                session -> Objects.requireNonNullElse(session.views().display().axis(), strongest),
                axis -> desk.view(
                        views -> views.withDisplay(display -> display.withAxis(axis == strongest ? null : axis))));
        choice.setAccessibleText("The axis that the raw and bias views show");
        choice.setMinWidth(Region.USE_PREF_SIZE);
        return choice;
    }

    private static Node sensitivity(Desk desk, FigureBoard board) {
        Predicate<Views> wanted = views -> views.display().sensitivity();
        FigurePane density =
                board.pane(PassFigures.DENSITY_SENSITIVITY.name(), views -> PassFigures.DENSITY_SENSITIVITY, wanted);
        FigurePane scaleHeight = board.pane(
                PassFigures.SCALE_HEIGHT_SENSITIVITY.name(), views -> PassFigures.SCALE_HEIGHT_SENSITIVITY, wanted);
        List<Sensitivity.Target> targets = new ArrayList<>(List.of(Sensitivity.Target.PERIAPSIS));
        for (int altitudeKm = 100; altitudeKm <= 200; altitudeKm += 10) {
            for (Leg leg : Leg.values()) {
                targets.add(new Sensitivity.Target(leg, altitudeKm));
            }
        }
        ComboBox<Sensitivity.Target> choice = Controls.choice(
                desk,
                targets,
                target -> "Sensitivity " + target.label(),
                session -> session.views().display().watched(),
                target -> desk.view(views -> views.withDisplay(display -> display.withSensitivity(true, target))));
        choice.setAccessibleText("The fit whose sensitivity is shown");
        choice.getStyleClass().add("heading-choice");
        density.replaceHeading(choice);
        return FigureBoard.grid(2, density, scaleHeight);
    }
}
