package dragpass.print;

import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Turns any text into characters that the fonts can draw. */
final class Glyphs {
    private static final int MISSING = 0xfffd;

    private Glyphs() {}

    /** Characters of one font, from left to right. */
    record Run(PaperFont font, String text) {}

    /** Without what XML cannot hold: control characters become spaces, and broken ones the mark of a missing character. */
    static String legal(String text) {
        StringBuilder clean = new StringBuilder();
        text.codePoints()
                .forEach(c -> clean.appendCodePoint(
                        c != '\n' && Character.isISOControl(c)
                                ? ' '
                                : Character.getType(c) == Character.SURROGATE || c == 0xfffe || c == 0xffff
                                        ? MISSING
                                        : c));
        return clean.toString();
    }

    static double width(String text, double size) {
        return size * drawable(text).mapToDouble(c -> fontOf(c).advance(c)).sum();
    }

    static List<Run> runs(String text) {
        List<Run> runs = new ArrayList<>();
        int[] characters = drawable(leftToRight(text)).toArray();
        int first = 0;
        for (int i = 1; i <= characters.length; i++) {
            if (i == characters.length || !fontOf(characters[i]).equals(fontOf(characters[first]))) {
                runs.add(new Run(fontOf(characters[first]), new String(characters, first, i - first)));
                first = i;
            }
        }
        return runs;
    }

    private static IntStream drawable(String text) {
        return Normalizer.normalize(legal(text).replace('\n', ' '), Normalizer.Form.NFC)
                .codePoints()
                .filter(c -> Character.getType(c) != Character.FORMAT)
                .map(c -> fontOf(c).has(c) ? c : MISSING);
    }

    private static PaperFont fontOf(int character) {
        return PaperFont.MAIN.has(character) ? PaperFont.MAIN : PaperFont.FALLBACK;
    }

    private static String leftToRight(String text) {
        if (!Bidi.requiresBidi(text.toCharArray(), 0, text.length())) {
            return text;
        }
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_LEFT_TO_RIGHT);
        String[] parts = new String[bidi.getRunCount()];
        byte[] levels = new byte[parts.length];
        for (int i = 0; i < parts.length; i++) {
            StringBuilder part = new StringBuilder(text.substring(bidi.getRunStart(i), bidi.getRunLimit(i)));
            levels[i] = (byte) bidi.getRunLevel(i);
            parts[i] = (levels[i] % 2 == 1 ? part.reverse() : part).toString();
        }
        Bidi.reorderVisually(levels, 0, parts, 0, parts.length);
        return String.join("", parts);
    }
}
