package dragpass.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Bad input. The message is complete and plain, and is shown to the user as it stands. */
public class InputException extends RuntimeException {

    public InputException(String message) {
        super(message);
    }

    public InputException(Path file, String cause) {
        this(shown(file) + ": " + cause);
    }

    public InputException(Path file, long line, String cause) {
        this(shown(file) + ", line " + line + ": " + cause);
    }

    /** A path inside a zip file starts with that file's. */
    private static String shown(Path file) {
        return file.getFileSystem().equals(FileSystems.getDefault())
                ? file.toString()
                : file.getFileSystem() + (file.getNameCount() == 0 ? "" : file.toString());
    }

    public static InputException cannotRead(Path file, IOException failure) {
        return withCause(new InputException(file, "cannot be read: " + reason(failure)), failure);
    }

    public static InputException cannotWrite(Path file, IOException failure) {
        return withCause(new InputException(file, "cannot be written: " + reason(failure)), failure);
    }

    private static InputException withCause(InputException exception, IOException cause) {
        exception.initCause(cause);
        return exception;
    }

    private static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " is a file, not a folder";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "the system gave no reason" : reason;
    }
}
