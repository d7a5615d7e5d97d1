package dragpass.print;

import dragpass.paint.Box;
import dragpass.paint.Colour;
import dragpass.paint.Page;
import dragpass.paint.Pen;
import dragpass.paint.Polyline;

/** What the formats have in common: exact positions, and the same fonts. */
abstract class PaperPage implements Page {
    @Override
    public final double pixel() {
        return 0;
    }

    @Override
    public final double width(String text, double size) {
        return Glyphs.width(text, size);
    }

    @Override
    public final void fill(Box box, Colour colour) {
        fill(corners(box), colour);
    }

    static Polyline corners(Box box) {
        return Polyline.of(
                box.left(), box.top(), box.right(), box.top(), box.right(), box.bottom(), box.left(), box.bottom());
    }

    static float[] dashes(Pen pen) {
        float[] lengths = new float[pen.dashes().size()];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = pen.dashes().get(i).floatValue();
        }
        return lengths;
    }

    /** To a hundredth of a unit, some 3 µm, which keeps files small. */
    static float rounded(double length) {
        return Math.round(length * 100) / 100f;
    }
}
