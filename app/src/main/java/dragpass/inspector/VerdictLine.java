package dragpass.inspector;

import dragpass.controls.Controls;
import dragpass.controls.Icon;
import dragpass.desk.Desk;
import dragpass.desk.PassEdits;
import dragpass.plots.FigureKind;
import dragpass.session.DensityUnit;
import dragpass.session.PassEntry;
import dragpass.session.Review;
import dragpass.study.Acceptances;
import dragpass.study.Revision;
import dragpass.study.Subject;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Says what the verdict on the selected pass is and, if its numbers have changed since, what they were. */
final class VerdictLine extends VBox {
    private static final int MOST_SHIFTS = 3;

    private record Verdict(Review review, Optional<Revision> revision, DensityUnit unit) {
        static Verdict of(Subject subject) {
            PassEntry entry = subject.session().entry(subject.pass());
            return new Verdict(
                    entry.review(),
                    entry.accepted() == null
                            ? Optional.empty()
                            : subject.workbook()
                                    .outcome(subject.session(), subject.pass())
                                    .flatMap(new Acceptances(subject)::revision),
                    subject.session().views().densityUnit());
        }
    }

    private final Label verdict = Controls.label("", "review-verdict");
    private final Hyperlink clear = new Hyperlink("Mark as unreviewed");
    private final Label changes = Controls.paragraph("", "revision");
    private @Nullable Verdict shown;

    VerdictLine(Desk desk) {
        verdict.setId("verdict");
        changes.setId("revision");
        clear.setId("unreviewed");
        clear.setOnAction(event -> new PassEdits(desk).review(Review.UNREVIEWED));
        HBox line = new HBox(verdict, Controls.spacer(), clear);
        line.getStyleClass().add("row");
        getChildren().addAll(line, changes);
        desk.watch(FigureKind.Scope.PASS, Inspector::isShown, Verdict::of, this::show);
    }

    private void show(Verdict now) {
        if (now.equals(shown)) {
            return;
        }
        shown = now;
        boolean again = now.revision().isPresent();
        verdict.setText(
                again
                        ? "Needs another look"
                        : switch (now.review()) {
                            case UNREVIEWED -> "Not reviewed yet";
                            case ACCEPTED -> "Accepted";
                            case REJECTED -> "Rejected";
                        });
        verdict.setGraphic(
                again
                        ? Icon.AGAIN.node()
                        : switch (now.review()) {
                            case UNREVIEWED -> null;
                            case ACCEPTED -> Icon.ACCEPTED.node();
                            case REJECTED -> Icon.CROSS.node();
                        });
        clear.setVisible(now.review() != Review.UNREVIEWED);
        changes.setText(now.revision()
                .map(revision -> revision.headline()
                        + revision.shifts().stream()
                                .limit(MOST_SHIFTS)
                                .map(shift -> "\n• " + shift.describe(now.unit()))
                                .collect(Collectors.joining()))
                .orElse(""));
        Controls.show(changes, again);
    }
}
