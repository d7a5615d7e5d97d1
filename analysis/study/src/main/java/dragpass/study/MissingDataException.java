package dragpass.study;

import dragpass.files.InputException;
import java.nio.file.Path;

/** A session names a file or folder that is not there. The user can say where it has gone. */
public final class MissingDataException extends InputException {
    private final transient Path missing;

    private final boolean mainInput;

    MissingDataException(Path sessionFile, Path missing, boolean mainInput) {
        super(
                sessionFile,
                "its data is missing: " + missing + ". Put it back, or open the session in the workbench to locate it"
                        + (mainInput
                                ? ""
                                : ". For a reference atmosphere or solar flux, reduce also takes its new place after --reference or --solar-flux"));
        this.missing = missing;
        this.mainInput = mainInput;
    }

    /** Otherwise it is a file that a choice names, and the session could do without it. */
    public boolean isMainInput() {
        return mainInput;
    }

    public Path missing() {
        return missing;
    }
}
