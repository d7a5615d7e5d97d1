package dragpass.export;

import dragpass.api.Internal;
import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Figure;
import dragpass.figure.Layer;
import dragpass.figure.Layers;
import dragpass.figure.Plot;
import dragpass.figure.Shading;
import dragpass.figure.TrackMap;
import dragpass.figure.Zoom;
import dragpass.files.InputException;
import dragpass.numeric.Range;
import dragpass.paint.Box;
import dragpass.paint.PlotLayout;
import dragpass.plots.DensityAxes;
import dragpass.print.Printout;
import dragpass.session.AxisEdits;
import dragpass.session.DensityUnit;
import dragpass.session.FigureEdits;
import dragpass.session.FigureEdits.Side;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What can be changed on a figure before it is printed, and the figure with those changes. */
@Internal
public record Finishing(Figure figure) {
    /** The axes that take limits. */
    public Map<Side, Axis> axes() {
        Map<Side, Axis> axes = new EnumMap<>(Side.class);
        if (figure instanceof Plot plot) {
            axes.put(Side.X, plot.x());
            axes.put(Side.Y, plot.y());
            Optional.ofNullable(plot.right()).ifPresent(right -> axes.put(Side.RIGHT, right.axis()));
            plot.layers().stream()
                    .filter(Layer.Scaled.class::isInstance)
                    .forEach(layer -> axes.put(Side.COLOUR, ((Layer.Scaled) layer).colours()));
        } else if (figure instanceof TrackMap map) {
            if (map.projection() == TrackMap.Projection.LATITUDE_LONGITUDE) {
                axes.put(
                        Side.X,
                        map.rim() == TrackMap.Rim.LOCAL_TIME
                                ? Axis.linear("Local time", "h").over(new Range(0, 24))
                                : Axis.linear("East longitude", "°").over(new Range(0, 360)));
                axes.put(Side.Y, Axis.linear("Latitude", "°").over(map.latitudesDeg()));
            }
            axes.put(Side.COLOUR, map.colours());
        }
        return axes;
    }

    /** A map's coordinates have no title. */
    public boolean takesLabel(Side side) {
        return axes().containsKey(side) && (figure instanceof Plot || side == Side.COLOUR);
    }

    public boolean takesScale(Side side) {
        return takesLabel(side) && Objects.requireNonNull(axes().get(side)).scale() != Axis.Scale.DATE;
    }

    /** The names of what can be hidden or labelled, in drawing order. */
    public List<String> series() {
        Stream<String> names = figure instanceof Plot plot
                ? Stream.concat(
                        SeriesNames.all(plot.layers()),
                        Stream.ofNullable(plot.right()).flatMap(right -> SeriesNames.all(right.layers())))
                : ((TrackMap) figure).outlines().stream().map(TrackMap.Outline::label);
        return names.filter(name -> !name.isEmpty()).distinct().toList();
    }

    /** Whether a series has a label of its own. */
    public boolean inLegend(String series) {
        return !(figure instanceof Plot plot)
                || !plot.withLayers(layers -> layers.stream()
                                .filter(layer -> layer.label().equals(series))
                                .toList())
                        .isMessage();
    }

    /** The edits that bear on this figure, with the limits of densities in the unit that it shows. */
    public FigureEdits bearing(FigureEdits edits) {
        FigureEdits kept = edits.withLimitsIn(DensityUnit.KG_KM3);
        Map<Side, Axis> axes = axes();
        for (Side side : Side.values()) {
            Axis axis = axes.get(side);
            Optional<DensityUnit> unit = Optional.ofNullable(axis).flatMap(DensityAxes::unitOf);
            kept = kept.withLimitsIn(unit.orElse(kept.limitsIn()))
                    .with(
                            side,
                            typed -> axis == null
                                    ? AxisEdits.NONE
                                    : AxisFinish.converted(typed, edits.limitsIn(), unit.orElse(edits.limitsIn()))
                                            .withScale(takesScale(side) ? typed.scale() : AxisEdits.Scale.AUTOMATIC)
                                            .withLabel(takesLabel(side) ? typed.label() : ""));
        }
        List<String> series = series();
        SortedMap<String, String> renamed = new TreeMap<>();
        // A label that quotes a number may be quoting the one that has changed.
        edits.renamed()
                .forEach((name, label) -> SeriesNames.now(name, series)
                        .filter(now -> now.equals(name) || label.chars().noneMatch(Character::isDigit))
                        .ifPresent(now -> renamed.put(now, label)));
        return kept.withSeries(
                edits.hidden().stream()
                        .flatMap(name -> SeriesNames.now(name, series).stream())
                        .toList(),
                renamed);
    }

    /**
     * The figure with every edit that bears on it, but for the legend's place, which the page takes.
     *
     * @throws dragpass.files.InputException if an edit cannot be drawn
     */
    Figure with(FigureEdits wanted) {
        FigureEdits edits = bearing(wanted);
        Caption caption = figure.caption();
        Caption words = edits.notes() ? caption : new Caption(caption.title(), List.of(), caption.simulated());
        return figure instanceof Plot plot
                ? finish(plot.withCaption(words), edits)
                : finish(((TrackMap) figure).withCaption(words), edits);
    }

