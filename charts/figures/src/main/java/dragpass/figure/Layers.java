package dragpass.figure;

import dragpass.api.Internal;
import dragpass.figure.Layer.Along;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Changed copies of any kind of layer. */
@Internal
public final class Layers {
    private Layers() {}

    public static Layer labelled(Layer layer, String label) {
        return copy(layer, label, null, null);
    }

    /** In another unit along x, y or both. Each change must be a positive factor; null leaves that direction alone. */
    public static Layer rescaled(Layer layer, @Nullable DoubleUnaryOperator x, @Nullable DoubleUnaryOperator y) {
        return copy(layer, layer.label(), x, y);
    }

    /** Whether the layer is there only to be dragged, unlike a bias window, which also marks its samples. */
    public static boolean isHandle(Layer layer) {
        return layer instanceof Layer.Span span
                && span.handle() != null
                && span.across().length() < 1;
    }

    public static List<Layer> withoutHandles(List<Layer> layers) {
        return layers.stream().filter(layer -> !isHandle(layer)).toList();
    }

    /** What a layer draws along one axis; nothing for a span or a rule, which do not widen it. */
    public static Samples values(Layer layer, boolean alongX) {
        if (layer instanceof Layer.Line line) {
            return alongX ? line.x() : line.y();
        }
        if (layer instanceof Layer.Points points) {
            return alongX ? points.x() : points.y();
        }
        if (layer instanceof Layer.Band band) {
            return alongX ? band.x() : band.high();
        }
        if (layer instanceof Layer.Shaded shaded) {
            return alongX ? shaded.shading().x() : shaded.shading().y();
        }
        return layer instanceof Layer.Bars bars ? (alongX ? bars.edges() : bars.heights()) : Samples.of();
    }

    private static Layer copy(
            Layer layer, String label, @Nullable DoubleUnaryOperator x, @Nullable DoubleUnaryOperator y) {
        Ink ink = layer.ink();
        if (layer instanceof Layer.Line line) {
            return new Layer.Line(label, ink, line.stroke(), map(line.x(), x), map(line.y(), y), line.origin());
        }
        if (layer instanceof Layer.Points points) {
            Samples sigma = points.sigmaY();
            return new Layer.Points(
                    label,
                    ink,
                    points.symbol(),
                    map(points.x(), x),
                    map(points.y(), y),
                    sigma == null ? null : map(sigma, y),
                    points.origin());
        }
        if (layer instanceof Layer.Shaded) {
            return layer;
        }
        if (layer instanceof Layer.Coloured coloured) {
            return new Layer.Coloured(
                    (Layer.Points) copy(coloured.points(), "", x, y), coloured.values(), coloured.colours());
        }
        if (layer instanceof Layer.Band band) {
            return new Layer.Band(label, ink, map(band.x(), x), map(band.low(), y), map(band.high(), y));
        }
        if (layer instanceof Layer.Bars bars) {
            return new Layer.Bars(label, ink, map(bars.edges(), x), map(bars.heights(), y));
        }
        if (layer instanceof Layer.Span span) {
            Samples ends = map(Samples.of(span.range().from(), span.range().to()), span.along() == Along.X ? x : y);
            return new Layer.Span(
                    label, ink, span.along(), new Range(ends.first(), ends.last()), span.handle(), span.across());
        }
        Layer.Rule rule = (Layer.Rule) layer;
        return new Layer.Rule(
                label,
                ink,
                rule.stroke(),
                rule.along(),
                map(Samples.of(rule.value()), rule.along() == Along.X ? x : y).first());
    }

    private static Samples map(Samples values, @Nullable DoubleUnaryOperator change) {
        return change == null ? values : values.map(change);
    }
}
