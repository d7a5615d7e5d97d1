package dragpass.window;

import java.util.Optional;
import java.nio.file.Path;
public final class Launcher {
    private Launcher() {}
    public static Optional<String> showAndWait(Path input) { return Optional.of("x"); }
}
