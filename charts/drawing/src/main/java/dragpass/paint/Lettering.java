package dragpass.paint;

import java.util.ArrayList;
import java.util.List;

/** Writes text. Superscript characters are set as small raised ones, because few fonts have them all. */
public record Lettering(double size, Colour colour) {
    static final double TITLE = 11;
    static final double SMALL = 10;
    static final double LINE = 13;

    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private static final String LEVEL = "0123456789−+";
    private static final double RAISED_SIZE = 0.78;

    private record Run(String text, boolean raised) {
        double size(double full) {
            return raised ? RAISED_SIZE * full : full;
        }
    }

    static String power(int exponent) {
        StringBuilder text = new StringBuilder("10");
        Integer.toString(exponent).replace('-', '−').chars().forEach(c -> text.append(RAISED.charAt(LEVEL.indexOf(c))));
        return text.toString();
    }

    public static double width(Typeface face, String text, double size) {
        double width = 0;
        for (Run run : runs(text)) {
            width += face.width(run.text(), run.size(size));
        }
        return width;
    }

    static double widest(Typeface face, List<String> lines, double size) {
        return lines.stream().mapToDouble(line -> width(face, line, size)).max().orElse(0);
    }

    /** Breaks lines at spaces so that they fit a width, and within a word only if that is too long for a line. */
    public static List<String> wrap(Typeface face, List<String> paragraphs, double size, double width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : paragraphs.stream().flatMap(String::lines).toList()) {
            String rest = paragraph;
            while (!rest.isEmpty()) {
                int end = lineEnd(face, rest, size, width);
                lines.add(rest.substring(0, end));
                rest = rest.substring(end).stripLeading();
            }
        }
        return lines;
    }

    private static int lineEnd(Typeface face, String text, double size, double width) {
        if (width(face, text, size) <= width) {
            return text.length();
        }
        int end = 0;
        for (int space = text.indexOf(' ', 1);
                space > 0 && width(face, text.substring(0, space), size) <= width;
                space = text.indexOf(' ', space + 1)) {
            end = space;
        }
        if (end == 0) {
            end = text.offsetByCodePoints(0, 1);
            while (end < text.length()
                    && width(face, text.substring(0, text.offsetByCodePoints(end, 1)), size) <= width) {
                end = text.offsetByCodePoints(end, 1);
            }
        }
        return end;
    }

    public static String shorten(Typeface face, String text, double size, double width) {
        String shown = text;
        for (int kept = text.codePointCount(0, text.length()) - 1;
                kept > 0 && width(face, shown, size) > width;
                kept--) {
            shown = text.substring(0, text.offsetByCodePoints(0, kept)) + "…";
        }
        return shown;
    }

    /** Writes a line whose middle is at height y; {@code align} is the fraction of its width that lies left of x. */
    public void write(Page page, String text, double x, double y, double align) {
        double at = page.snap(x - align * width(page, text, size));
        for (Run run : runs(text)) {
            page.text(run.text(), at, page.snap(y + drop(run)), run.size(size), colour, false);
            at += page.width(run.text(), run.size(size));
        }
    }

    /** Writes a line up the page, centred on a point. */
    void writeUpwards(Page page, String text, double x, double y) {
        double at = page.snap(y + width(page, text, size) / 2);
        for (Run run : runs(text)) {
            page.text(run.text(), page.snap(x + drop(run)), at, run.size(size), colour, true);
            at -= page.width(run.text(), run.size(size));
        }
    }

    private double drop(Run run) {
        return run.raised() ? 0 : 0.36 * size;
    }

    private static List<Run> runs(String text) {
        if (!text.isEmpty() && isLevel(text)) {
            return List.of(new Run(text, false));
        }
        List<Run> runs = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            boolean raised = RAISED.indexOf(text.charAt(at)) >= 0;
            StringBuilder run = new StringBuilder();
            for (; at < text.length() && (RAISED.indexOf(text.charAt(at)) >= 0) == raised; at++) {
                run.append(raised ? LEVEL.charAt(RAISED.indexOf(text.charAt(at))) : text.charAt(at));
            }
            runs.add(new Run(run.toString(), raised));
        }
        return runs;
    }

    private static boolean isLevel(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) > '~' && RAISED.indexOf(text.charAt(at)) >= 0) {
                return false;
            }
        }
        return true;
    }
}
