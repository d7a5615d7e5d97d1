package dragpass.table;

import dragpass.api.Internal;
import java.util.List;

/**
 * What a label says of a field's values, beyond their scale and their missing constants.
 *
 * @param saturated the spellings of a value that was too large or too small to record
 * @param least with {@code greatest}, bounds the valid values as they are written
 * @param radix 10, but for whole numbers in another base
 * @param refusal why the field cannot be read, or nothing
 */
@Internal
public record Coding(List<String> saturated, double least, double greatest, int radix, String refusal) {

    public static final Coding PLAIN =
            new Coding(List.of(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 10, "");

    public Coding {
        saturated = List.copyOf(saturated);
    }

    boolean excludes(double value) {
        return value < least || value > greatest;
    }

    Coding within(double one, double other) {
        return new Coding(saturated, Math.min(one, other), Math.max(one, other), radix, refusal);
    }
}
