package dragpass.files;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.nio.file.Path;

/** Puts a JSON parser's complaint in the user's terms. */
public final class JsonFaults {
    private JsonFaults() {}

    public static InputException of(Path file, JsonProcessingException failure) {
        // The parser's own advice, about its features and its source, means nothing to the user.
        String cause = "is not valid JSON: "
                + failure.getOriginalMessage()
                        .replaceAll(
                                "(?s)(: enable `| \\((for |start marker|not recognized|of type)|, from `|\\n).*", "");
        return failure.getLocation() == null
                ? new InputException(file, cause)
                : new InputException(file, failure.getLocation().getLineNr(), cause);
    }
}
