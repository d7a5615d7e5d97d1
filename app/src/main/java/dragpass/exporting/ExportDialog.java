package dragpass.exporting;

import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.Styles;
import dragpass.export.ExportBatch;
import dragpass.export.FigureExport;
import dragpass.export.Format;
import dragpass.export.NamedFigures;
import dragpass.export.PageStyle;
import dragpass.files.InputException;
import dragpass.paint.Box;
import dragpass.plots.FigureKind;
import dragpass.session.DensityUnit;
import dragpass.session.FigureEdits;
import dragpass.session.NamedFigure;
import dragpass.session.Views;
import dragpass.study.Subject;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Sets figures on a page. The preview is the exported sheet itself, drawn at the screen's resolution. */
final class ExportDialog {
    private static final ButtonType EXPORT = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType COPY = new ButtonType("Copy as a picture", ButtonBar.ButtonData.LEFT);
    private static final ButtonType COPY_COMMAND = new ButtonType("Copy the command", ButtonBar.ButtonData.LEFT);
    private static final ButtonType RESET = new ButtonType("Start again", ButtonBar.ButtonData.LEFT);
    private static final double BORDER = 20;

    /** Where the dialog was opened from: an input, and the figures that were on screen. */
    private record Source(Path input, List<FigureKind> shown) {}

    private record Left(List<FigureKind> kinds, List<FigureEdits> edits, PageStyle style, Format format) {}

    /** Opened from the same place again, the dialog is as it was left. */
    private static final Map<Source, Left> LEFT = new HashMap<>();

    private final Bench bench;
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final Draft draft = new Draft();
    private final ExportForm form;
    private final PanelForm panelForm = new PanelForm(draft);
    private final FigureChooser chooser = new FigureChooser(draft);
    private final NameBar names;
    private final ComboBox<DensityUnit> unit = new ComboBox<>(FXCollections.observableArrayList(DensityUnit.values()));
    private final BooleanProperty undrawn = new SimpleBooleanProperty(true);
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

    ExportDialog(Bench bench, List<FigureKind> shown, Window owner) {
        this.bench = bench;
        form = new ExportForm(draft, unit, bench.desk().selectedPasses().size(), this::redraw);
        names = new NameBar(bench, draft, this::named, this::open, undrawn);
        followUnit();
        Styles.adopt(dialog, owner, "Export figures");
        // The theme expects a narrow dialog with an icon on its left.
        dialog.getDialogPane().setStyle("-fx-max-width: infinity");
        dialog.getDialogPane().setContent(content(owner));
        dialog.getDialogPane().getButtonTypes().addAll(RESET, COPY, COPY_COMMAND, EXPORT, ButtonType.CLOSE);
        on(RESET, () -> start(shown));
        on(COPY, () -> Exports.copy(bench, item())).disableProperty().bind(undrawn);
        on(
                        COPY_COMMAND,
                        () -> Clipboard.getSystemClipboard()
                                .setContent(Map.of(DataFormat.PLAIN_TEXT, command.getText())))
                .disableProperty()
                .bind(undrawn);
        Button export = on(EXPORT, this::export);
        export.disableProperty().bind(undrawn);
        // Enter ends the typing of a limit or a label, which is not yet a wish to export.
        export.setDefaultButton(false);
        export.getStyleClass().add("accent");

        Source source = new Source(bench.desk().session().input(), shown);
        Optional.ofNullable(LEFT.get(source))
                .ifPresentOrElse(
                        left -> {
                            draft.load(left.kinds(), left.edits());
                            form.load(left.style(), left.format());
                        },
                        () -> start(shown));
        draft.panels.addListener((InvalidationListener) list -> redraw());
        dialog.setOnHidden(event -> {
            latest.incrementAndGet();
            painter.shutdown();
            remember(source);
        });
    }

    void show() {
        dialog.show();
        chooser.showFirstTicked();
        chooser.focusSearch();
        redraw();
    }

    private Node content(Window owner) {
        picture.setId("export-preview");
        picture.setPreserveRatio(true);
        picture.opacityProperty().bind(undrawn.map(stale -> stale ? 0.12 : 1));
        complaint.setId("export-complaint");
        complaint.setMaxWidth(420);
        easel.setStyle("-fx-background-color: -color-neutral-muted");
        easel.setMinSize(200, 150);
        easel.setPrefSize(Math.min(900, owner.getWidth() - 690), Math.min(640, owner.getHeight() - 290));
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
        VBox middle = new VBox(
                6,
                easel,
                new HBox(
                        Controls.label("The same from a terminal, in the folder that holds the data:", "muted"),
                        Controls.spacer(),
                        measures),
                command);
        VBox.setVgrow(easel, Priority.ALWAYS);
        HBox.setHgrow(middle, Priority.ALWAYS);

        TabPane tabs = new TabPane(new Tab("Axes and series", panelForm), new Tab("Page and file", form));
        tabs.setId("export-tabs");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        Stream.of(panelForm, form).forEach(page -> page.setStyle("-fx-padding: 8 0 0 0"));
        Map.of(chooser, 250, tabs, 310).forEach((column, width) -> {
            column.setMinWidth(width);
            column.setPrefWidth(width);
        });
        HBox columns = new HBox(12, chooser, middle, tabs);
        VBox.setVgrow(columns, Priority.ALWAYS);
        VBox content = new VBox(8, names, columns);
        content.setStyle("-fx-padding: 8 12 0 12");
        return content;
    }