    private static Plot finish(Plot whole, FigureEdits edits) {
        Plot shown = whole.withLayers(layers -> series(layers, edits));
        if (shown.withLayers(Layers::withoutHandles).isMessage()) {
            throw new InputException("Every series is hidden, which leaves nothing to draw.");
        }
        AxisFinish x = new AxisFinish(Side.X, edits.x());
        AxisFinish y = new AxisFinish(Side.Y, edits.y());
        AxisFinish right = new AxisFinish(Side.RIGHT, edits.right());
        Plot scaled = withAxes(shown, x::scaled, y::scaled, right::scaled);
        requirePositive(x, scaled.layers(), true);
        requirePositive(y, scaled.layers(), false);
        Optional.ofNullable(scaled.right()).ifPresent(second -> requirePositive(right, second.layers(), false));

        // The vertical axes fit what the horizontal one leaves in view, so it goes first.
        Plot wide = scaled.zoomed(
                new Zoom(x.range(scaled.x(), () -> fitted(scaled).x().range()), null));
        Plot tall = wide.zoomed(
                new Zoom(null, y.range(wide.y(), () -> fitted(wide).y().range())));
        return withAxes(
                tall,
                x::labelled,
                y::labelled,
                axis -> right.labelled(axis.over(right.range(
                        axis,
                        () -> Objects.requireNonNull(fitted(wide).right())
                                .ruler()
                                .range()))));
    }

    private static List<Layer> series(List<Layer> layers, FigureEdits edits) {
        List<Layer> kept = new ArrayList<>();
        for (int k = 0; k < layers.size(); k++) {
            Layer layer = layers.get(k);
            String name = SeriesNames.of(layers, k);
            boolean namesIt = layer.label().equals(name)
                    || layers.stream().noneMatch(other -> other.label().equals(name));
            String label = namesIt ? edits.renamed().get(name) : null;
            if (layer instanceof Layer.Scaled scaled) {
                if (!edits.hidden().contains(name)) {
                    kept.add(recoloured(scaled, new AxisFinish(Side.COLOUR, edits.colour())));
                }
            } else if (!edits.hidden().contains(name)) {
                kept.add(label == null ? layer : Layers.labelled(layer, label));
            }
        }
        return kept;
    }

    private static Layer recoloured(Layer.Scaled layer, AxisFinish colour) {
        if (layer instanceof Layer.Shaded shaded) {
            Axis bar = colour.bar(layer.colours(), shaded.shading().values().finite());
            return new Layer.Shaded(colour.contoured(shaded.shading(), bar), bar, layer.diverging());
        }
        return layer.recoloured(
                colour.bar(layer.colours(), ((Layer.Coloured) layer).values().finite()), value -> value);
    }

    private static Plot withAxes(Plot plot, UnaryOperator<Axis> x, UnaryOperator<Axis> y, UnaryOperator<Axis> right) {
        Plot.RightAxis second = plot.right();
        return new Plot(
                plot.caption(),
                x.apply(plot.x()),
                y.apply(plot.y()),
                plot.layers(),
                second == null || second.layers().isEmpty()
                        ? null
                        : new Plot.RightAxis(right.apply(second.axis()), second.layers()),
                plot.zoom());
    }

    private static void requirePositive(AxisFinish finish, List<Layer> layers, boolean alongX) {
        if (finish.edits().scale() == AxisEdits.Scale.LOG
                && layers.stream()
                        .flatMapToDouble(layer -> Layers.values(layer, alongX).finite())
                        .noneMatch(value -> value > 0)) {
            throw finish.nothingPositive();
        }
    }

    /** Automatic ranges do not depend on the size. */
    private static PlotLayout fitted(Plot plot) {
        return PlotLayout.of(plot, Box.sized(0, 0, 400, 300), PlotLayout.Margins.NATURAL, Printout.FACE, 0);
    }

    private TrackMap finish(TrackMap map, FigureEdits edits) {
        AxisFinish colour = new AxisFinish(Side.COLOUR, edits.colour());
        Axis bar = colour.bar(
                map.colours(),
                map.traces().stream()
                        .flatMapToDouble(trace -> DoubleStream.concat(
                                trace.value().finite(),
                                DoubleStream.of(trace.periapsis().value()))));
        Shading shading = map.shading();
        return map.withColours(bar)
                .withShading(shading == null ? null : colour.contoured(shading, bar))
                .withOutlines(map.outlines().stream()
                        .filter(outline -> !edits.hidden().contains(outline.label()))
                        .map(outline -> new TrackMap.Outline(
                                edits.renamed().getOrDefault(outline.label(), outline.label()),
                                outline.ink(),
                                outline.joined(),
                                outline.latitudeDeg(),
                                outline.angleDeg(),
                                outline.sigmaDeg()))
                        .toList())
                .zoomed(new Zoom(
                        projected(Side.X, edits, map.zoom().x()),
                        projected(Side.Y, edits, map.zoom().y())));
    }

    /** Typed limits of a rectangular map, as its zoom: the whole of each coordinate spans -1 to 1. */
    private @Nullable Range projected(Side side, FigureEdits edits, @Nullable Range zoom) {
        Axis axis = axes().get(side);
        Range whole = axis == null ? null : axis.range();
        AxisFinish finish = new AxisFinish(side, edits.on(side));
        Range typed = axis == null || whole == null ? null : finish.range(axis, () -> whole);
        if (typed == null || whole == null) {
            return zoom;
        }
        if (!whole.contains(typed.from()) || !whole.contains(typed.to())) {
            throw finish.refused("of this map runs from " + PageSize.plain(whole.from()) + " to "
                    + PageSize.plain(whole.to()) + ", and its limits must lie within that");
        }
        return new Range(
                2 * (typed.from() - whole.middle()) / whole.length(),
                2 * (typed.to() - whole.middle()) / whole.length());
    }
}
