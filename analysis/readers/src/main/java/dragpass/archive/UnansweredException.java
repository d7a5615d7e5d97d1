package dragpass.archive;

import dragpass.files.InputException;
import java.nio.file.Path;

/** The input cannot be read until the analyst says something that its files do not. */
public final class UnansweredException extends InputException {
    private final Topic topic;

    /** What is asked for. */
    public enum Topic {
        MASS,
        AREA,
        MASS_AND_AREA,
        ELEMENTS_FRAME,
        ATTITUDE
    }

    public UnansweredException(Path file, Topic topic, String cause) {
        super(file, cause);
        this.topic = topic;
    }

    public Topic topic() {
        return topic;
    }
}
