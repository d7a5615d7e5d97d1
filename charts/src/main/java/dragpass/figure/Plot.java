package dragpass.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A figure on rectangular axes. Layers are drawn in order, so the last lies on top.
 *
 * @param right a second vertical axis with the layers that belong to it
 */
public record Plot(
        Caption caption,
        Axis x,
        Axis y,
        List<Layer> layers,
        @Nullable RightAxis right) implements Figure {

    public Plot {
        layers = List.copyOf(layers);
    }

    public Plot(Caption caption, Axis x, Axis y, List<Layer> layers) {
        this(caption, x, y, layers, null);
    }

    /** A second vertical axis. */
    public record RightAxis(Axis axis, List<Layer> layers) {
        public RightAxis {
            layers = List.copyOf(layers);
        }
    }

    /** A figure with nothing to draw, which shows its notes in place of axes. */
    public static Plot message(Caption caption) {
        return new Plot(caption, Axis.linear("", ""), Axis.linear("", ""), List.of());
    }

    @Override
    public Plot zoomed(Zoom zoom) {
        return new Plot(caption, x.over(zoom.x()), y.over(zoom.y()), layers, right);
    }
}
