package dragpass.desk;

import dragpass.study.MissingDataException;
import dragpass.study.Whereabouts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Asks where a session's data has gone. */
final class MissingData {
    private static final String FOLDER = "Locate a folder…";
    private static final String FILE = "Locate a file…";
    private static final String WITHOUT = "Open without it";
    private static final String CANCEL = "Cancel";

    private MissingData() {}

    /** What is known after the answer; nothing if the user gives up. */
    static Optional<Whereabouts> ask(Dialogs dialogs, MissingDataException failure, Whereabouts known) {
        Path missing = failure.missing();
        String name = String.valueOf(missing.getFileName());
        boolean isFile = name.matches(".*\\.[A-Za-z]\\w{1,3}");
        String first = isFile ? FILE : FOLDER;
        String second = isFile ? FOLDER : FILE;
        String answer = dialogs.ask(
                "Where is the data?",
                "The session needs " + missing + ", which is not there.",
                failure.isMainInput()
                        ? new String[] {first, second, CANCEL}
                        : new String[] {first, isFile ? WITHOUT : second, CANCEL});
        return switch (answer) {
            case FILE -> dialogs.chooseFile("Locate " + name).map(found -> known.withMove(missing, found));
            case FOLDER ->
                dialogs.chooseFolder("Locate " + name)
                        .map(folder -> Files.isRegularFile(folder.resolve(name)) ? folder.resolve(name) : folder)
                        .map(found -> known.withMove(missing, found));
            case WITHOUT -> Optional.of(known.without(missing));
            default -> Optional.empty();
        };
    }
}
