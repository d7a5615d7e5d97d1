package dragpass.desk;

import dragpass.input.ImportChoices;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Every question that the workbench asks of its user, so that tests can answer instead. */
public interface Dialogs {
    void error(String title, String message);

    void inform(String title, List<String> paragraphs);

    /** The answer that was chosen. Closing the dialog chooses the last. */
    String ask(String title, String message, String... answers);

    /** How an input is to be read; nothing if the user cancels. */
    Optional<ImportChoices> askImport(ImportQuestion question);

    Optional<Path> chooseFile(String title);

    Optional<Path> chooseFolder(String title);

    /** The user has agreed to replace the file if it exists. It has the suggestion's extension. */
    Optional<Path> chooseFileToWrite(String title, Path suggestion);

    /** As the other, but a name that is whole as it was typed keeps its own extension. */
    default Optional<Path> chooseFileToWrite(String title, Path suggestion, Predicate<Path> whole) {
        return chooseFileToWrite(title, suggestion);
    }
}
