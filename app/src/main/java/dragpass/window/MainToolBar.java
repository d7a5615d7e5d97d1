package dragpass.window;

import dragpass.controls.Bench;
import javafx.scene.control.Button;
import dragpass.controls.Controls;
import dragpass.desk.Desk;
import javafx.scene.layout.HBox;
import dragpass.controls.Icon;
import javafx.scene.control.Label;
import dragpass.telemetry.Pass;
import dragpass.desk.PassEdits;
import dragpass.passtab.PassTab;
import dragpass.session.Review;
import java.util.stream.Stream;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import dragpass.session.Views;
/** The commands that an analyst uses on every pass. */
final class MainToolBar extends HBox {

    MainToolBar(Bench bench) {
        Desk desk = bench.desk();
        PassEdits edits = new PassEdits(desk);
        getStyleClass().add("main-tools");
        Label pass = Controls.label("", "current-pass");
        desk.follow(desk::pass, number -> pass.setText(Pass.name(number)));
        Button automatic = Controls.button("Auto windows", "Go back to the automatic bias windows (Ctrl+R)", edits::resetWindows);
        ToggleButton sensitivity = new ToggleButton("Sensitivity");
        sensitivity.setTooltip(new Tooltip("See whether the edges of the windows matter (S)"));
        sensitivity.setOnAction(event -> desk.view(MainToolBar::toggleSensitivity));
        desk.follow(session -> session.views().display().sensitivity(), sensitivity::setSelected);
        Stream.of(automatic, sensitivity).forEach(button -> button.setDisable(desk.workbook().dataset().passes().isEmpty()));
        Button accept = Controls.button("Accept", "Accept this pass and move on (A)", () -> edits.reviewAndMoveOn(Review.ACCEPTED));
        accept.getStyleClass().add("accent");
        getChildren().addAll(
                Icon.PREVIOUS.button("Previous pass (Page Up)", () -> desk.step(-1)),
                pass,
                Icon.NEXT.button("Next pass (Page Down)", () -> desk.step(1)),
                automatic,
                sensitivity,
                accept,
                Controls.button("Reject", "Reject this pass and move on (R)", () -> edits.reviewAndMoveOn(Review.REJECTED)));
    }

    static Views toggleSensitivity(Views views) {
        return views.withTab(PassTab.NAME).withDisplay(display -> display.withSensitivity(!display.sensitivity(), display.watched()));
    }
}
