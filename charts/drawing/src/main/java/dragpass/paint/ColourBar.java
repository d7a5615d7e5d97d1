package dragpass.paint;

import dragpass.api.Internal;
import dragpass.figure.Axis;
import dragpass.figure.Layer;
import dragpass.figure.Shading;
import dragpass.figure.TrackMap;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The strip of colours beside a map or a plot.
 *
 * @param levels the contours at which its colour steps; none for a smooth bar
 * @param below whether any value lies under its range, which an arrow then shows; likewise {@code above}
 */
@Internal
public record ColourBar(Axis axis, boolean diverging, Samples levels, boolean below, boolean above) {
    static final double WIDTH = 9;

    /** Between a plot and its bar. */
    static final double GAP = 6;

    /** The same values, with contours at round numbers along another bar. */
    public static Shading contoured(Shading shading, Axis bar) {
        Range range = ColourScale.range(bar);
        Ruler ruler = new Ruler(bar, range, 0, 400);
        DoubleStream inner = Ticks.vertical(ruler).major().stream()
                .mapToDouble(Ticks.Tick::value)
                .filter(value -> ruler.position(value) > 1 && ruler.position(value) < 399);
        Samples levels = Samples.of(DoubleStream.concat(inner, DoubleStream.of(range.from(), range.to()))
                .sorted()
                .toArray());
        return new Shading(shading.x(), shading.y(), shading.values(), shading.sigmas(), shading.trust(), levels);
    }

    static ColourBar of(Layer.Scaled layer) {
        return layer instanceof Layer.Shaded shaded
                ? of(layer.colours(), layer.diverging(), shaded.shading(), Samples.of())
                : of(layer.colours(), false, null, ((Layer.Coloured) layer).values());
    }

    static ColourBar of(TrackMap map) {
        return of(map.colours(), map.diverging(), map.shading(), TrackMap.valuesOf(map.traces()));
    }

    private static ColourBar of(Axis axis, boolean diverging, @Nullable Shading shading, Samples others) {
        Samples values = shading == null
                ? others
                : Samples.joined(List.of(others, shading.values().select(shading.shown())));
        Range range = ColourScale.range(axis);
        return new ColourBar(
                axis,
                diverging,
                shading == null ? Samples.of() : shading.levels(),
                values.min() < range.from(),
                values.max() > range.to());
    }

    void paint(Page page, Palette palette, Box bar) {
        ColourScale scale = ColourScale.of(axis, diverging, palette);
        boolean smooth = levels.size() == 0;
        int steps = smooth ? ColourScale.LEVELS : levels.size() - 1;
        IntFunction<Colour> colour = step -> smooth ? scale.colours().get(step) : scale.ofBand(levels, step);
        IntToDoubleFunction foot = step -> step >= steps
                ? bar.top()
                : page.snap(bar.bottom()
                        - bar.height()
                                * (smooth ? step : scale.ruler().position(levels.get(step)))
                                / ColourScale.LEVELS);
        // Each step reaches under the next, so that no seam shows.
        for (int step = 0; step < steps; step++) {
            page.fill(
                    new Box(bar.left(), foot.applyAsDouble(step + 2), bar.right(), foot.applyAsDouble(step)),
                    colour.apply(step));
        }
        if (above) {
            arrow(page, bar, bar.top(), -bar.width(), colour.apply(steps - 1));
        }
        if (below) {
            arrow(page, bar, bar.bottom(), bar.width(), colour.apply(0));
        }
    }

    private static void arrow(Page page, Box bar, double y, double length, Colour colour) {
        page.fill(Polyline.of(bar.left(), y, bar.middleX(), y + length, bar.right(), y), colour);
    }
}
