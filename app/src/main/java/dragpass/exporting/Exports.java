package dragpass.exporting;

import dragpass.controls.Bench;
import dragpass.controls.FigureBoard;
import dragpass.export.ExportBatch;
import dragpass.export.FigureExport;
import dragpass.export.Format;
import dragpass.export.PageStyle;
import dragpass.files.Progress;
import dragpass.numeric.Words;
import dragpass.plots.FigureKind;
import dragpass.study.Subject;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.stage.Window;

/** The window's commands that put figures and reports on paper. */
public final class Exports {
    public static final List<Bench.FigureCommand> FIGURE_COMMANDS = List.of(
            new Bench.FigureCommand("Export…", (bench, kind) -> showDialog(bench, List.of(kind))),
            new Bench.FigureCommand(
                    "Copy as a picture", (bench, kind) -> copy(bench, List.of(kind), ExportForm.lastStyle())),
            new Bench.FigureCommand(
                    "Save the numbers as CSV…",
                    (bench, kind) -> save(bench, List.of(kind), PageStyle.PLAIN, Format.CSV, () -> {})));

    private Exports() {}

    public static void exportFigures(Bench bench) {
        List<FigureKind> shown = mainWindow().getScene().getRoot().lookupAll(".figure-board").stream()
                .flatMap(board -> ((FigureBoard) board).figures().stream())
                .distinct()
                .toList();
        showDialog(bench, shown);
    }

    public static void writeReport(Bench bench) {
        ReportDialog.show(bench, mainWindow());
    }

    private static void showDialog(Bench bench, List<FigureKind> kinds) {
        new ExportDialog(bench, kinds, mainWindow()).show();
    }

    private static Window mainWindow() {
        return Window.getWindows().stream()
                .filter(window -> window.getScene() != null && window.getScene().lookup(".figure-board") != null)
                .max(Comparator.comparing(Window::isFocused))
                .orElseThrow();
    }

    static void copy(Bench bench, List<FigureKind> kinds, PageStyle style) {
        Subject subject = bench.desk().subject();
        bench.jobs()
                .run(
                        "Copying the figure",
                        progress -> new Image(new ByteArrayInputStream(
                                new FigureExport(reporting(subject, progress), kinds, style).bytes(Format.PNG))),
                        image -> {
                            ClipboardContent content = new ClipboardContent();
                            content.putImage(image);
                            Clipboard.getSystemClipboard().setContent(content);
                            bench.desk().say("Copied the figure at " + style.dpi() + " dpi.");
                        });
    }

    static void save(Bench bench, List<FigureKind> kinds, PageStyle style, Format format, Runnable started) {
        int pass = bench.desk().pass();
        bench.dialogs()
                .chooseFileToWrite("Export as " + format, Path.of(FigureExport.fileName(kinds, pass, format)))
                .ifPresent(file -> {
                    started.run();
                    write(bench, List.of(new ExportBatch.Item(kinds, null, style, file)));
                });
    }

    static void saveSelectedPasses(
            Bench bench, List<FigureKind> kinds, PageStyle style, Format format, Runnable started) {
        bench.dialogs().chooseFolder("Choose a folder for the figures").ifPresent(folder -> {
            List<ExportBatch.Item> items = bench.desk().selectedPasses().stream()
                    .map(pass -> new ExportBatch.Item(
                            kinds, pass, style, folder.resolve(FigureExport.fileName(kinds, pass, format))))
                    .toList();
            long taken = items.stream()
                    .map(ExportBatch.Item::file)
                    .filter(Files::exists)
                    .count();
            if (taken == 0
                    || bench.dialogs()
                            .ask(
                                    "Replace the files?",
                                    folder + " already has " + Words.count(taken, "file", "files")
                                            + " of the same name.",
                                    "Replace",
                                    "Cancel")
                            .equals("Replace")) {
                started.run();
                write(bench, items);
            }
        });
    }

    private static void write(Bench bench, List<ExportBatch.Item> items) {
        Subject subject = bench.desk().subject();
        bench.jobs().run("Exporting", progress -> ExportBatch.write(reporting(subject, progress), items), result -> {
            Path first = result.written().get(0);
            bench.desk()
                    .say("Wrote "
                            + (result.written().size() == 1
                                    ? first
                                    : result.written().size() + " files in " + first.getParent()));
            if (!result.passedOver().isEmpty()) {
                bench.dialogs().inform("Some figures were not written", result.passedOver());
            }
        });
    }

    static Subject reporting(Subject subject, Progress progress) {
        return new Subject(subject.workbook(), subject.session(), progress);
    }
}
