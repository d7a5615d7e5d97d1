package dragpass.export;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The size of an exported figure.
 *
 * @param heightMm NaN to follow the panels
 */
public record PageSize(double widthMm, double heightMm) {
    public static final PageSize COLUMN = new PageSize(85, Double.NaN);
    public static final PageSize DOUBLE = new PageSize(180, Double.NaN);
    public static final PageSize SLIDE = new PageSize(254, 143);

    private static final Map<String, PageSize> NAMED = Map.of("column", COLUMN, "double", DOUBLE, "slide", SLIDE);

    public PageSize {
        if (!(widthMm >= 30 && widthMm <= 1200) || heightMm < 20 || heightMm > 1200) {
            throw new IllegalArgumentException("a figure is from 30 to 1200 mm wide, and from 20 to 1200 mm high");
        }
    }

    /** Takes a name, a width, or a width and a height as in {@code 120x80}. */
    public static PageSize parse(String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT);
        Matcher size = Pattern.compile("(\\d+(?:\\.\\d+)?)(?: ?[x×] ?(\\d+(?:\\.\\d+)?))? ?(?:mm)?")
                .matcher(plain);
        if (size.matches()) {
            return new PageSize(
                    Double.parseDouble(size.group(1)),
                    size.group(2) == null ? Double.NaN : Double.parseDouble(size.group(2)));
        }
        return Optional.ofNullable(NAMED.get(plain))
                .orElseThrow(() -> new IllegalArgumentException(
                        "'" + text + "' is not column, double, slide or a size in mm such as 120x80"));
    }

    public double usualFontPt() {
        return equals(SLIDE) ? 14 : 8;
    }

    /** As {@link #parse} takes it. */
    String text() {
        return NAMED.entrySet().stream()
                .filter(named -> named.getValue().equals(this))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseGet(() -> plain(widthMm) + (Double.isNaN(heightMm) ? "" : "x" + plain(heightMm)));
    }

    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
