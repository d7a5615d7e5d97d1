package dragpass.window;

import dragpass.campaigntab.CampaignTab;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.Page;
import dragpass.desk.Desk;
import dragpass.desk.Dialogs;
import dragpass.desk.Documents;
import dragpass.desk.PassEdits;
import dragpass.desk.Sample;
import dragpass.exporting.Exports;
import dragpass.files.Version;
import dragpass.importing.Imports;
import dragpass.numeric.Words;
import dragpass.results.ResultFolder;
import dragpass.session.DensityUnit;
import dragpass.session.Review;
import dragpass.session.Views;
import dragpass.study.Subject;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCombination;

/** The menu bar, which also holds every keyboard shortcut. */
final class Menus {
    private final MainWindow window;
    private final Documents documents;
    private final Dialogs dialogs;
    private final ObservableValue<Boolean> nothingOpen;

    private Menus(MainWindow window) {
        this.window = window;
        this.documents = window.documents();
        this.dialogs = window.dialogs();
        this.nothingOpen = documents.deskProperty().map(Optional::isEmpty);
    }

    static MenuBar of(MainWindow window) {
        Menus menus = new Menus(window);
        return new MenuBar(menus.file(), menus.edit(), menus.view(), menus.pass(), menus.help());
    }

    private Menu file() {
        Menu recent = new Menu("Open recent");
        Menu samples = new Menu("Open a simulated sample");
        Arrays.stream(Sample.values())
                .forEach(sample ->
                        samples.getItems().add(Controls.item(sample.title(), () -> documents.open(sample.session()))));
        samples.getItems().add(Controls.item("The whole Odyssey campaign", documents::openWholeOdyssey));
        Menu menu = menu(
                "_File",
                item("Open a folder…", "Shortcut+O", window::chooseFolder),
                item("Open a session or file…", "Shortcut+Shift+O", window::chooseFile),
                recent,
                samples,
                onBench("Reload", "F5", bench -> documents.reload()),
                new SeparatorMenuItem(),
                onBench("Save", "Shortcut+S", bench -> documents.save()),
                onBench("Save as…", "Shortcut+Shift+S", bench -> documents.saveAs()),
                onBench("Compare with another session…", "", CampaignTab::compare),
                new SeparatorMenuItem(),
                onBench("Export figures…", "Shortcut+E", Exports::exportFigures),
                onBench("Write the named figures…", "", Exports::writeNamedFigures),
                onBench("Write the daily report…", "Shortcut+Shift+E", Exports::writeReport),
                onBench("Write the result tables…", "", Menus::writeTables),
                new SeparatorMenuItem(),
                onBench("How the input is read…", "Shortcut+I", bench -> Imports.showChoices(bench, documents)),
                onBench("About this input", "", this::describeInput),
                item("Make an aerodynamic table…", "", window::makeAeroTable),
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", window::close));
        menu.setOnShowing(event -> {
            recent.getItems()
                    .setAll(window.preferences().recent().stream()
                            .map(path -> Controls.item(path.toString(), () -> documents.open(path)))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
        return menu;
    }

    private static void writeTables(Bench bench) {
        Subject subject = bench.desk().subject();
        bench.dialogs()
                .chooseFolder("Choose a folder for the tables")
                .ifPresent(folder -> bench.jobs()
                        .run(
                                "Writing the tables",
                                progress -> ResultFolder.write(subject.workbook(), subject.session(), folder, progress),
                                written -> bench.desk().say("Wrote the tables to " + folder)));
    }

    private void describeInput(Bench bench) {
        Subject subject = bench.desk().subject();
        bench.jobs()
                .run("Reducing passes", progress -> subject.workbook().study(subject.session(), progress), study -> {
                    String what = study.dataset().name() + ": "
                            + Words.count(study.outcomes().size(), "pass", "passes") + " from "
                            + subject.session().input();
                    dialogs.inform(
                            "About this input",
                            Stream.concat(Stream.of(what), NoticeBar.details(study, documents.changes()).stream())
                                    .toList());
                });
    }

    private Menu edit() {
        return menu(
                "_Edit",
                history("Undo", "Shortcut+Z", Desk::undo, Desk::undoLabel),
                history("Redo", "Shortcut+Shift+Z", Desk::redo, Desk::redoLabel),
                new SeparatorMenuItem(),
                onEdits("Automatic windows", "Shortcut+R", PassEdits::resetWindows),
                onBench(
                        "Apply the windows to the selected passes, by time",
                        "Shortcut+T",
                        bench -> new PassEdits(bench.desk()).applyWindows(bench.jobs(), false)),
                onBench(
                        "Apply the windows to the selected passes, by altitude",
                        "Shortcut+Shift+T",
                        bench -> new PassEdits(bench.desk()).applyWindows(bench.jobs(), true)),
                onEdits("Automatic fit ranges", "", PassEdits::resetFitRanges),
                onEdits("Exclude the samples in the zoomed time range", "", PassEdits::excludeZoomed),
                onEdits("Include all samples again", "", edits -> edits.include(stretch -> true)));
    }

    private MenuItem history(
            String verb, String keys, Consumer<Desk> action, Function<Desk, ObservableValue<String>> label) {
        MenuItem item = item(verb, keys, () -> window.bench().map(Bench::desk).ifPresent(action));
        ObservableValue<String> step = documents
                .deskProperty()
                .map(desk -> desk.orElse(null))
                .flatMap(label)
                .orElse("");
        item.textProperty().bind(step.map(text -> text.isEmpty() ? verb : verb + ": " + text));
        item.disableProperty().bind(step.map(String::isEmpty));
        return item;
    }

    private Menu view() {
        Menu menu = new Menu("_View");
        for (int k = 0; k < Workspace.PAGES.size(); k++) {
            Page page = Workspace.PAGES.get(k);
            menu.getItems().add(onBench(page.title(), "Shortcut+" + (k + 1), bench -> {
                bench.desk().view(views -> views.withTab(page.name()));
                // The arrow keys then turn the tab's own pages, if it has any.
                Platform.runLater(() -> window.focus("#pages-" + page.name()));
            }));
        }
        CheckMenuItem dark = new CheckMenuItem("Dark theme");
        dark.selectedProperty().bindBidirectional(window.darkProperty());
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        onViews("Show or hide the sensitivity", "S", MainToolBar::toggleSensitivity),
                        onViews(
                                "Reset every zoom",
                                "Shortcut+0",
                                views -> views.zooms().keySet().stream()
                                        .reduce(
                                                views,
                                                (cleared, axis) -> cleared.withZoom(axis, null),
                                                (first, second) -> second)),
                        onViews(
                                "Shrink the enlarged view",
                                "Esc",
                                views -> views.withDisplay(display -> display.withEnlarged(null))),
                        new SeparatorMenuItem(),
                        densityUnits(),
                        dark);
        return menu;
    }

    private Menu densityUnits() {
        Menu menu = new Menu("Density in");
        menu.disableProperty().bind(nothingOpen);
        ToggleGroup group = new ToggleGroup();
        for (DensityUnit unit : DensityUnit.values()) {
            RadioMenuItem item = new RadioMenuItem(unit.symbol());
            item.setToggleGroup(group);
            item.setUserData(unit);
            item.setOnAction(event ->
                    window.bench().ifPresent(bench -> bench.desk().view(views -> views.withDensityUnit(unit))));
            menu.getItems().add(item);
        }
        menu.setOnShowing(event -> window.bench()
                .ifPresent(bench -> group.getToggles()
                        .forEach(item -> item.setSelected(item.getUserData()
                                .equals(bench.desk().session().views().densityUnit())))));
        return menu;
    }

    private Menu pass() {
        return menu(
                "_Pass",
                onBench("Next", "Page Down", bench -> bench.desk().step(1)),
                onBench("Previous", "Page Up", bench -> bench.desk().step(-1)),
                onBench("Filter the list", "Shortcut+F", bench -> window.focus("#filter")),
                onBench("Move the windows with the arrow keys", "W", bench -> window.focus("#bias-view")),
                new SeparatorMenuItem(),
                onEdits("Accept, and move on", "A", edits -> edits.reviewAndMoveOn(Review.ACCEPTED)),
                onEdits("Reject, and move on", "R", edits -> edits.reviewAndMoveOn(Review.REJECTED)),
                onEdits("Mark as unreviewed", "U", edits -> edits.review(Review.UNREVIEWED)),
                onBench("Write a note", "Shortcut+N", bench -> window.focus("#note")),
                new SeparatorMenuItem(),
                onEdits("Overlay the selected passes, or stop", "O", PassEdits::overlay),
                onViews(
                        "Clear the overlays",
                        "Shift+O",
                        views -> views.withDisplay(display -> display.withOverlays(List.of()))));
    }

    private Menu help() {
        return menu(
                "_Help",
                item("Guide", "F1", window::showGuide),
                item(
                        "About DragPass",
                        "",
                        () -> dialogs.inform(
                                "DragPass " + Version.current(),
                                List.of(
                                        "Measures the upper atmosphere of Mars from spacecraft drag.",
                                        "The methods are those of Tolson and others for Mars Odyssey and MAVEN."))));
    }

    private static Menu menu(String title, MenuItem... items) {
        return new Menu(title, null, items);
    }

    private static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = Controls.item(text, action);
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(keys));
        }
        return item;
    }

    private MenuItem onBench(String text, String keys, Consumer<Bench> action) {
        MenuItem item = item(text, keys, () -> window.bench().ifPresent(action));
        item.disableProperty().bind(nothingOpen);
        return item;
    }

    private MenuItem onEdits(String text, String keys, Consumer<PassEdits> action) {
        return onBench(text, keys, bench -> action.accept(new PassEdits(bench.desk())));
    }

    private MenuItem onViews(String text, String keys, UnaryOperator<Views> change) {
        return onBench(text, keys, bench -> bench.desk().view(change));
    }
}
