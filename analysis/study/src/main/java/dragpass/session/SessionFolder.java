package dragpass.session;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The folder that a session file's paths are relative to. A link can give it two names, and after a move there is also
 * the place where it was.
 */
final class SessionFolder {
    /** As the user named it. */
    private final Path named;
    /** With every link followed, that of the file itself too. */
    private final Path real;

    SessionFolder(Path file) {
        Path absolute = file.toAbsolutePath();
        named = parentOf(absolute.normalize());
        real = parentOf(followed(absolute));
    }

    Path path() {
        return real;
    }

    static boolean leavesIt(String text) {
        return text.equals("..") || text.startsWith("../");
    }

    /** A path as the file has it. One on another drive stays absolute. */
    String textOf(Path path) {
        Path relative = path;
        if (Objects.equals(path.getRoot(), real.getRoot())) {
            relative = real.relativize(path);
        }
        if (!named.equals(real) && Objects.equals(path.getRoot(), named.getRoot())) {
            Path shorter = named.relativize(path);
            relative = followed(real.resolve(shorter)).equals(followed(path)) ? shorter : relative;
        }
        String text = relative.toString();
        return text.isEmpty() ? "." : text.replace(File.separatorChar, '/');
    }

    /**
     * Where a path of the file leads.
     *
     * @param savedIn where the folder was when the file was written, for what lay outside it and stayed behind
     */
    Path locate(String text, @Nullable Path savedIn) {
        Path path = real.resolve(text).normalize();
        if (!named.equals(real)) {
            // The first release wrote paths from the link's side.
            Path byName = named.resolve(text).normalize();
            if (followed(byName).equals(followed(path)) || (Files.notExists(path) && Files.exists(byName))) {
                path = byName;
            }
        }
        if (savedIn != null && leavesIt(text) && Files.notExists(path)) {
            Path stayed = savedIn.resolve(text).normalize();
            return Files.exists(stayed) ? stayed : path;
        }
        return path;
    }

    /** With the links followed as far as the path exists. */
    private static Path followed(Path absolute) {
        try {
            return absolute.toRealPath();
        } catch (IOException notThere) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : followed(parent).resolve(absolute.getFileName()).normalize();
        }
    }

    private static Path parentOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), file);
    }
}
