package dragpass.numeric;

import dragpass.api.Internal;

/** Arithmetic on quantities that go round: longitude in degrees, local time in hours. */
public final class Angles {
    private static final int TANGENT_STEPS = 64;
    private static final double[] ARC_TANGENTS = Samples.generate(
                    TANGENT_STEPS + 1, step -> Math.atan((double) step / TANGENT_STEPS))
            .toArray();

    private Angles() {}

    /** As {@link Math#atan2} to its last digits, in degrees. Java 17 leaves that to a native call, and a track needs four a sample. */
    @Internal
    public static double atan2Deg(double y, double x) {
        double rise = Math.abs(y);
        double run = Math.abs(x);
        double tangent = rise > run ? run / rise : rise / run;
        if (!(tangent > 0)) {
            return Math.toDegrees(Math.atan2(y, x));
        }
        int step = (int) (tangent * TANGENT_STEPS + 0.5);
        double near = (double) step / TANGENT_STEPS;
        double rest = (tangent - near) / (1 + tangent * near);
        double square = rest * rest;
        double small =
                ARC_TANGENTS[step] + (rest - rest * square * (1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7))));
        double acute = rise > run ? Math.PI / 2 - small : small;
        double angle = x < 0 ? Math.PI - acute : acute;
        return Math.toDegrees(y < 0 ? -angle : angle);
    }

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
