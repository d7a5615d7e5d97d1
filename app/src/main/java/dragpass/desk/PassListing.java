package dragpass.desk;

import dragpass.files.InputException;
import dragpass.session.PassEntry;
import dragpass.session.Review;
import dragpass.session.Views;
import dragpass.study.Acceptances;
import dragpass.study.Outcome;
import dragpass.study.PassFilter;
import dragpass.study.Quantity;
import dragpass.study.Revision;
import dragpass.study.Study;
import dragpass.study.Subject;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The pass list, filtered and sorted as the session says.
 *
 * @param shown the result that is printed beside each pass
 * @param complaint why the filter cannot be understood; otherwise empty
 */
public record PassListing(List<Integer> order, Map<Integer, Row> rows, Quantity shown, int reviewed, String complaint) {
    public static final String ATTENTION = "attention";
    public static final PassListing EMPTY = new PassListing(List.of(), Map.of(), Quantity.DENSITY, 0, "");

    /**
     * One pass with what the analyst has said about it.
     *
     * @param revision how its numbers have changed since it was accepted
     * @param arrived whether it has come since the session was saved or the input was opened
     */
    public record Row(Outcome outcome, PassEntry entry, Optional<Revision> revision, boolean arrived) {
        public Row(Outcome outcome, PassEntry entry) {
            this(outcome, entry, Optional.empty(), false);
        }

        /** It stays new until it has a verdict. */
        public boolean isNew() {
            return arrived && entry.review() == Review.UNREVIEWED;
        }

        /** Whether it has no verdict, or one that is out of date. */
        public boolean awaitsReview() {
            return entry.review() == Review.UNREVIEWED || revision.isPresent();
        }

        public int urgency() {
            return outcome.urgency();
        }

        public boolean edited() {
            return entry.isEdited();
        }
    }

    public static PassListing of(Study study) {
        return of(study, outcome -> Optional.empty(), Set.of());
    }

    public static PassListing of(Subject subject, Set<Integer> arrivals) {
        return of(subject.study(), new Acceptances(subject)::revision, arrivals);
    }

    private static PassListing of(Study study, Function<Outcome, Optional<Revision>> revisions, Set<Integer> arrivals) {
        Views.Listing listing = study.session().views().listing();
        Quantity sorted = Quantity.ofColumn(listing.order()).orElse(Quantity.PASS);
        Quantity shown = PassFilter.shownIn(listing);
        List<Row> rows = study.outcomes().stream()
                .map(outcome -> new Row(
                        outcome,
                        study.session().entry(outcome.pass()),
                        revisions.apply(outcome),
                        arrivals.contains(outcome.pass())))
                .toList();
        Predicate<PassFilter.Candidate> filter = row -> true;
        String complaint = "";
        try {
            filter = PassFilter.parse(
                    listing.filter(), shown, study.session().views().densityUnit());
        } catch (InputException unclear) {
            complaint = String.valueOf(unclear.getMessage());
        }
        Predicate<PassFilter.Candidate> understood = filter;
        return new PassListing(
                rows.stream()
                        .filter(row -> understood.test(new PassFilter.Candidate(
                                row.outcome(), row.entry(), row.revision().isPresent(), row.isNew())))
                        .sorted(order(listing, sorted))
                        .map(row -> row.outcome().pass())
                        .toList(),
                rows.stream().collect(Collectors.toMap(row -> row.outcome().pass(), row -> row)),
                shown,
                (int) rows.stream().filter(row -> !row.awaitsReview()).count(),
                complaint);
    }

    private static Comparator<Row> order(Views.Listing listing, Quantity sorted) {
        double sign = listing.descending() ? -1 : 1;
        if (listing.order().equals(ATTENTION)) {
            return Comparator.<Row>comparingDouble(
                            row -> row.revision().isPresent() ? -sign : row.awaitsReview() ? 0 : sign)
                    .thenComparingDouble(row -> -sign * row.urgency());
        }
        // NaN sorts last whatever its sign, which is where a pass without the number belongs.
        return Comparator.comparingDouble(row -> sign * sorted.of(row.outcome()).value());
    }
}
