package dragpass.figure;

import dragpass.api.Internal;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A figure on rectangular axes. Layers are drawn in order, so the last lies on top.
 *
 * @param right a second vertical axis with the layers that belong to it
 * @param zoom the user's zoom, which the ranges of the axes already include
 */
public record Plot(
        Caption caption,
        Axis x,
        Axis y,
        List<Layer> layers,
        @Nullable RightAxis right,
        Zoom zoom) implements Figure {

    public Plot {
        layers = List.copyOf(layers);
    }

    public Plot(Caption caption, Axis x, Axis y, List<Layer> layers, @Nullable RightAxis right) {
        this(caption, x, y, layers, right, Zoom.NONE);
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

    /** Whether there is nothing to draw but the notes. */
    public boolean isMessage() {
        return layers.isEmpty() && (right == null || right.layers().isEmpty());
    }

    @Override
    public Plot zoomed(Zoom other) {
        Zoom both = new Zoom(other.x() == null ? zoom.x() : other.x(), other.y() == null ? zoom.y() : other.y());
        return new Plot(caption, x.over(other.x()), y.over(other.y()), layers, right, both);
    }

    @Internal
    public Plot withCaption(Caption other) {
        return new Plot(other, x, y, layers, right, zoom);
    }

    /** With the layers of each vertical axis changed. */
    @Internal
    public Plot withLayers(UnaryOperator<List<Layer>> change) {
        return new Plot(
                caption,
                x,
                y,
                change.apply(layers),
                right == null ? null : new RightAxis(right.axis(), change.apply(right.layers())),
                zoom);
    }
}
