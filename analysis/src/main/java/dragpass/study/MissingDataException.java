package dragpass.study;

import dragpass.files.InputException;
import java.nio.file.Path;

/** A session names a file or folder that is not there. The user can say where it has gone. */
public final class MissingDataException extends InputException {
    private final transient Path missing;

    MissingDataException(Path sessionFile, Path missing) {
        super(
                sessionFile,
                "its data is missing: " + missing + ". Put it back, or open the session in the workbench to locate it");
        this.missing = missing;
    }

    public Path missing() {
        return missing;
    }
}