    private void followUnit() {
        unit.setId("export-unit");
        Controls.labelOptions(unit, DensityUnit::symbol);
        unit.setValue(views().densityUnit());
        draft.keptViews.addListener((property, before, now) -> {
            unit.setValue(views().densityUnit());
            redraw();
        });
        unit.valueProperty().addListener((property, before, now) -> {
            if (draft.keptViews.get().isPresent()) {
                draft.keptViews.set(Optional.of(views().withDensityUnit(now)));
            } else {
                bench.desk().view(views -> views.withDensityUnit(now));
                redraw();
            }
        });
    }

    private Views views() {
        return draft.keptViews.get().orElse(bench.desk().session().views());
    }

    private void start(List<FigureKind> shown) {
        draft.keptViews.set(Optional.empty());
        draft.load(shown, Collections.nCopies(shown.size(), FigureEdits.NONE));
        form.loadLast();
    }

    private void remember(Source source) {
        try {
            LEFT.put(source, new Left(draft.kinds(), draft.edits(), form.style(), form.format()));
        } catch (InputException | IllegalArgumentException halfTyped) {
            LEFT.put(source, new Left(draft.kinds(), draft.edits(), ExportForm.lastStyle(), form.format()));
        }
    }

    private void open(NamedFigure figure) {
        ExportBatch.Item item = NamedFigures.item(figure, Path.of(""));
        draft.load(item.kinds(), item.edits());
        form.load(item.style(), Format.of(item.file()).orElseThrow());
        draft.keptViews.set(Optional.of(figure.views()));
        chooser.showFirstTicked();
    }

    private NamedFigure named(String name) {
        ExportBatch.Item item = item();
        return NamedFigures.of(
                name, form.format(), item.subject(bench.desk().subject()), item.kinds(), item.edits(), item.style());
    }

    /** What is to be written, with the name that is suggested for it. */
    private ExportBatch.Item item() {
        Views kept = draft.keptViews.get().orElse(null);
        Integer pass = kept == null ? null : kept.pass();
        String file = names.keptName()
                .map(name -> name + form.format().extension())
                .orElseGet(() -> FigureExport.fileName(
                        draft.kinds(), pass == null ? bench.desk().pass() : pass, form.format()));
        return new ExportBatch.Item(draft.kinds(), pass, form.style(), Path.of(file), draft.edits(), kept);
    }

    private Button on(ButtonType type, Runnable action) {
        Button button = (Button) dialog.getDialogPane().lookupButton(type);
        ButtonBar.setButtonUniformSize(button, false);
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            bench.attempt(action);
        });
        return button;
    }

    private void export() {
        ExportForm.remember(form.style(), form.format());
        if (form.everyPass()) {
            Exports.saveSelectedPasses(bench, item(), dialog::close);
        } else {
            Exports.save(bench, item(), dialog::close);
        }
    }

    private void redraw() {
        int turn = latest.incrementAndGet();
        if (Math.min(picture.getFitWidth(), picture.getFitHeight()) <= 0
                || painter.isShutdown()
                || !dialog.isShowing()) {
            return;
        }
        ExportBatch.Item item;
        try {
            item = item();
        } catch (InputException | IllegalArgumentException refused) {
            present(Preview.refused(refused, Map.of()));
            return;
        }
        Subject subject = Exports.reporting(bench.desk().subject(), (task, done, total) -> {
            if (turn != latest.get()) {
                throw new CancellationException();
            }
        });
        Format format = form.format();
        double scale = dialog.getOwner().getRenderScaleX();
        Box room = Box.sized(0, 0, scale * picture.getFitWidth(), scale * picture.getFitHeight());
        measures.setText("Drawing…");
        painter.execute(() -> {
            try {
                subject.progress().step("Drawing", 0, 1);
                Preview preview = Preview.draw(subject, item, format, room);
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

    /** A refusal dims the last picture rather than taking it away, since most come from a number that is half typed. */
    private void present(Preview preview) {
        undrawn.set(preview.image() == null);
        if (preview.image() != null) {
            picture.setImage(preview.image());
        }
        measures.setText(preview.measures());
        command.setText(preview.command());
        complaint.setText(preview.complaint());
        if (!preview.finishings().isEmpty()) {
            panelForm.offer(preview.finishings());
        }
    }
}
