package dragpass.paint;

import java.util.List;

/**
 * Where shapes are drawn. Lengths are in the units of a screen on which ordinary text is 11 high; a printer scales them
 * all to reach its font size.
 */
public interface Surface {
    /** The size of a device pixel, within which detail is dropped and to which edges are aligned; 0 keeps everything exact. */
    double pixel();

    void stroke(Polyline line, Pen pen);

    void fill(Polyline polygon, Colour colour);

    /** Several closed outlines as one shape, in which those that run the other way are holes. */
    default void fill(List<Polyline> outlines, Colour colour) {
        // The bridge to each outline is crossed both ways, and so encloses nothing.
        Polyline joined = new Polyline();
        for (Polyline outline : outlines) {
            for (int i = 0; i <= outline.size(); i++) {
                joined.add(outline.x(i % outline.size()), outline.y(i % outline.size()));
            }
            joined.add(joined.x(0), joined.y(0));
        }
        fill(joined, colour);
    }

    void fill(Box box, Colour colour);

    void disc(double x, double y, double radius, Colour colour);

    /** The nearest edge of a device pixel. */
    default double snap(double position) {
        return pixel() == 0 ? position : Math.round(position / pixel()) * pixel();
    }

    /** A sharp horizontal or vertical line, one unit wide. */
    default void hairline(double x1, double y1, double x2, double y2, Colour colour) {
        Box ends = Box.between(x1, y1, x2, y2);
        double left = snap(ends.left() - 0.5);
        double top = snap(ends.top() - 0.5);
        double thickness = Math.max(pixel(), snap(1));
        fill(new Box(left, top, snap(ends.right() - 0.5) + thickness, snap(ends.bottom() - 0.5) + thickness), colour);
    }
}
