package dragpass.paint;

import dragpass.figure.Axis;
import dragpass.figure.Layer;
import dragpass.figure.Origin;
import dragpass.figure.Plot;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the range of an axis that has none. It works on evenly spaced values, so in decades on a log axis. */
final class Ranging {
    private static final double PADDING = 0.05;

    /** How far bands and error bars may widen a range at each end, as a fraction of what the data need. */
    private static final double ALLOWANCE = 0.15;

    private final Axis axis;
    private final Axis other;
    private final Range inView;
    private final Extent data = new Extent();
    private final Extent errors = new Extent();
    private boolean standsOnZero;

    private static final class Extent {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;

        void add(double value) {
            if (Double.isFinite(value)) {
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
        }

        boolean isEmpty() {
            return low > high;
        }
    }

    private Ranging(Axis axis, Axis other, @Nullable Range otherRange) {
        this.axis = axis;
        this.other = other;
        inView = otherRange == null
                ? new Range(-Double.MAX_VALUE, Double.MAX_VALUE)
                : new Range(Ruler.even(other, otherRange.from()), Ruler.even(other, otherRange.to()));
    }

    /** The axis's own range, if it has one that can be drawn. */
    static @Nullable Range given(Axis axis) {
        Range range = axis.range();
        if (range == null) {
            return null;
        }
        double high = Ruler.even(axis, range.to());
        double low = Ruler.even(axis, range.from());
        return Double.isNaN(low + high) ? null : tooShort(low, high) ? about(axis, low) : range;
    }

    static Range x(Plot plot) {
        Range given = given(plot.x());
        return given != null ? given : fitX(plot, Series.ascend(plot) ? null : given(plot.y()));
    }

    static Range fitX(Plot plot, @Nullable Range yInView) {
        Ranging ranging = new Ranging(plot.x(), plot.y(), yInView);
        // Curves in time run from edge to edge, so that stacked plots agree; large symbols need room.
        boolean padded = !Series.ascend(plot);
        for (Layer layer : Series.layers(plot)) {
            if (layer instanceof Layer.Line line) {
                ranging.add(ranging.data, line.x(), line.y(), true);
            } else if (layer instanceof Layer.Points points) {
                ranging.add(ranging.data, points.x(), points.y(), false);
                Origin origin = points.origin();
                padded |= origin != null
                        && origin.timeS().size() > 0
                        && Double.isNaN(origin.timeS().first());
            } else if (layer instanceof Layer.Band band) {
                ranging.add(ranging.errors, band.x(), band.high(), true);
            } else if (layer instanceof Layer.Shaded shaded) {
                shaded.shading().x().finite().forEach(ranging.data::add);
            } else if (layer instanceof Layer.Bars bars) {
                bars.edges().finite().forEach(edge -> ranging.data.add(Ruler.even(plot.x(), edge)));
                padded = true;
            }
        }
        padded |= plot.layers().stream()
                .noneMatch(layer -> layer instanceof Layer.Line
                        || (layer instanceof Layer.Points points && points.symbol() == Layer.Symbol.DOT));
        return ranging.range(padded ? 0.6 * PADDING : 0);
    }

    static Range y(Axis axis, List<Layer> layers, Axis x, Range xInView) {
        Range given = given(axis);
        return given != null ? given : fitY(axis, layers, x, xInView);
    }

    static Range fitY(Axis axis, List<Layer> layers, Axis x, @Nullable Range xInView) {
        Ranging ranging = new Ranging(axis, x, xInView);
        layers.forEach(ranging::addHeights);
        return ranging.range(PADDING);
    }

    private void addHeights(Layer layer) {
        if (layer instanceof Layer.Line line) {
            add(data, line.y(), line.x(), true);
        } else if (layer instanceof Layer.Points points) {
            Samples y = points.y();
            Samples sigma = points.sigmaY();
            add(data, y, points.x(), false);
            if (sigma != null) {
                add(errors, Samples.generate(y.size(), i -> y.get(i) - sigma.get(i)), points.x(), false);
                add(errors, Samples.generate(y.size(), i -> y.get(i) + sigma.get(i)), points.x(), false);
            }
        } else if (layer instanceof Layer.Band band) {
            add(errors, band.low(), band.x(), true);
            add(errors, band.high(), band.x(), true);
        } else if (layer instanceof Layer.Shaded shaded) {
            shaded.shading().y().finite().forEach(data::add);
        } else if (layer instanceof Layer.Bars bars) {
            Samples corners = Samples.generate(
                    2 * bars.heights().size(), i -> bars.edges().get((i + 1) / 2));
            add(data, Samples.generate(corners.size(), i -> bars.heights().get(i / 2)), corners, true);
            data.add(Ruler.even(axis, 0));
            standsOnZero = axis.scale() != Axis.Scale.LOG;
        }
    }

    /** Takes the values whose partners are in view and, on a line, the values at which it leaves the view. */
    private void add(Extent extent, Samples values, Samples partners, boolean joined) {
        double lastValue = Double.NaN;
        double lastPartner = Double.NaN;
        for (int i = 0; i < values.size(); i++) {
            double value = Ruler.even(axis, values.get(i));
            double partner = Ruler.even(other, partners.get(i));
            if (inView.contains(partner)) {
                extent.add(value);
            }
            for (int side = 0; joined && side < 2; side++) {
                double edge = side == 0 ? inView.from() : inView.to();
                if ((lastPartner < edge) != (partner < edge)) {
                    extent.add(lastValue + (value - lastValue) * (edge - lastPartner) / (partner - lastPartner));
                }
            }
            lastValue = value;
            lastPartner = partner;
        }
    }

    private Range range(double padding) {
        Extent core =
                data.isEmpty() || (tooShort(data.low, data.high) && errors.low < data.low && errors.high > data.high)
                        ? errors
                        : data;
        if (core.isEmpty()) {
            return new Range(Ruler.uneven(axis, 0), Ruler.uneven(axis, 1));
        }
        if (tooShort(core.low, core.high)) {
            return about(axis, core.low);
        }
        double length = core.high - core.low;
        double low = Math.max(core.low - ALLOWANCE * length, Math.min(core.low, errors.low)) - padding * length;
        double high = Math.min(core.high + ALLOWANCE * length, Math.max(core.high, errors.high)) + padding * length;
        return new Range(standsOnZero && core.low == 0 ? 0 : Ruler.uneven(axis, low), Ruler.uneven(axis, high));
    }

    private static boolean tooShort(double low, double high) {
        return high - low <= 1e-12 * Math.abs(high) + 1e-290;
    }

    private static Range about(Axis axis, double even) {
        double half = switch (axis.scale()) {
            case LINEAR -> Math.abs(even) < 1e-280 ? 1 : 0.1 * Math.abs(even);
            case LOG -> 0.5;
            case INTEGER, DATE -> Math.max(1, 1e-9 * Math.abs(even));
        };
        return new Range(Ruler.uneven(axis, even - half), Ruler.uneven(axis, even + half));
    }
}
