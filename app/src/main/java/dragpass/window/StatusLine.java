package dragpass.window;

import dragpass.controls.Controls;
import dragpass.desk.Activity;
import dragpass.desk.CursorReadout;
import dragpass.desk.Desk;
import dragpass.desk.Jobs;
import dragpass.plots.FigureKind;
import dragpass.reduction.Reduction;
import dragpass.study.Study;
import dragpass.study.Subject;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.controlsfx.control.StatusBar;
import org.jspecify.annotations.Nullable;

/** The foot of the window: the cursor's read-out or the last remark, and any work in progress. */
final class StatusLine {
    private final StatusBar bar = new StatusBar();
    private final Label task = Controls.label("", "muted");
    private final Button cancel;
    private final Jobs jobs;
    private Optional<Activity> recomputing = Optional.empty();

    private record Numbers(Study study, @Nullable Reduction selected) {
        static Numbers of(Subject subject) {
            Study study = subject.study();
            return new Numbers(
                    study,
                    study.outcome(subject.pass())
                                    .filter(outcome -> outcome.result() != null)
                                    .isPresent()
                            ? subject.reduction()
                            : null);
        }
    }

    StatusLine(Jobs jobs) {
        this.jobs = jobs;
        cancel = Controls.button("Cancel", "Stop this work", jobs::cancel);
        cancel.setId("cancel");
        bar.setId("status");
        bar.setText("");
        bar.getRightItems().addAll(task, cancel);
        jobs.activityProperty().addListener((property, before, now) -> showActivity());
        showActivity();
    }

    Node node() {
        return bar;
    }

    void follow(Desk desk) {
        ObjectProperty<Optional<Numbers>> numbers = new SimpleObjectProperty<>(Optional.empty());
        Runnable readOut = () -> bar.setText(desk.cursorProperty()
                .get()
                .flatMap(pick -> numbers.get().map(latest -> CursorReadout.of(latest.study(), latest.selected(), pick)))
                .orElse(desk.messageProperty().getValue()));
        desk.watch(FigureKind.Scope.CAMPAIGN, views -> true, Numbers::of, latest -> {
            numbers.set(Optional.of(latest));
            desk.cursorProperty().get().ifPresent(pick -> readOut.run());
        });
        desk.cursorProperty().addListener((property, before, now) -> readOut.run());
        desk.messageProperty().addListener((property, before, now) -> {
            // A remark answers what the user has just done, so it goes before the read-out.
            desk.cursorProperty().set(now.isEmpty() ? desk.cursorProperty().get() : Optional.empty());
            readOut.run();
        });
        desk.activityProperty().addListener((property, before, now) -> {
            recomputing = now;
            showActivity();
        });
        recomputing = Optional.empty();
        readOut.run();
    }

    private void showActivity() {
        Optional<Activity> job = jobs.activityProperty().getValue();
        Optional<Activity> activity = job.or(() -> recomputing);
        task.setText(activity.map(Activity::task).orElse(""));
        // The bar hides at zero, and an endless animation would take a core from the work.
        bar.setProgress(activity.map(step -> Math.max(0.02, step.fraction())).orElse(0.0));
        Controls.show(cancel, job.isPresent());
    }
}
