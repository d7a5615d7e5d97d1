package dragpass.study;

import dragpass.telemetry.Dataset;
import java.nio.file.Path;
import java.util.Optional;

final class ArcInput {
    private ArcInput() {}

    /** A dataset without passes, if the input is an arc file or a folder of them. */
    static Optional<Dataset> open(Path input) {
        return Optional.empty();
    }
}
