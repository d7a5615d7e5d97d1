package dragpass.session;

import dragpass.api.Internal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * How one panel is finished for print.
 *
 * @param limitsIn the unit in which the limits of a density axis were typed
 * @param hidden series, by the names that they have in the unedited figure
 * @param renamed the new label of a series; an empty one leaves it out of the legend
 */
@Internal
public record FigureEdits(
        AxisEdits x,
        AxisEdits y,
        AxisEdits right,
        AxisEdits colour,
        DensityUnit limitsIn,
        Legend legend,
        boolean notes,
        List<String> hidden,
        SortedMap<String, String> renamed) {
    public static final FigureEdits NONE = new FigureEdits(
            AxisEdits.NONE,
            AxisEdits.NONE,
            AxisEdits.NONE,
            AxisEdits.NONE,
            DensityUnit.KG_KM3,
            Legend.AUTOMATIC,
            true,
            List.of(),
            new TreeMap<>());

    public FigureEdits {
        hidden = hidden.stream().distinct().sorted().toList();
        SortedMap<String, String> labels = new TreeMap<>(renamed);
        labels.replaceAll((series, label) -> oneLine(label));
        renamed = Collections.unmodifiableSortedMap(labels);
    }

    /** The axes that a figure may have. */
    public enum Side {
        X,
        Y,
        RIGHT,
        /** The colour bar of a map. */
        COLOUR;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Where the legend goes. */
    public enum Legend {
        /** Where it hides no data. */
        AUTOMATIC,
        TOP_LEFT,
        TOP,
        TOP_RIGHT,
        BOTTOM_LEFT,
        BOTTOM,
        BOTTOM_RIGHT,
        /** Outside the axes. */
        ABOVE,
        NONE;

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}", " ").strip();
    }

    public AxisEdits on(Side side) {
        return switch (side) {
            case X -> x;
            case Y -> y;
            case RIGHT -> right;
            case COLOUR -> colour;
        };
    }

    public FigureEdits with(Side side, UnaryOperator<AxisEdits> change) {
        return new FigureEdits(
                side == Side.X ? change.apply(x) : x,
                side == Side.Y ? change.apply(y) : y,
                side == Side.RIGHT ? change.apply(right) : right,
                side == Side.COLOUR ? change.apply(colour) : colour,
                limitsIn,
                legend,
                notes,
                hidden,
                renamed);
    }

    /** Says what the limits mean, and does not convert them. */
    public FigureEdits withLimitsIn(DensityUnit value) {
        return new FigureEdits(x, y, right, colour, value, legend, notes, hidden, renamed);
    }

    public FigureEdits withLegend(Legend value) {
        return new FigureEdits(x, y, right, colour, limitsIn, value, notes, hidden, renamed);
    }

    public FigureEdits withNotes(boolean value) {
        return new FigureEdits(x, y, right, colour, limitsIn, legend, value, hidden, renamed);
    }

    public FigureEdits withHidden(String series, boolean hide) {
        return withSeries(
                hide
                        ? Stream.concat(hidden.stream(), Stream.of(series)).toList()
                        : hidden.stream().filter(name -> !name.equals(series)).toList(),
                renamed);
    }

    /** Giving a series its own name undoes the change. */
    public FigureEdits withLabel(String series, String label) {
        SortedMap<String, String> changed = new TreeMap<>(renamed);
        changed.compute(series, (name, before) -> label.equals(series) ? null : label);
        return withSeries(hidden, changed);
    }

    public FigureEdits withSeries(List<String> otherHidden, SortedMap<String, String> otherRenamed) {
        return new FigureEdits(x, y, right, colour, limitsIn, legend, notes, otherHidden, otherRenamed);
    }
}
