package dragpass.desk;

import dragpass.files.InputException;
import dragpass.session.DensityUnit;
import dragpass.study.Quantity;
import dragpass.telemetry.Pass;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The filter of the pass list: comparisons such as {@code density > 40}, and words. A pass must meet them all. */
final class PassFilter {
    private static final Pattern TERM = Pattern.compile("([a-z][a-z0-9_]*)?\\s*(<=|>=|<|>|=)\\s*(\\S*)|[^\\s<>=]+");

    private PassFilter() {}

    /**
     * Understands a filter.
     *
     * @param unnamed the result that a comparison without a name refers to
     * @param unit of densities, unless their column is named down to its own unit
     */
    static Predicate<PassListing.Row> parse(String text, Quantity unnamed, DensityUnit unit) {
        Predicate<PassListing.Row> all = row -> true;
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

    private static Predicate<PassListing.Row> comparison(
            Quantity quantity, DensityUnit unit, String operator, String number) {
        double limit = TypedNumber.parse(number);
        return row -> {
            double value = quantity.unit().shown(quantity.of(row.outcome()).value(), unit);
            return (operator.contains("<") && value < limit)
                    || (operator.contains(">") && value > limit)
                    || (operator.contains("=") && value == limit);
        };
    }

    private static Predicate<PassListing.Row> word(String word) {
        return row -> Pass.name(row.outcome().pass()).toLowerCase(Locale.ROOT).contains(word)
                || row.entry().review().label().startsWith(word)
                || (row.revision().isPresent() && ("changed".startsWith(word) || "unreviewed".startsWith(word)))
                || (row.isNew() && "new".startsWith(word))
                || (row.edited() && "edited".startsWith(word))
                || (row.urgency() > 0 && "flagged".startsWith(word))
                || row.outcome().flags().stream().anyMatch(flag -> flag.code().contains(word))
                || row.entry().note().toLowerCase(Locale.ROOT).contains(word);
    }
}
