package dragpass.numeric;

/** A closed interval. Its unit is in the name of whatever holds it. */
public record Range(double from, double to) {
    public Range {
        if (!(from <= to)) {
            throw new IllegalArgumentException("a range must not end (" + to + ") before it starts (" + from + ")");
        }
    }

    /** The interval between two values in either order. */
    public static Range between(double a, double b) {
        return new Range(Math.min(a, b), Math.max(a, b));
    }

    public boolean contains(double value) {
        return value >= from && value <= to;
    }

    public double length() {
        return to - from;
    }

    public double middle() {
        return (from + to) / 2;
    }

    public double clamp(double value) {
        return Math.max(from, Math.min(to, value));
    }
}
