package dragpass.paint;

import dragpass.figure.Axis;
import dragpass.numeric.Range;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An axis laid along a surface: it turns values into positions and back. */
public final class Ruler {
    private final Axis axis;
    private final Range range;
    private final double start;
    private final double end;
    private final double low;
    private final double slope;
    private final boolean logarithmic;

    /** The range's least value lies at {@code start} and its greatest at {@code end}. */
    Ruler(Axis axis, Range range, double start, double end) {
        this.axis = axis;
        this.range = range;
        this.start = start;
        this.end = end;
        logarithmic = axis.scale() == Axis.Scale.LOG;
        low = even(axis, range.from());
        slope = (end - start) / (even(axis, range.to()) - low);
    }

    /** The quantity that is evenly spaced along the axis, or NaN for a value that has no place on it. */
    static double even(Axis axis, double value) {
        if (!Double.isFinite(value)) {
            return Double.NaN;
        }
        if (axis.scale() != Axis.Scale.LOG) {
            return value;
        }
        return value > 0 ? Math.log10(value) : Double.NaN;
    }

    static double uneven(Axis axis, double even) {
        return axis.scale() == Axis.Scale.LOG ? Math.pow(10, even) : even;
    }

    Axis axis() {
        return axis;
    }

    public Range range() {
        return range;
    }

    double length() {
        return Math.abs(end - start);
    }

    /** NaN for a value that has no place on the axis. */
    public double position(double value) {
        // Zero times a value that is not finite is NaN.
        return start + ((logarithmic ? even(axis, value) : value + 0 * value) - low) * slope;
    }

    /** As {@link #position}, but zero and less lie far below a logarithmic axis, as the end of a bar or band does. */
    double reach(double value) {
        return logarithmic && value <= 0 ? start - 10 * (end - start) : position(value);
    }

    public double value(double position) {
        return uneven(axis, low + (position - start) / slope);
    }

    public Range between(double position, double other) {
        return Range.between(value(position), value(other));
    }

    /** The range that is in view once the picture has slid this far. */
    public Range slid(double distance) {
        return between(start - distance, end - distance);
    }

    /** The range that is {@code factor} times as long and leaves one position where it is. */
    public Range scaled(double position, double factor) {
        return between(position + factor * (start - position), position + factor * (end - position));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ruler ruler
                && axis.equals(ruler.axis)
                && range.equals(ruler.range)
                && start == ruler.start
                && end == ruler.end;
    }

    @Override
    public int hashCode() {
        return Objects.hash(axis, range, start, end);
    }
}
