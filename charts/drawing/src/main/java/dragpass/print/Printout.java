package dragpass.print;

import dragpass.paint.Box;
import dragpass.paint.Page;
import dragpass.paint.Typeface;
import java.util.function.Consumer;

/**
 * One sheet of paper and what is drawn on it.
 *
 * @param fontPt the size of ordinary text, to which everything else is scaled
 * @param bookmark its name in a document's outline; empty for none
 */
public record Printout(double widthMm, double heightMm, double fontPt, String bookmark, Consumer<Page> drawing) {
    /** Measures text as every format sets it. */
    public static final Typeface FACE = Glyphs::width;

    static final double PT_PER_MM = 72 / 25.4;
    private static final double ORDINARY_TEXT = 11;

    /** How many of a page's units make a millimetre. */
    public static double unitsPerMm(double fontPt) {
        return PT_PER_MM * ORDINARY_TEXT / fontPt;
    }

    Box bounds() {
        return Box.sized(0, 0, widthMm * unitsPerMm(fontPt), heightMm * unitsPerMm(fontPt));
    }

    double ptPerUnit() {
        return fontPt / ORDINARY_TEXT;
    }
}
