package dragpass.study;

import dragpass.session.Review;
import dragpass.session.Session;
import dragpass.telemetry.Dataset;
import java.util.List;
import java.util.Optional;

/**
 * The results of every pass under one session.
 *
 * @param outcomes rejected passes too
 * @param unread the passes that could not be read or reduced
 */
public record Study(Dataset dataset, Session session, List<Outcome> outcomes, List<Dataset.Unread> unread) {

    public Study {
        outcomes = List.copyOf(outcomes);
        unread = List.copyOf(unread);
    }

    /** What every result across passes starts from: all but the rejected ones. */
    public List<Outcome> kept() {
        return outcomes.stream()
                .filter(outcome -> session.entry(outcome.pass()).review() != Review.REJECTED)
                .toList();
    }

    public Optional<Outcome> outcome(int pass) {
        return outcomes.stream().filter(outcome -> outcome.pass() == pass).findFirst();
    }
}
