package dragpass.numeric;

import java.util.List;
import java.util.Locale;

/** Numbers inside sentences. */
public final class Words {
    private Words() {}

    public static String count(long count, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
    }

    /** Such as "a, b and 3 more". */
    public static String firstOf(List<String> names, int most) {
        return names.size() <= most
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
    }

    /** A clause as a sentence of its own. */
    public static String sentence(String clause) {
        return Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + (clause.endsWith(".") ? "" : ".");
    }

    /** Such as "−300.0 to −240.0". */
    public static String range(Range range, int decimals) {
        return Digits.fixed(range.from(), decimals) + " to " + Digits.fixed(range.to(), decimals);
    }
}
