package dragpass;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The reference data beside the checkout. A test that asks for it is skipped where it is absent. */
public final class Shared {
    private Shared() {}

    public static Path path(String relative) {
        Path path = Path.of(System.getProperty("dragpass.root"))
                .resolveSibling("shared")
                .resolve(relative);
        assumeTrue(Files.exists(path), () -> "needs ../shared/" + relative);
        return path;
    }
}
