package dragpass.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The spellings of a number, and of the lack of one. */
final class NumberText {
    private static final int EXACT_DIGITS = 15;
    private static final int LONGEST = 400;
    private static final Set<String> GAPS = Set.of(
            "",
            "nan",
            "-nan",
            "+nan",
            "na",
            "n/a",
            "#n/a",
            "n.a.",
            "<na>",
            "nat",
            "null",
            "\\n",
            "none",
            "missing",
            "-",
            "--",
            "---",
            "–",
            "—",
            "?",
            ".",
            "unk",
            "<missing>",
            "<undefined>");

    /** What spreadsheets in several languages, and C's libraries, write where a calculation failed. */
    static final Pattern FAILURE = Pattern.compile(
            "#(N/?[ADV]\\b|[¡¿]?[A-Z/0]{2,8}[!?])|Err:[0-9]{3}|(?i:[-+−]?(inf(inity)?|∞|1[.,]#(inf|ind|qnan|snan)0*|nan\\(\\w*\\)))");

    private static final Pattern NUMERIC = Pattern.compile("[-+−]?[0-9.,]*[0-9][.,]?([eEdD][-+]?[0-9]+)?");

    private NumberText() {}

    /** A decimal number with this mark and an optional E or D exponent; NaN for anything else. */
    static double parse(char[] text, int start, int end, char mark) {
        if (start == end || end - start > LONGEST) {
            return Double.NaN;
        }
        boolean negative = isMinus(text[start]);
        int first = negative || text[start] == '+' ? start + 1 : start;
        long significand = 0;
        int markAt = -1;
        int at = first;
        for (; at < end; at++) {
            char c = text[at];
            if (c >= '0' && c <= '9') {
                significand = 10 * significand + (c - '0');
            } else if (c == mark && markAt < 0) {
                markAt = at;
            } else {
                break;
            }
        }
        int digits = at - first - (markAt < 0 ? 0 : 1);
        int written = at == end ? 0 : exponent(text, at, end);
        if (digits == 0 || written == Integer.MIN_VALUE) {
            return Double.NaN;
        }
        int exponent = written - (markAt < 0 ? 0 : at - markAt - 1);
        // With both factors exact, one multiplication or division rounds correctly (Clinger 1990).
        double value = digits <= EXACT_DIGITS && Math.abs(exponent) <= PowersOfTen.EXACT
                ? PowersOfTen.scale((double) significand, exponent)
                : NumberInput.parseDouble(new String(text, first, at - first).replace(mark, '.') + "e" + written, true);
        return negative ? 0 - value : value;
    }

    private static int exponent(char[] text, int start, int end) {
        if ("eEdD".indexOf(text[start]) < 0 || start + 1 == end) {
            return Integer.MIN_VALUE;
        }
        boolean negative = isMinus(text[start + 1]);
        int first = negative || text[start + 1] == '+' ? start + 2 : start + 1;
        if (first == end || end - first > 4) {
            return Integer.MIN_VALUE;
        }
        int exponent = 0;
        for (int at = first; at < end; at++) {
            if (text[at] < '0' || text[at] > '9') {
                return Integer.MIN_VALUE;
            }
            exponent = 10 * exponent + (text[at] - '0');
        }
        return negative ? -exponent : exponent;
    }

    private static boolean isMinus(char c) {
        return c == '-' || c == '−' || c == '–';
    }

    static boolean looksNumeric(String cell) {
        return cell.length() <= LONGEST && NUMERIC.matcher(cell).matches();
    }

    /** Fortran fills a field with stars when the value does not fit. */
    static boolean isGap(String cell) {
        return GAPS.contains(cell.toLowerCase(Locale.ROOT))
                || cell.replace("*", "").isEmpty()
                || FAILURE.matcher(cell).matches();
    }

    /** Whether the value is one of those that programs write for "none": -99, -999.9, 99999 and so on. */
    static boolean isNines(double value) {
        double size = Math.abs(value);
        if (!(size >= 99 && size < 1e10)) {
            return false;
        }
        double power = 100;
        while (power < size) {
            power *= 10;
        }
        double shortfall = power - size;
        for (double step = 1; step > 1e-7; step /= 10) {
            if (Math.abs(shortfall - step) < 1e-3 * step) {
                return true;
            }
        }
        return false;
    }
}
