package dragpass.window;

import dragpass.controls.Controls;
import dragpass.controls.Styles;
import dragpass.desk.Dialogs;
import dragpass.desk.ImportQuestion;
import dragpass.importing.ImportDialog;
import dragpass.input.ImportChoices;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The dialogs as real windows. */
final class FxDialogs implements Dialogs {
    private final Stage owner;
    private @Nullable File lastFolder;

    FxDialogs(Stage owner) {
        this.owner = owner;
    }

    @Override
    public void error(String title, String message) {
        alert(Alert.AlertType.ERROR, title, message, ButtonType.OK).showAndWait();
    }

    @Override
    public void inform(String title, List<String> paragraphs) {
        alert(Alert.AlertType.INFORMATION, title, String.join("\n\n", paragraphs), ButtonType.OK)
                .showAndWait();
    }

    @Override
    public String ask(String title, String message, String... answers) {
        int last = answers.length - 1;
        ButtonType[] buttons = IntStream.rangeClosed(0, last)
                .mapToObj(k -> new ButtonType(
                        answers[k],
                        k == 0
                                ? ButtonBar.ButtonData.YES
                                : k == last ? ButtonBar.ButtonData.CANCEL_CLOSE : ButtonBar.ButtonData.NO))
                .toArray(ButtonType[]::new);
        return alert(Alert.AlertType.CONFIRMATION, title, message, buttons)
                .showAndWait()
                .map(ButtonType::getText)
                .orElse(answers[last]);
    }

    @Override
    public Optional<ImportChoices> askImport(ImportQuestion question) {
        return ImportDialog.show(owner, this, question);
    }

    private Alert alert(Alert.AlertType type, String title, String message, ButtonType... buttons) {
        Alert alert = new Alert(type, "", buttons);
        Styles.adopt(alert, owner, "DragPass");
        alert.setHeaderText(title);
        // JavaFX centres it on its owner, which may not have reached its place or size when the first question is
        // asked.
        alert.setOnShown(
                event -> WindowSize.keepOver(alert.getDialogPane().getScene().getWindow(), owner));
        if (message.length() > 600) {
            TextArea text = new TextArea(message);
            text.setEditable(false);
            text.setWrapText(true);
            text.setPrefSize(640, 320);
            alert.getDialogPane().setContent(text);
        } else {
            Label text = Controls.paragraph(message);
            text.setPrefWidth(480);
            alert.getDialogPane().setContent(text);
        }
        return alert;
    }

    @Override
    public Optional<Path> chooseFile(String title) {
        return chosen(fileChooser(title).showOpenDialog(owner));
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(startFolder());
        return chosen(chooser.showDialog(owner));
    }

    @Override
    public Optional<Path> chooseFileToWrite(String title, Path suggestion) {
        return chooseFileToWrite(title, suggestion, file -> false);
    }

    @Override
    public Optional<Path> chooseFileToWrite(String title, Path suggestion, Predicate<Path> whole) {
        String name = String.valueOf(suggestion.getFileName());
        String extension = name.substring(name.lastIndexOf('.'));
        FileChooser chooser = fileChooser(title);
        chooser.setInitialFileName(name);
        Optional.ofNullable(suggestion.getParent())
                .filter(Files::isDirectory)
                .ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
        return chosen(chooser.showSaveDialog(owner)).flatMap(file -> {
            if (whole.test(file) || file.toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
                return Optional.of(file);
            }
            // The chooser asked about the name as typed, not about the one with the extension.
            Path named = file.resolveSibling(file.getFileName() + extension);
            return Optional.of(named)
                    .filter(path -> Files.notExists(path)
                            || ask("Replace the file?", path + " exists already.", "Replace", "Cancel")
                                    .equals("Replace"));
        });
    }

    private FileChooser fileChooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(startFolder());
        return chooser;
    }

    private File startFolder() {
        return lastFolder != null && lastFolder.isDirectory() ? lastFolder : new File("").getAbsoluteFile();
    }

    private Optional<Path> chosen(@Nullable File file) {
        lastFolder = file == null ? lastFolder : file.getParentFile();
        return Optional.ofNullable(file).map(File::toPath);
    }
}
