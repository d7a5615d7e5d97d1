package dragpass.paint;

import dragpass.figure.Layer;
import dragpass.numeric.Range;
import java.util.List;
import java.util.stream.Stream;

/**
 * A span where it lies on the surface.
 *
 * @param from the position of its least value along the ruler, which may be out of view
 * @param box the part that is in view, which is flat if there is none
 */
public record Stripe(Layer.Span span, Ruler ruler, double from, double to, Box box) {

    static Stripe of(Layer.Span span, Box area, Ruler x, Ruler y) {
        boolean alongX = span.along() == Layer.Along.X;
        Ruler ruler = alongX ? x : y;
        double from = ruler.reach(Math.max(-Double.MAX_VALUE, span.range().from()));
        double to = ruler.reach(Math.min(Double.MAX_VALUE, span.range().to()));
        Range across = span.across();
        Range view = alongX ? new Range(area.left(), area.right()) : new Range(area.top(), area.bottom());
        Box box = alongX
                ? Box.between(
                        view.clamp(from),
                        area.bottom() - across.from() * area.height(),
                        view.clamp(to),
                        area.bottom() - across.to() * area.height())
                : Box.between(
                        area.left() + across.from() * area.width(),
                        view.clamp(from),
                        area.left() + across.to() * area.width(),
                        view.clamp(to));
        return new Stripe(span, ruler, from, to, box);
    }

    public boolean alongX() {
        return span.along() == Layer.Along.X;
    }

    /** The line of the edge at this position. */
    public Box edge(double position) {
        return alongX()
                ? new Box(position, box.top(), position, box.bottom())
                : new Box(box.left(), position, box.right(), position);
    }

    List<Box> edgesInView() {
        return Stream.of(edge(from), edge(to)).filter(box.grown(0.5)::contains).toList();
    }
}
