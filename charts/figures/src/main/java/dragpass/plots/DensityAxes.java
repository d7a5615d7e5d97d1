package dragpass.plots;

import dragpass.api.Internal;
import dragpass.figure.Axis;
import dragpass.figure.Figure;
import dragpass.figure.Layer;
import dragpass.figure.Layers;
import dragpass.figure.Plot;
import dragpass.figure.TrackMap;
import dragpass.figure.Zoom;
import dragpass.numeric.Range;
import dragpass.session.DensityUnit;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Figures are made in kg/km³. This shows whichever of their axes has that unit in another. */
@Internal
public final class DensityAxes {
    private DensityAxes() {}

    /** The axis's unit, if it shows a density. */
    public static Optional<DensityUnit> unitOf(Axis axis) {
        for (DensityUnit unit : DensityUnit.values()) {
            if (unit.symbol().equals(axis.unit())) {
                return Optional.of(unit);
            }
        }
        return Optional.empty();
    }

    static Figure in(DensityUnit unit, Figure figure) {
        if (unit == DensityUnit.KG_KM3) {
            return figure;
        }
        if (figure instanceof TrackMap map) {
            DoubleUnaryOperator change = change(map.colours(), unit);
            return change == null ? map : map.rescaled(change).withColours(in(unit, map.colours()));
        }
        Plot plot = (Plot) figure;
        Plot.RightAxis right = plot.right();
        return new Plot(
                plot.caption(),
                in(unit, plot.x()),
                in(unit, plot.y()),
                in(unit, plot.layers(), plot.x(), plot.y()),
                right == null
                        ? null
                        : new Plot.RightAxis(in(unit, right.axis()), in(unit, right.layers(), plot.x(), right.axis())),
                new Zoom(
                        in(unit, plot.x(), plot.zoom().x()),
                        in(unit, plot.y(), plot.zoom().y())));
    }

    static Axis in(DensityUnit unit, Axis axis) {
        return unitOf(axis).isEmpty()
                ? axis
                : new Axis(axis.quantity(), unit.symbol(), axis.scale(), in(unit, axis, axis.range()));
    }

    /** A range along an axis. Its ends move by the decimal point alone, so that round limits keep their ticks. */
    static @Nullable Range in(DensityUnit unit, Axis axis, @Nullable Range range) {
        DensityUnit own = unitOf(axis).orElse(unit);
        return range == null || own == unit || !Double.isFinite(range.length())
                ? range
                : new Range(
                        own.convert(BigDecimal.valueOf(range.from()), unit).doubleValue(),
                        own.convert(BigDecimal.valueOf(range.to()), unit).doubleValue());
    }

    private static List<Layer> in(DensityUnit unit, List<Layer> layers, Axis x, Axis y) {
        return layers.stream()
                .map(layer -> Layers.rescaled(layer, change(x, unit), change(y, unit)))
                .map(layer -> layer instanceof Layer.Scaled scaled && change(scaled.colours(), unit) != null
                        ? scaled.recoloured(in(unit, scaled.colours()), unit::of)
                        : layer)
                .toList();
    }

    private static @Nullable DoubleUnaryOperator change(Axis axis, DensityUnit unit) {
        return axis.unit().equals(DensityUnit.KG_KM3.symbol()) ? unit::of : null;
    }
}
