package dragpass.window;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dragpass.aerotab.AeroDialog;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.Styles;
import dragpass.desk.Desk;
import dragpass.desk.Dialogs;
import dragpass.desk.Documents;
import dragpass.desk.Jobs;
import dragpass.desk.Preferences;
import dragpass.desk.Sample;
import dragpass.exporting.Exports;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;

/** The frame round the open input: menus, status line, theme, and the window's own size. */
final class MainWindow {

    private final Stage stage;
    private final Dialogs dialogs;
    private final Preferences preferences;
    private final Jobs jobs;
    private final Documents documents;
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BorderPane root = new BorderPane();
    private final HBox top = new HBox();
    private final StatusLine status;
    private final CompletableFuture<MainWindow> closed = new CompletableFuture<>();
    private Optional<Bench> bench = Optional.empty();

    MainWindow(Stage stage, Dialogs dialogs, Preferences preferences) {
        this.stage = stage;
        this.dialogs = dialogs;
        this.preferences = preferences;
        jobs = new Jobs(Platform::runLater, dialogs);
        documents = new Documents(Platform::runLater, dialogs, jobs, preferences);
        status = new StatusLine(jobs);
    }

    /** Shows the window, and then opens the input or offers what a crash left behind. */
    void show(Path input) {
        dark.set(preferences.isOn("dark"));
        applyTheme();
        dark.addListener((property, before, now) -> {
            preferences.put(Map.of("dark", now));
            applyTheme();
        });
        top.getStyleClass().add("top-bar");
        top.getChildren().add(Menus.of(this));
        root.setTop(top);
        root.setCenter(welcome());
        root.setBottom(status.node());
        documents.deskProperty().addListener((property, before, now) -> now.ifPresent(this::showDesk));

        Scene scene = new Scene(root);
        scene.getStylesheets().add(Styles.SHEET);
        fillWithTheme(scene);
        acceptDrops(scene);
        // Keys such as A are letters while a field has the focus, so Escape has to be able to leave it.
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && scene.getFocusOwner() instanceof TextInputControl field) {
                field.cancelEdit();
                focus("#passes");
            }
        });
        stage.setScene(scene);
        // An icon that loads in the background never reaches the title bar.
        stage.getIcons()
                .add(new Image(Objects.requireNonNull(MainWindow.class.getResource("icon.png"))
                        .toExternalForm()));
        WindowSize.restore(stage, preferences);
        stage.titleProperty().bind(documents.titleProperty());
        stage.setOnCloseRequest(event -> {
            event.consume();
            close();
        });
        stage.show();
        Platform.runLater(() -> documents.start(input));
    }

    /** Software rendering clears a scene to its fill far sooner than it paints a root's background. */
    private void fillWithTheme(Scene scene) {
        Rectangle swatch = new Rectangle();
        swatch.getStyleClass().add("backdrop");
        swatch.setManaged(false);
        root.getChildren().add(swatch);
        root.getStyleClass().add("workbench");

        scene.fillProperty().bind(swatch.fillProperty());
    }

    private void applyTheme() {
        Application.setUserAgentStylesheet(
                (dark.get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS());
    }

    private Node welcome() {
        HBox buttons = new HBox(
                8,
                Controls.button(
                        "Open a folder…", "A campaign folder, or a folder of archive files", this::chooseFolder),
                Controls.button(
                        "Open a session or file…",
                        "A session, an archived profile or a density series",
                        this::chooseFile),
                Controls.button(
                        "Open the simulated sample",
                        Sample.ODYSSEY.title(),
                        () -> documents.open(Sample.ODYSSEY.session())));
        buttons.setAlignment(Pos.CENTER);
        VBox welcome = new VBox(
                12,
                Controls.label("DragPass", "title-2"),
                Controls.label("Drop a campaign folder, an archive or a session here.", "muted"),
                buttons);
        welcome.setAlignment(Pos.CENTER);
        welcome.visibleProperty().bind(jobs.activityProperty().map(Optional::isEmpty));
        return welcome;
    }

    private void showDesk(Desk desk) {
        // Each desk gets its own copy of the theme, so that its views are let go with it.
        BooleanProperty deskDark = new SimpleBooleanProperty();
        deskDark.bind(dark);
        Bench fresh = new Bench(desk, dialogs, jobs, deskDark, Exports.FIGURE_COMMANDS, documents::open);
        bench = Optional.of(fresh);
        top.getChildren().remove(1, top.getChildren().size());
        top.getChildren().add(new MainToolBar(fresh));
        root.setCenter(new Workspace(fresh, documents::changes));
        status.follow(desk);
        focus("#passes");
    }

    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<Path> dropped =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(!dropped.isEmpty());
            // Several files stand for the folder they came from. Opening may ask a question, which must wait until the
            // drop is over.
            dropped.stream()
                    .findFirst()
                    .map(first -> dropped.size() > 1 ? first.getParent() : first)
                    .ifPresent(input -> Platform.runLater(() -> documents.open(input)));
        });
    }

    void chooseFolder() {
        dialogs.chooseFolder("Open a campaign or an archive").ifPresent(documents::open);
    }

    void chooseFile() {
        dialogs.chooseFile("Open a session, a profile or a density series").ifPresent(documents::open);
    }

    void makeAeroTable() {
        AeroDialog.show(stage, dialogs, jobs, bench.map(Bench::desk));
    }

    void showGuide() {
        Guide.show(stage);
    }

    void focus(String selector) {
        Optional.ofNullable(root.lookup(selector)).ifPresent(Node::requestFocus);
    }

    void close() {
        if (documents.close()) {
            WindowSize.remember(stage, preferences);
            stage.hide();
            closed.complete(this);
        }
    }

    CompletableFuture<MainWindow> closed() {
        return closed;
    }

    Optional<Bench> bench() {
        return bench;
    }

    Jobs jobs() {
        return jobs;
    }

    Documents documents() {
        return documents;
    }

    Dialogs dialogs() {
        return dialogs;
    }

    Preferences preferences() {
        return preferences;
    }

    BooleanProperty darkProperty() {
        return dark;
    }
}
