package dragpass.paint;

import dragpass.figure.Layer;
import dragpass.figure.Pick;
import dragpass.figure.Plot;
import dragpass.figure.Zoom;
import dragpass.numeric.Range;
import dragpass.paint.AxisScale.Edge;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A plot fitted to a size: its ranges, its ticks, and the area that the axes leave for the data.
 *
 * @param headroom the fraction of the height that is left empty at the top
 */
public record PlotLayout(
        Plot figure,
        Box bounds,
        Box area,
        AxisScale bottom,
        AxisScale left,
        @Nullable AxisScale right,
        double headroom) implements Layout {
    private static final double TOP = 8;
    private static final double LEAST_RIGHT = 14;
    private static final double LEAST_LENGTH = 10;

    /** The least widths of the side axes, which line up stacked plots, and whether the horizontal axis has a title. */
    public record Margins(double left, double right, boolean xTitle) {
        public static final Margins NATURAL = new Margins(0, 0, true);
    }

    /** With room made above the data, if the legend has no other place. */
    public static PlotLayout of(Plot plot, Box bounds, Margins margins, Typeface face) {
        PlotLayout tight = of(plot, bounds, margins, face, 0);
        double headroom = Headroom.needed(tight, face);
        return headroom == 0 ? tight : of(plot, bounds, margins, face, headroom);
    }

    public static PlotLayout of(Plot plot, Box bounds, Margins margins, Typeface face, double headroom) {
        Range xRange = Ranging.x(plot);
        double top = bounds.top() + TOP;
        double foot = Math.max(top + LEAST_LENGTH, bounds.bottom() - AxisScale.bottomThickness(margins.xTitle()));
        double titleRoom = foot - top + 2 * TOP - 2;
        AxisScale left = AxisScale.upright(
                Edge.LEFT,
                new Ruler(
                        plot.y(),
                        Headroom.added(plot.y(), Ranging.y(plot.y(), plot.layers(), plot.x(), xRange), headroom),
                        foot,
                        top),
                face,
                titleRoom);
        Plot.RightAxis second = plot.right();
        AxisScale right = second == null
                ? plot.layers().stream()
                        .filter(Layer.Scaled.class::isInstance)
                        .findFirst()
                        .map(layer ->
                                AxisScale.ofColours(ColourBar.of((Layer.Scaled) layer), foot, top, face, titleRoom))
                        .orElse(null)
                : AxisScale.upright(
                                Edge.RIGHT,
                                new Ruler(
                                        second.axis(),
                                        Headroom.added(
                                                second.axis(),
                                                Ranging.y(second.axis(), second.layers(), plot.x(), xRange),
                                                headroom),
                                        foot,
                                        top),
                                face,
                                titleRoom)
                        .tinted(second.layers());

        double start = bounds.left() + Math.ceil(Math.max(margins.left(), left.thickness(face)));
        double end = Math.max(
                start + LEAST_LENGTH,
                bounds.right()
                        - Math.ceil(Math.max(margins.right(), right == null ? LEAST_RIGHT : right.thickness(face))));
        AxisScale bottom = AxisScale.bottom(new Ruler(plot.x(), xRange, start, end), face, margins.xTitle());
        if (!margins.xTitle() && !bottom.title().isEmpty()) {
            return of(plot, bounds, new Margins(margins.left(), margins.right(), true), face, headroom);
        }
        return new PlotLayout(
                plot,
                bounds,
                new Box(start, top, end, foot),
                withoutOverhang(bottom, bounds, face),
                left,
                right,
                headroom);
    }

    /** Blanks a label that the edge of the figure would cut. */
    private static AxisScale withoutOverhang(AxisScale scale, Box bounds, Typeface face) {
        Ticks ticks = scale.ticks();
        List<Ticks.Tick> major = ticks.major().stream()
                .map(tick ->
                        scale.ruler().position(tick.value()) + Lettering.width(face, tick.label(), Lettering.SMALL) / 2
                                        > bounds.right()
                                ? new Ticks.Tick(tick.value(), "")
                                : tick)
                .toList();
        return scale.with(new Ticks(major, ticks.minor(), ticks.title()));
    }

    /** Where the axis on one side is drawn. */
    public Box strip(Edge edge) {
        return switch (edge) {
            case LEFT -> new Box(bounds.left(), area.top(), area.left(), area.bottom());
            case RIGHT -> new Box(area.right(), area.top(), bounds.right(), area.bottom());
            case BOTTOM -> new Box(area.left(), area.bottom(), area.right(), bounds.bottom());
        };
    }

    @Override
    public Ruler x() {
        return bottom.ruler();
    }

    @Override
    public Ruler y() {
        return left.ruler();
    }

    @Override
    public Zoom whole() {
        return new Zoom(Ranging.fitX(figure, null), Ranging.fitY(figure.y(), figure.layers(), figure.x(), null));
    }

    @Override
    public boolean ascending() {
        return Series.ascend(figure);
    }

    @Override
    public Spot spot(double x, double y) {
        return new Spot(x().position(x), y().position(y));
    }

    @Override
    public @Nullable Pick pick(double atX, double atY) {
        return new PlotSamples(this).pick(atX, atY);
    }

    @Override
    public List<Spot> marks(Pick cursor) {
        return new PlotSamples(this).marks(cursor);
    }

    /** The stripes that can be dragged, lowest first. */
    public List<Stripe> handles() {
        List<Stripe> stripes = new ArrayList<>();
        forEachLayer((layer, y) -> {
            if (layer instanceof Layer.Span span && span.handle() != null) {
                stripes.add(Stripe.of(span, area, x(), y));
            }
        });
        return stripes;
    }

    /** Visits the layers in drawing order, each with its own vertical axis. The right axis's lie beneath. */
    void forEachLayer(BiConsumer<Layer, Ruler> visitor) {
        Plot.RightAxis second = figure.right();
        if (second != null && right != null) {
            for (Layer layer : second.layers()) {
                visitor.accept(layer, right.ruler());
            }
        }
        figure.layers().forEach(layer -> visitor.accept(layer, y()));
    }
}
