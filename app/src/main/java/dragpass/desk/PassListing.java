package dragpass.desk;

import dragpass.files.InputException;
import dragpass.reduction.Choices;
import dragpass.session.PassEntry;
import dragpass.session.Review;
import dragpass.session.Views;
import dragpass.study.Outcome;
import dragpass.study.Quantity;
import dragpass.study.Study;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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

    /** One pass with what the analyst has said about it. */
    public record Row(Outcome outcome, PassEntry entry) {
        public int urgency() {
            return outcome.result() == null ? 0 : outcome.result().urgency();
        }

        public boolean edited() {
            return !entry.choices().equals(Choices.AUTOMATIC) || entry.settings() != null;
        }
    }

    public static PassListing of(Study study) {
        Views.Listing listing = study.session().views().listing();
        Quantity sorted = Quantity.ofColumn(listing.order()).orElse(Quantity.PASS);
        Quantity shown = sorted == Quantity.PASS ? Quantity.DENSITY : sorted;
        List<Row> rows = study.outcomes().stream()
                .map(outcome -> new Row(outcome, study.session().entry(outcome.pass())))
                .toList();
        Predicate<Row> filter = row -> true;
        String complaint = "";
        try {
            filter = PassFilter.parse(listing.filter(), shown);
        } catch (InputException unclear) {
            complaint = String.valueOf(unclear.getMessage());
        }
        return new PassListing(
                rows.stream()
                        .filter(filter)
                        .sorted(order(listing, sorted))
                        .map(row -> row.outcome().pass())
                        .toList(),
                rows.stream().collect(Collectors.toMap(row -> row.outcome().pass(), row -> row)),
                shown,
                (int) rows.stream()
                        .filter(row -> row.entry().review() != Review.UNREVIEWED)
                        .count(),
                complaint);
    }

    private static Comparator<Row> order(Views.Listing listing, Quantity sorted) {
        double sign = listing.descending() ? -1 : 1;
        if (listing.order().equals(ATTENTION)) {
            return Comparator.<Row>comparingDouble(row -> row.entry().review() == Review.UNREVIEWED ? 0 : sign)
                    .thenComparingDouble(row -> -sign * row.urgency());
        }
        // NaN sorts last whatever its sign, which is where a pass without the number belongs.
        return Comparator.comparingDouble(row -> sign * sorted.of(row.outcome()).value());
    }
}
