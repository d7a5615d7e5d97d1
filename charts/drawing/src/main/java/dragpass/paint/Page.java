package dragpass.paint;

import java.util.function.Consumer;

/** A surface that also takes text: a canvas on screen, or a sheet of paper. */
public interface Page extends Surface, Typeface {
    /** Draws from the left end of the baseline, to the right or, if {@code upwards}, up the page. */
    void text(String text, double x, double y, double size, Colour colour, boolean upwards);

    /** Draws shapes that are cut off at the edges of a box. */
    void within(Box box, Consumer<Surface> drawing);
}
