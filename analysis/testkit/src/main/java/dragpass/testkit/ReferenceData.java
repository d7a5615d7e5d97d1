package dragpass.testkit;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real files and independent simulations, which are not distributed with the project. */
public final class ReferenceData {
    private ReferenceData() {}

    /** A file of the folder that {@code -Dreference.data} names, absolutely or from the checkout's root. */
    public static Path path(String relative) {
        String folder = System.getProperty("reference.data");
        if (folder == null) {
            throw new IllegalStateException("A test that reads " + relative + " must be marked @NeedsReferenceData.");
        }
        Path path = Path.of(System.getProperty("dragpass.root"))
                .resolve(folder)
                .resolve(relative)
                .normalize();
        if (!Files.exists(path)) {
            throw new IllegalStateException("The reference data lack " + path);
        }
        return path;
    }
}
