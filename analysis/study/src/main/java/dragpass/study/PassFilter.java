package dragpass.study;

import dragpass.api.Internal;
import dragpass.files.InputException;
import dragpass.session.DensityUnit;
import dragpass.session.PassEntry;
import dragpass.session.Views;
import dragpass.telemetry.Pass;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The filter of the pass list: comparisons such as {@code density > 40}, and words. A pass must meet them all. */
@Internal
public final class PassFilter {
    private static final Pattern TERM = Pattern.compile("([a-z][a-z0-9_]*)?\\s*(<=|>=|<|>|=)\\s*(\\S*)|[^\\s<>=]+");

    /**
     * A pass as the filter sees it.
     *
     * @param changed whether its numbers have moved since it was accepted
     * @param isNew only the list knows this, since a session does not record it
     */
    public record Candidate(Outcome outcome, PassEntry entry, boolean changed, boolean isNew) {}

    private PassFilter() {}

    /** The result that is printed beside each pass in the list, and that a comparison without a name refers to. */
    public static Quantity shownIn(Views.Listing listing) {
        return Quantity.ofColumn(listing.order())
                .filter(sorted -> sorted != Quantity.PASS)
                .orElse(Quantity.DENSITY);
    }

    /** The passes that the plots keep to; empty if the filter does not limit them, or cannot be understood. */
    public static Optional<Set<Integer>> limiting(Subject subject) {
        Views views = subject.session().views();
        if (!views.campaign().filtered() || views.listing().filter().isBlank()) {
            return Optional.empty();
        }
        Predicate<Candidate> filter;
        try {
            filter = parse(views.listing().filter(), shownIn(views.listing()), views.densityUnit());
        } catch (InputException shownUnderTheList) {
            return Optional.empty();
        }
        Acceptances acceptances = new Acceptances(subject);
        Study study = subject.study();
        return Optional.of(subject.memo()
                .get(
                        "filtered passes",
                        subject.session(),
                        () -> study.outcomes().stream()
                                .filter(outcome -> filter.test(new Candidate(
                                        outcome,
                                        subject.session().entry(outcome.pass()),
                                        acceptances.revision(outcome).isPresent(),
                                        false)))
                                .map(Outcome::pass)
                                .collect(Collectors.toUnmodifiableSet())));
    }

    /**
     * Understands a filter.
     *
     * @param unnamed the result that a comparison without a name refers to
     * @param unit of densities, unless their column is named down to its own unit
     */
    public static Predicate<Candidate> parse(String text, Quantity unnamed, DensityUnit unit) {
        Predicate<Candidate> all = row -> true;
        for (Matcher term = TERM.matcher(text.toLowerCase(Locale.ROOT).replace(", ", " ")); term.find(); ) {
            all = all.and(
                    term.group(2) == null
                            ? word(term.group())
                            : comparison(
                                    term.group(1) == null ? unnamed : quantity(term.group(1)),
                                    term.group().contains("_kg") ? DensityUnit.KG_KM3 : unit,
                                    term.group(2),
                                    term.group(3)));
        }
        return all;
    }

    private static Quantity quantity(String name) {
        return Arrays.stream(Quantity.values())
                .filter(quantity -> quantity.column().startsWith(name))
                .findFirst()
                .or(() -> Arrays.stream(Quantity.values())
                        .filter(quantity -> quantity.column().contains("_" + name))
                        .findFirst())
                .orElseThrow(() -> new InputException("No result is called “" + name + "”."));
    }

    private static Predicate<Candidate> comparison(
            Quantity quantity, DensityUnit unit, String operator, String number) {
        double limit = Typed.number(number);
        return row -> {
            double value = quantity.unit().shown(quantity.of(row.outcome()).value(), unit);
            return (operator.contains("<") && value < limit)
                    || (operator.contains(">") && value > limit)
                    || (operator.contains("=") && value == limit);
        };
    }

    private static Predicate<Candidate> word(String word) {
        return row -> Pass.name(row.outcome().pass()).toLowerCase(Locale.ROOT).contains(word)
                || row.entry().review().label().startsWith(word)
                || (row.changed() && ("changed".startsWith(word) || "unreviewed".startsWith(word)))
                || (row.isNew() && "new".startsWith(word))
                || (row.entry().isEdited() && "edited".startsWith(word))
                || (row.outcome().urgency() > 0 && "flagged".startsWith(word))
                || row.outcome().flags().stream().anyMatch(flag -> flag.code().contains(word))
                || row.entry().note().toLowerCase(Locale.ROOT).contains(word);
    }
}
