package dragpass.plots;

import dragpass.study.Subject;
import java.util.Optional;

final class ReferenceCurve {
    private ReferenceCurve() {}

    static Optional<Companion> of(Subject subject) {
        return Optional.empty();
    }
}
