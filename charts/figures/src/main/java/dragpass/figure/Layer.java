package dragpass.figure;

import dragpass.api.Internal;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Something drawn on a plot. A NaN breaks a line or a band, and leaves out a point. */
public sealed interface Layer {
    /** Its name in the legend and in exported numbers. A layer with an empty label has no legend entry. */
    String label();

    Ink ink();

    /** How a line is stroked. */
    enum Stroke {
        THIN,
        NORMAL,
        BOLD,
        DASHED
    }

    /** How a point is marked. */
    enum Symbol {
        /** Small, for hundreds of samples. */
        DOT,
        CIRCLE,
        CROSS,
        /** Large and hollow, to single out a point. */
        RING,
        /** An arrow up from a lower bound. */
        AT_LEAST,
        /** An arrow to the left from an upper limit on the horizontal axis. */
        AT_MOST
    }

    /** The axis that a span or a rule is measured on. */
    enum Along {
        X,
        Y
    }

    /** Points joined in their order; x need not ascend. */
    record Line(
            String label,
            Ink ink,
            Stroke stroke,
            Samples x,
            Samples y,
            @Nullable Origin origin) implements Layer {
        public Line(String label, Ink ink, Stroke stroke, Samples x, Samples y) {
            this(label, ink, stroke, x, y, null);
        }
    }

    /** Separate points, with error bars if {@code sigmaY} is given. */
    record Points(
            String label,
            Ink ink,
            Symbol symbol,
            Samples x,
            Samples y,
            @Nullable Samples sigmaY,
            @Nullable Origin origin)
            implements Layer {
        public Points(String label, Ink ink, Symbol symbol, Samples x, Samples y) {
            this(label, ink, symbol, x, y, null, null);
        }
    }

    /** A translucent area between two curves. */
    record Band(String label, Ink ink, Samples x, Samples low, Samples high) implements Layer {}

    /** A layer whose colours stand for values. A plot has at most one, and its colour bar in place of a right axis. */
    @Internal
    sealed interface Scaled extends Layer {
        /** The colour bar, whose range must be given; values beyond it take the end colours. */
        Axis colours();

        /** Whether the colours run both ways from the middle of the bar. */
        boolean diverging();

        /** With another colour bar, and its values changed to suit. */
        Scaled recoloured(Axis other, DoubleUnaryOperator change);

        @Override
        default String label() {
            return "";
        }

        @Override
        default Ink ink() {
            return Ink.DATA;
        }
    }

    /** Filled contours. */
    @Internal
    record Shaded(Shading shading, Axis colours, boolean diverging) implements Scaled {
        @Override
        public Shaded recoloured(Axis other, DoubleUnaryOperator change) {
            return new Shaded(shading.rescaled(change), other, diverging);
        }
    }

    /** Colours laid over points that an earlier layer has drawn. A point whose value is NaN keeps its own. */
    @Internal
    record Coloured(Points points, Samples values, Axis colours) implements Scaled {
        @Override
        public boolean diverging() {
            return false;
        }

        @Override
        public Coloured recoloured(Axis other, DoubleUnaryOperator change) {
            return new Coloured(points, values.map(change), other);
        }
    }

    /** A histogram, with one more edge than it has heights. */
    record Bars(String label, Ink ink, Samples edges, Samples heights) implements Layer {}

    /**
     * A translucent stripe across the whole plot. It does not widen an automatic axis.
     *
     * @param handle a name under which its edges and body can be dragged, or null if it is fixed
     * @param across the part of the plot's other direction that it covers, as fractions from 0 to 1
     */
    record Span(
            String label,
            Ink ink,
            Along along,
            Range range,
            @Nullable String handle,
            Range across) implements Layer {
        public Span(String label, Ink ink, Along along, Range range, @Nullable String handle) {
            this(label, ink, along, range, handle, new Range(0, 1));
        }
    }

    /** A straight line across the whole plot at one value. It does not widen an automatic axis. */
    record Rule(String label, Ink ink, Stroke stroke, Along along, double value) implements Layer {}
}
