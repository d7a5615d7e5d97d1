package dragpass.exporting;

import dragpass.api.Internal;
import dragpass.controls.Bench;
import dragpass.controls.FigureBoard;
import dragpass.export.ExportBatch;
import dragpass.export.FigureExport;
import dragpass.export.Format;
import dragpass.export.NamedFigures;
import dragpass.export.PageStyle;
import dragpass.files.Progress;
import dragpass.numeric.Words;
import dragpass.plots.FigureKind;
import dragpass.session.NamedFigure;
import dragpass.study.Subject;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The window's commands that put figures and reports on paper. */
public final class Exports {
    public static final List<Bench.FigureCommand> FIGURE_COMMANDS = List.of(
            new Bench.FigureCommand("Export…", (bench, kind) -> showDialog(bench, List.of(kind))),
            new Bench.FigureCommand(
                    "Copy as a picture",
                    (bench, kind) -> copy(bench, asShown(bench, kind, ExportForm.lastStyle(), Format.PNG))),
            new Bench.FigureCommand(
                    "Save the numbers as CSV…",
                    (bench, kind) -> save(bench, asShown(bench, kind, PageStyle.PLAIN, Format.CSV), () -> {})));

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

    /** Writes every figure that the session keeps under a name. */
    @Internal
    public static void writeNamedFigures(Bench bench) {
        Subject subject = bench.desk().subject();
        List<NamedFigure> figures = subject.session().figures();
        if (figures.isEmpty()) {
            bench.dialogs()
                    .inform(
                            "The session keeps no figure yet",
                            List.of("Give one a name in File > Export figures, and keep it in the session."));
            return;
        }
        bench.dialogs()
                .chooseFolder("Choose a folder for the named figures")
                .filter(folder ->
                        mayReplace(bench, folder, figures.stream().map(figure -> folder.resolve(figure.fileName()))))
                .ifPresent(folder ->
                        write(bench, progress -> NamedFigures.write(reporting(subject, progress), figures, folder)));
    }

    private static ExportBatch.Item asShown(Bench bench, FigureKind kind, PageStyle style, Format format) {
        return new ExportBatch.Item(
                List.of(kind),
                null,
                style,
                Path.of(FigureExport.fileName(List.of(kind), bench.desk().pass(), format)));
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

    static void copy(Bench bench, ExportBatch.Item item) {
        Subject subject = bench.desk().subject();
        bench.jobs()
                .run(
                        "Copying the figure",
                        progress -> new Image(new ByteArrayInputStream(
                                new FigureExport(item.subject(reporting(subject, progress)), item.kinds(), item.style())
                                        .finished(item.edits())
                                        .bytes(Format.PNG))),
                        image -> {
                            ClipboardContent content = new ClipboardContent();
                            content.putImage(image);
                            Clipboard.getSystemClipboard().setContent(content);
                            bench.desk()
                                    .say("Copied the figure at " + item.style().dpi() + " dpi.");
                        });
    }

    /** The item's file is only suggested. A name that is typed with another format's extension is written in that format. */
    static void save(Bench bench, ExportBatch.Item item, Runnable started) {
        bench.dialogs()
                .chooseFileToWrite(
                        "Export as " + Format.of(item.file()).orElseThrow(),
                        item.file(),
                        file -> Format.of(file).isPresent())
                .ifPresent(file -> {
                    started.run();
                    write(bench, List.of(placed(item, item.pass(), file)));
                });
    }

    static void saveSelectedPasses(Bench bench, ExportBatch.Item item, Runnable started) {
        Format format = Format.of(item.file()).orElseThrow();
        bench.dialogs().chooseFolder("Choose a folder for the figures").ifPresent(folder -> {
            List<ExportBatch.Item> items = bench.desk().selectedPasses().stream()
                    .map(pass -> placed(item, pass, folder.resolve(FigureExport.fileName(item.kinds(), pass, format))))
                    .toList();
            if (mayReplace(bench, folder, items.stream().map(ExportBatch.Item::file))) {
                started.run();
                write(bench, items);
            }
        });
    }

    private static ExportBatch.Item placed(ExportBatch.Item item, @Nullable Integer pass, Path file) {
        return new ExportBatch.Item(item.kinds(), pass, item.style(), file, item.edits(), item.views());
    }

    private static boolean mayReplace(Bench bench, Path folder, Stream<Path> files) {
        long taken = files.filter(Files::exists).count();
        return taken == 0
                || bench.dialogs()
                        .ask(
                                "Replace the files?",
                                folder + " already has " + Words.count(taken, "file", "files") + " of the same name.",
                                "Replace",
                                "Cancel")
                        .equals("Replace");
    }

    private static void write(Bench bench, List<ExportBatch.Item> items) {
        Subject subject = bench.desk().subject();
        write(bench, progress -> ExportBatch.write(reporting(subject, progress), items));
    }

    private static void write(Bench bench, Function<Progress, ExportBatch.Result> work) {
        bench.jobs().run("Exporting", work, result -> {
            Path first = result.written().get(0);
            bench.desk()
                    .say("Wrote "
                            + (result.written().size() == 1
                                    ? first
                                    : result.written().size() + " files in " + first.getParent()));
            if (!result.passedOver().isEmpty() || !result.remarks().isEmpty()) {
                bench.dialogs()
                        .inform(
                                result.passedOver().isEmpty()
                                        ? "Some changes had nothing to act on"
                                        : "Some figures were not written",
                                Stream.concat(result.passedOver().stream(), result.remarks().stream())
                                        .toList());
            }
        });
    }

    static Subject reporting(Subject subject, Progress progress) {
        subject.workbook().requireWhole();
        return new Subject(subject.workbook(), subject.session(), progress);
    }
}
