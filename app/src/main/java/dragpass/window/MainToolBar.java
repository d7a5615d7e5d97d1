package dragpass.window;

import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.Icon;
import dragpass.desk.Desk;
import dragpass.desk.PassEdits;
import dragpass.exporting.Exports;
import dragpass.passtab.PassTab;
import dragpass.session.Review;
import dragpass.session.Views;
import dragpass.study.Subject;
import dragpass.telemetry.Pass;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;

/** The commands that an analyst uses on every pass. */
final class MainToolBar extends HBox {

    MainToolBar(Bench bench) {
        Desk desk = bench.desk();
        PassEdits edits = new PassEdits(desk);
        getStyleClass().add("main-tools");
        Label pass = Controls.label("", "current-pass");
        desk.follow(desk::pass, number -> pass.setText(Pass.name(number)));
        Button automatic =
                Controls.button("Auto windows", "Go back to the automatic bias windows (Ctrl+R)", edits::resetWindows);
        ToggleButton sensitivity = new ToggleButton("Sensitivity");
        sensitivity.setTooltip(new Tooltip("See whether the edges of the windows matter (S)"));
        sensitivity.setOnAction(event -> desk.view(MainToolBar::toggleSensitivity));
        desk.follow(session -> session.views().display().sensitivity(), sensitivity::setSelected);
        Stream.of(automatic, sensitivity)
                .forEach(button ->
                        button.setDisable(desk.workbook().dataset().passes().isEmpty()));
        Button accept = Controls.button(
                "Accept", "Accept this pass and move on (A)", () -> edits.reviewAndMoveOn(Review.ACCEPTED));
        accept.setGraphic(Icon.ACCEPTED.node());
        Button reject = Controls.button(
                "Reject", "Reject this pass and move on (R)", () -> edits.reviewAndMoveOn(Review.REJECTED));
        reject.setGraphic(Icon.CROSS.node());
        getChildren()
                .addAll(
                        Icon.PREVIOUS.button("Previous pass (Page Up)", () -> desk.step(-1)),
                        pass,
                        Icon.NEXT.button("Next pass (Page Down)", () -> desk.step(1)),
                        automatic,
                        sensitivity,
                        accept,
                        reject);
        getChildren()
                .forEach(control ->
                        Controls.show(control, !desk.workbook().numbers().isEmpty()));
        getChildren()
                .add(Controls.button(
                        "Export…",
                        "Export figures for a paper or a slide (Ctrl+E)",
                        () -> Exports.exportFigures(bench)));
        Label badge = Controls.label("Simulated data", "badge");
        desk.follow(
                session -> Bench.announcesSimulated(new Subject(desk.workbook(), session)),
                shown -> Controls.show(badge, shown));
        getChildren().add(badge);
    }

    static Views toggleSensitivity(Views views) {
        return views.withTab(PassTab.PAGE.name())
                .withDisplay(display -> display.withSensitivity(!display.sensitivity(), display.watched()));
    }
}
