package dragpass.window;

import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.Icon;
import dragpass.desk.Desk;
import dragpass.input.InputFiles;
import dragpass.numeric.Words;
import dragpass.passtab.PassTab;
import dragpass.plots.FigureKind;
import dragpass.session.Review;
import dragpass.study.Acceptances;
import dragpass.study.Outcome;
import dragpass.study.Study;
import dragpass.study.Subject;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Pass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** Tells, above everything else, of data that is new or has changed, passes that are missing and what the readers corrected. */
final class NoticeBar extends HBox {
    private final Desk desk;
    private final Label summary = new Label();
    private final Button review;
    private Optional<Study> study = Optional.empty();
    private List<Integer> revised = List.of();
    private List<String> dismissed = List.of();

    private record Findings(Study study, List<Integer> revised) {
        static Findings of(Subject subject) {
            Acceptances acceptances = new Acceptances(subject);
            return new Findings(
                    subject.study(),
                    subject.study().outcomes().stream()
                            .filter(outcome -> acceptances.revision(outcome).isPresent())
                            .map(Outcome::pass)
                            .toList());
        }
    }

    NoticeBar(Bench bench, Supplier<List<String>> changes) {
        desk = bench.desk();
        getStyleClass().add("notice-bar");
        summary.setId("notice");
        review = Controls.button(
                "Go to the first", "Select the first pass that is new or needs another look", this::goToFirst);
        review.setId("notice-review");
        getChildren()
                .addAll(
                        summary,
                        Controls.spacer(),
                        review,
                        Controls.button(
                                "Details",
                                "Read all of it",
                                () -> bench.dialogs()
                                        .inform(
                                                "About this input",
                                                Stream.concat(
                                                                sentences().stream(),
                                                                study.stream()
                                                                        .flatMap(now ->
                                                                                details(now, changes.get()).stream()))
                                                        .toList())),
                        Icon.CROSS.button("Hide this; the File menu still has it", this::dismiss));
        desk.bulletinProperty().addListener((property, before, now) -> show());
        desk.watch(FigureKind.Scope.CAMPAIGN, views -> true, Findings::of, findings -> {
            study = Optional.of(findings.study());
            // An analyst who is changing an accepted pass sees that in the inspector, and a bar would move the plot
            // under the drag.
            revised = isVisible() ? findings.revised() : List.of();
            show();
        });
        show();
    }

    private List<String> sentences() {
        List<String> sentences = new ArrayList<>(desk.bulletinProperty().get().sentences());
        if (desk.workbook().isPartial()) {
            sentences.add(
                    "The other passes are still being read. Until then the calibration is provisional, and nothing can be exported.");
        }
        if (!revised.isEmpty()) {
            sentences.add(
                    Words.count(revised.size(), "accepted pass needs", "accepted passes need") + " another look.");
        }
        study.ifPresent(now -> sentences.addAll(summary(now)));
        return sentences;
    }

    private void show() {
        List<String> sentences = sentences();
        summary.setText(String.join(" ", sentences));
        pseudoClassStateChanged(
                PseudoClass.getPseudoClass("serious"),
                desk.bulletinProperty().get().isSerious()
                        || !revised.isEmpty()
                        || study.filter(now -> !unread(now).isEmpty()).isPresent());
        Controls.show(review, first().isPresent());
        Controls.show(this, !dismissed.containsAll(sentences));
    }

    private Optional<Integer> first() {
        return Stream.concat(
                        revised.stream(),
                        desk.bulletinProperty().get().passes().stream()
                                .filter(pass -> desk.session().entry(pass).review() == Review.UNREVIEWED))
                .findFirst();
    }

    private void goToFirst() {
        first().ifPresent(desk::select);
        desk.view(views -> views.withTab(PassTab.PAGE.name()));
    }

    private void dismiss() {
        revised = List.of();
        desk.bulletinProperty().set(desk.bulletinProperty().get().dismissed());
        dismissed = sentences();
        show();
    }

    static List<String> details(Study study, List<String> changes) {
        return Stream.of(
                        changes.stream(),
                        study.unread().stream().map(unread -> unread.name() + " was left out. " + unread.message()),
                        study.dataset().notices().stream())
                .flatMap(lines -> lines)
                .toList();
    }

    /** Without those whose files are still being copied, of which the bulletin tells. */
    private List<String> unread(Study study) {
        List<String> awaited = desk.bulletinProperty().get().waiting().stream()
                .flatMapToInt(file -> InputFiles.passOf(file).stream())
                .mapToObj(Pass::name)
                .toList();
        return study.unread().stream()
                .map(Dataset.Unread::name)
                .filter(name -> !awaited.contains(name))
                .toList();
    }

    private List<String> summary(Study study) {
        List<String> unread = unread(study);
        List<String> parts = new ArrayList<>();
        if (!unread.isEmpty()) {
            parts.add(Words.count(unread.size(), "pass", "passes") + " could not be read: " + Words.firstOf(unread, 6)
                    + ".");
        }
        if (!study.dataset().notices().isEmpty()) {
            parts.add(Words.count(study.dataset().notices().size(), "thing was", "things were")
                    + " corrected or assumed in reading the input.");
        }
        return parts;
    }
}
