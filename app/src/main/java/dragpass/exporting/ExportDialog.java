package dragpass.exporting;

import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.Styles;
import dragpass.export.FigureExport;
import dragpass.export.Format;
import dragpass.export.PageStyle;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.paint.Box;
import dragpass.plots.FigureKind;
import dragpass.print.Png;
import dragpass.print.Printout;
import dragpass.print.Provenance;
import dragpass.study.Subject;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Sets figures on a page. The preview is the exported sheet itself, drawn at the screen's resolution. */
final class ExportDialog {
    private static final ButtonType EXPORT = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType COPY = new ButtonType("Copy as a picture", ButtonBar.ButtonData.LEFT);
    private static final ButtonType COPY_COMMAND = new ButtonType("Copy the command", ButtonBar.ButtonData.LEFT);
    private static final double BORDER = 20;

    private final Bench bench;
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final ExportForm form;
    private final ImageView picture = new ImageView();
    private final Label complaint = Controls.paragraph("");
    private final Label measures = Controls.label("Drawing…", "muted");
    private final TextArea command = new TextArea();
    private final StackPane easel = new StackPane(picture, complaint);
    private final AtomicInteger latest = new AtomicInteger();
    private final ExecutorService painter = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "DragPass preview");
        thread.setDaemon(true);
        return thread;
    });

    private record Preview(@Nullable Image image, String measures, String command, String complaint) {
        static Preview refused(@Nullable String why) {
            String reason = String.valueOf(why);
            return new Preview(null, "", "", Character.toUpperCase(reason.charAt(0)) + reason.substring(1));
        }
    }

    ExportDialog(Bench bench, List<FigureKind> kinds, Window owner) {
        this.bench = bench;
        form = new ExportForm(kinds, bench.desk().selectedPasses().size(), this::redraw);
        form.setMinWidth(310);
        form.setMaxWidth(310);
        picture.setId("export-preview");
        picture.setPreserveRatio(true);
        complaint.setId("export-complaint");
        complaint.setMaxWidth(420);
        easel.setStyle("-fx-background-color: -color-neutral-muted");
        easel.setMinSize(200, 150);
        easel.setPrefSize(680, 440);
        picture.fitWidthProperty().addListener((property, before, now) -> redraw());
        picture.fitHeightProperty().addListener((property, before, now) -> redraw());
        picture.fitWidthProperty().bind(easel.widthProperty().subtract(BORDER));
        picture.fitHeightProperty().bind(easel.heightProperty().subtract(BORDER));
        command.setId("export-command");
        command.setAccessibleText("The command that draws this figure");
        command.setEditable(false);
        command.setFocusTraversable(false);
        command.setWrapText(true);
        command.setPrefRowCount(3);
        command.setMinHeight(Region.USE_PREF_SIZE);
        VBox right = new VBox(
                6,
                easel,
                new HBox(
                        Controls.label("The same from a terminal, in the folder that holds the data:", "muted"),
                        Controls.spacer(),
                        measures),
                command);
        VBox.setVgrow(easel, Priority.ALWAYS);
        HBox.setHgrow(right, Priority.ALWAYS);

        Styles.adopt(dialog, owner, "Export figures");
        HBox content = new HBox(14, form, right);
        // The theme expects a narrow dialog with an icon on its left.
        content.setStyle("-fx-padding: 8 12 0 12");
        dialog.getDialogPane().setStyle("-fx-max-width: infinity");
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(COPY, COPY_COMMAND, EXPORT, ButtonType.CLOSE);
        dialog.setOnHidden(event -> {
            latest.incrementAndGet();
            painter.shutdown();
        });
        on(COPY, () -> Exports.copy(bench, form.kinds(), form.style()));
        on(
                COPY_COMMAND,
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, command.getText())));
        on(EXPORT, this::export);
    }

    void show() {
        dialog.show();
        redraw();
    }

    private void on(ButtonType type, Runnable action) {
        Node button = dialog.getDialogPane().lookupButton(type);
        ButtonBar.setButtonUniformSize(button, false);
        button.disableProperty().bind(picture.imageProperty().isNull());
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            action.run();
        });
    }

    private void export() {
        ExportForm.remember(form.style(), form.format());
        if (form.everyPass()) {
            Exports.saveSelectedPasses(bench, form.kinds(), form.style(), form.format(), dialog::close);
        } else {
            Exports.save(bench, form.kinds(), form.style(), form.format(), dialog::close);
        }
    }

    private void redraw() {
        int turn = latest.incrementAndGet();
        if (Math.min(picture.getFitWidth(), picture.getFitHeight()) <= 0 || painter.isShutdown()) {
            return;
        }
        PageStyle style;
        try {
            style = form.style();
        } catch (InputException | IllegalArgumentException refused) {
            present(Preview.refused(refused.getMessage()));
            return;
        }
        Subject subject = Exports.reporting(bench.desk().subject(), (task, done, total) -> {
            if (turn != latest.get()) {
                throw new CancellationException();
            }
        });
        List<FigureKind> kinds = form.kinds();
        Format format = form.format();
        double scale = dialog.getOwner().getRenderScaleX();
        Box room = Box.sized(0, 0, scale * picture.getFitWidth(), scale * picture.getFitHeight());
        painter.execute(() -> {
            try {
                subject.progress().step("Drawing", 0, 1);
                Preview preview = draw(subject, kinds, style, format, room);
                Platform.runLater(() -> {
                    if (turn == latest.get()) {
                        present(preview);
                    }
                });
            } catch (CancellationException overtaken) {
                // A newer preview is waiting.
            }
        });
    }

    private static Preview draw(Subject subject, List<FigureKind> kinds, PageStyle style, Format format, Box pixels) {
        try {
            FigureExport export = new FigureExport(subject, kinds, style);
            Printout sheet = export.sheet();
            Provenance provenance = export.provenance(format);
            double dpi = 25.4 * Math.min(pixels.width() / sheet.widthMm(), pixels.height() / sheet.heightMm());
            return new Preview(
                    new Image(new ByteArrayInputStream(Png.of(sheet, dpi, provenance))),
                    Digits.fixed(sheet.widthMm(), 0) + " × " + Digits.fixed(sheet.heightMm(), 0) + " mm",
                    provenance.command(),
                    "");
        } catch (InputException refused) {
            return Preview.refused(refused.getMessage());
        }
    }

    private void present(Preview preview) {
        picture.setImage(preview.image());
        measures.setText(preview.measures());
        command.setText(preview.command());
        complaint.setText(preview.complaint());
    }
}
