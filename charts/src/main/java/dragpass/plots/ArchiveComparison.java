package dragpass.plots;

import dragpass.figure.Figure;
import dragpass.study.Subject;
import java.util.Optional;

final class ArchiveComparison {
    private ArchiveComparison() {}

    static Optional<Companion> curve(Subject subject) {
        return Optional.empty();
    }

    static Figure ratio(Subject subject) {
        return PassFigures.message(
                subject.reduction(), "ratio to the archive", "No archived profile of this pass is open.");
    }
}
