package dragpass.numeric;

/** Arithmetic on quantities that go round: longitude in degrees, local time in hours. */
public final class Angles {
    private Angles() {}

    /** Brings a value into 0 up to the period. */
    public static double wrap(double value, double period) {
        if (value > 0 && value < period) {
            return value;
        }
        double wrapped = value - period * Math.floor(value / period);
        return wrapped >= period ? 0 : wrapped;
    }

    /** The shorter way round from {@code from} to {@code to}, within half a period of zero. */
    public static double turn(double from, double to, double period) {
        return wrap(to - from + period / 2, period) - period / 2;
    }

    public static double sinDeg(double degrees) {
        return Math.sin(Math.toRadians(degrees));
    }

    public static double cosDeg(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }
}
