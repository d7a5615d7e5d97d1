package dragpass.session;

import dragpass.api.Internal;
import dragpass.numeric.Estimate;
import java.util.Collections;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a pass was when it was accepted. It is kept to tell when the verdict is out of date, and no result comes from it.
 *
 * @param data a checksum of the samples; empty if they are known to have changed, but not from what
 * @param choices the windows and settings that were not the defaults, in words
 * @param numbers by their columns in {@code passes.csv}; those that the pass lacked are left out
 */
@Internal
public record Acceptance(String data, String choices, SortedMap<String, Value> numbers) {
    /** For a pass whose file has changed since a session that kept no numbers. */
    public static final Acceptance OUTDATED = new Acceptance("", "", new TreeMap<>());

    public Acceptance {
        if (numbers == null || numbers.values().stream().anyMatch(Objects::isNull)) {
            throw new IllegalArgumentException("the numbers of an accepted pass are missing");
        }
        numbers = Collections.unmodifiableSortedMap(new TreeMap<>(numbers));
    }

    /** A number, with its sigma if it has one. */
    public record Value(double value, @Nullable Double sigma) {}

    public Estimate number(String column) {
        Value kept = numbers.get(column);
        return kept == null
                ? Estimate.UNKNOWN
                : new Estimate(kept.value(), Objects.requireNonNullElse(kept.sigma(), Double.NaN));
    }
}
