package dragpass.window;

import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.Icon;
import dragpass.numeric.Words;
import dragpass.plots.FigureKind;
import dragpass.study.Study;
import dragpass.study.Subject;
import dragpass.telemetry.Dataset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** Tells, above everything else, of data that has changed, passes that are missing and what the readers corrected. */
final class NoticeBar extends HBox {
    private final Label summary = new Label();
    private List<String> details = List.of();

    NoticeBar(Bench bench, List<String> changes) {
        getStyleClass().add("notice-bar");
        summary.setId("notice");
        Controls.show(this, false);
        getChildren()
                .addAll(
                        summary,
                        Controls.spacer(),
                        Controls.button(
                                "Details",
                                "Read all of it",
                                () -> bench.dialogs().inform("About this input", details)),
                        Icon.CROSS.button("Hide this; the File menu still has it", () -> Controls.show(this, false)));
        bench.desk().watch(FigureKind.Scope.CAMPAIGN, views -> true, Subject::study, study -> {
            List<String> now = details(study, changes);
            if (!now.equals(details)) {
                details = now;
                boolean serious = !changes.isEmpty() || !study.unread().isEmpty();
                pseudoClassStateChanged(PseudoClass.getPseudoClass("serious"), serious);
                summary.setText(summary(study, changes));
                Controls.show(this, !now.isEmpty());
            }
        });
    }

    static List<String> details(Study study, List<String> changes) {
        return Stream.of(
                        changes.stream(),
                        study.unread().stream().map(unread -> unread.name() + " was left out. " + unread.message()),
                        study.dataset().notices().stream())
                .flatMap(lines -> lines)
                .toList();
    }

    private static String summary(Study study, List<String> changes) {
        List<String> parts = new ArrayList<>();
        if (!changes.isEmpty()) {
            parts.add("The data has changed since this session was saved, so its numbers may differ.");
        }
        if (!study.unread().isEmpty()) {
            parts.add(Words.count(study.unread().size(), "pass", "passes") + " could not be read: "
                    + study.unread().stream().limit(6).map(Dataset.Unread::name).collect(Collectors.joining(", "))
                    + (study.unread().size() > 6 ? "…" : "."));
        }
        if (!study.dataset().notices().isEmpty()) {
            parts.add(Words.count(study.dataset().notices().size(), "thing was", "things were")
                    + " corrected or assumed in reading the input.");
        }
        return String.join(" ", parts);
    }
}
