package dragpass.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as people read them: sensible digits, a true minus sign, and never 0.000 for a small value. */
public final class Digits {
    private static final String UNKNOWN = "–";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Digits() {}

    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? plain(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP))
                : UNKNOWN;
    }

    public static String significant(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return fixed(value, 0);
        }
        int exponent = exponent(
                BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue());
        return readsPlainly(exponent)
                ? fixed(value, Math.max(0, digits - 1 - exponent))
                : fixed(value / Math.pow(10, exponent), digits - 1) + timesTenTo(exponent);
    }

    /** The value and its sigma, both to the second digit of the sigma. */
    public static String withSigma(Estimate estimate) {
        if (!Double.isFinite(estimate.value()) || !Double.isFinite(estimate.sigma()) || estimate.sigma() <= 0) {
            return significant(estimate.value(), 4);
        }
        int exponent = exponent(Math.max(Math.abs(estimate.value()), estimate.sigma()));
        Estimate shown = readsPlainly(exponent) ? estimate : estimate.times(Math.pow(10, -exponent));
        int decimals = Math.max(0, Math.min(7, 1 - exponent(shown.sigma())));
        String pair = fixed(shown.value(), decimals) + " ± " + fixed(shown.sigma(), decimals);
        return readsPlainly(exponent) ? pair : "(" + pair + ")" + timesTenTo(exponent);
    }

    /** With a plus sign before a positive value. */
    public static String signed(double value, int decimals) {
        String text = fixed(value, decimals);
        return value > 0 ? "+" + text : text;
    }

    static String superscript(int number) {
        StringBuilder text = new StringBuilder(number < 0 ? "⁻" : "");
        Integer.toString(Math.abs(number)).chars().forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
        return text.toString();
    }

    private static boolean readsPlainly(int exponent) {
        return exponent >= -3 && exponent <= 5;
    }

    private static int exponent(double value) {
        return (int) Math.floor(Math.log10(Math.abs(value)));
    }

    private static String timesTenTo(int exponent) {
        return "×10" + superscript(exponent);
    }

    private static String plain(BigDecimal value) {
        return value.toPlainString().replace('-', '−');
    }
}
