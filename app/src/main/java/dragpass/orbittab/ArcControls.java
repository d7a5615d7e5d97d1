package dragpass.orbittab;

import dragpass.arcfile.ArcFile;
import dragpass.arcs.ArcFits;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.desk.Desk;
import dragpass.desk.Sample;
import dragpass.numeric.Digits;
import dragpass.numeric.Words;
import dragpass.orbit.DragInterval;
import dragpass.orbitplots.OrbitFigures;
import dragpass.plots.FigureKind;
import dragpass.results.OrbitFolder;
import dragpass.session.DensityUnit;
import dragpass.session.Session;
import dragpass.session.Views;
import dragpass.study.Subject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Chooses an arc, starts the fits, and says how they ended. */
final class ArcControls {
    /** More would push the choices out of sight, and the figure has them all. */
    private static final int MOST_DENSITIES = 3;

    private final Bench bench;
    private final Desk desk;
    private final ComboBox<String> list = new ComboBox<>();
    private final Button fit =
            Controls.button("Fit", "Fit every arc that has no solution under these choices", this::fit);
    private final Button remove = Controls.button("Remove", "Take this arc out of the session", this::remove);
    private final Button write = Controls.button(
            "Tables…", "Write arcs.csv, the residuals, the estimates and their covariance", this::write);
    private final VBox remarks = new VBox();
    private Optional<Path> removable = Optional.empty();
    private boolean showing;

    ArcControls(Bench bench) {
        this.bench = bench;
        desk = bench.desk();
        list.setId("arc-choice");
        list.setAccessibleText("The arc that is shown");
        list.setPromptText("No arcs");
        list.setMaxWidth(Double.MAX_VALUE);
        list.getSelectionModel().selectedIndexProperty().addListener((property, before, now) -> {
            if (!showing && now.intValue() >= 0) {
                select(now.intValue());
            }
        });
        fit.setId("arc-fit");
        fit.getStyleClass().add("accent");
        write.setId("arc-tables");
        remarks.setId("arc-remarks");
        remarks.getStyleClass().add("stack");
    }

    Node bar() {
        Button add = Controls.button("Add…", "Add an arc file to this session", this::add);
        add.setId("arc-add");
        HBox buttons = new HBox(fit, Controls.spacer(), add, remove, write);
        buttons.getStyleClass().add("row");
        VBox bar = new VBox(list, buttons);
        bar.getStyleClass().addAll("stack", "arc-bar");
        return bar;
    }

    Node remarks() {
        return remarks;
    }

    void show(ArcView view) {
        showing = true;
        // Labels must differ, or the list would select the first of two arcs of one name.
        List<String> labels = IntStream.range(0, view.labels().size())
                .mapToObj(k -> (k + 1) + ".  " + view.labels().get(k))
                .toList();
        if (!labels.equals(list.getItems())) {
            list.getItems().setAll(labels);
        }
        list.getSelectionModel().select(view.selected());
        showing = false;
        fit.setText(view.outstanding() > 1 ? "Fit (" + view.outstanding() + " to do)" : "Fit");
        fit.setDisable(view.files().isEmpty());
        write.setDisable(view.files().isEmpty());
        removable = view.files().stream()
                .skip(Math.max(0, view.selected()))
                .findFirst()
                .filter(view.choices().arcs()::contains);
        remove.setDisable(removable.isEmpty());
        remarks.getChildren()
                .setAll(view.solution()
                        .map(arc -> Controls.paragraph(arc.verdict(), arc.converged() ? "verdict" : "alarm"))
                        .orElseGet(() -> Controls.paragraph(
                                view.files().isEmpty()
                                        ? "There are no arcs. Add an arc file, or try a simulated year of radio tracking."
                                        : "Not yet fitted with these choices.",
                                "muted")));
        if (view.files().isEmpty()) {
            Button sample = Controls.button(
                    "Open the mapping sample",
                    "Open the simulated arcs in place of this input",
                    () -> bench.opener().accept(Sample.MAPPING.session()));
            sample.setId("arc-sample");
            sample.getStyleClass().add("accent");
            remarks.getChildren().add(sample);
        }
        view.solution().ifPresent(arc -> {
            if (arc.intervals().size() <= MOST_DENSITIES) {
                arc.intervals().forEach(interval -> remarks.getChildren().add(Controls.paragraph(density(interval))));
            }
            arc.warnings().forEach(warning -> remarks.getChildren().add(Controls.paragraph(warning, "caution")));
            arc.notes().forEach(note -> remarks.getChildren().add(Controls.paragraph(note, "hint")));
        });
        view.comparison()
                .filter(other -> !view.choices().variant().equals(view.choices().comparedWith()))
                .ifPresent(other ->
                        remarks.getChildren().add(Controls.paragraph("Comparison: " + other.verdict(), "hint")));
    }

    private String density(DragInterval interval) {
        DensityUnit unit = desk.session().views().densityUnit();
        return Digits.withSigma(unit.of(interval.densityKgKm3())) + " " + unit.symbol() + " at "
                + Digits.fixed(interval.altitudeKm(), 0) + " km"
                + (interval.trials().isEmpty()
                        ? ""
                        : "; model sigma "
                                + Digits.fixed(
                                        100
                                                * interval.modelSigmaKgKm3()
                                                / Math.abs(
                                                        interval.densityKgKm3().value()),
                                        1)
                                + "%");
    }

    private void select(int index) {
        desk.view(views -> {
            Views changed = views.withOrbit(display -> display.withArc(index));
            for (FigureKind kind : OrbitFigures.ALL) {
                changed = kind.unzoom(changed);
            }
            return changed;
        });
    }

    void fit() {
        if (!new ArcFits(desk.subject()).files().isEmpty()) {
            afterFitting(subject -> "");
        }
    }

    private void afterFitting(Function<Subject, String> then) {
        Session session = desk.session();
        bench.jobs()
                .run(
                        "Fitting orbits",
                        progress -> {
                            Subject subject = new Subject(desk.workbook(), session, progress);
                            new ArcFits(subject).solve(() -> Platform.runLater(desk::refresh));
                            return then.apply(subject);
                        },
                        remark -> {
                            desk.refresh();
                            if (!remark.isEmpty()) {
                                desk.say(remark);
                            }
                        });
    }

    private void write() {
        bench.dialogs()
                .chooseFolder("Write the orbit tables")
                .ifPresent(folder -> afterFitting(subject -> "Wrote "
                        + Words.count(OrbitFolder.write(subject, folder).size(), "table", "tables") + " in " + folder));
    }

    private void add() {
        bench.dialogs()
                .chooseFile("Add an arc file")
                .ifPresent(file -> bench.jobs().run("Adding an arc", progress -> ArcFile.read(file), arc -> {
                    desk.edit("Add an arc", session -> session.withOrbit(orbit -> orbit.withArcs(List.of(arc.file()))));
                    select(new ArcFits(desk.subject()).files().indexOf(arc.file()));
                    fit();
                }));
    }

    private void remove() {
        removable.ifPresent(
                file -> desk.edit("Remove an arc", session -> session.withOrbit(orbit -> orbit.withoutArc(file))));
    }
}
