package dragpass.archive;

import dragpass.mars.Frame;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the analyst says of the things that raw archives leave open. Whatever is null is taken from the data.
 *
 * @param massKg for every pass, in place of any that the files give
 * @param reversed whether the accelerometer reads the opposite of the acceleration
 */
public record RawChoices(
        @Nullable Double massKg,
        @Nullable Double areaM2,
        @Nullable Order order,
        @Nullable Direction direction,
        @Nullable Frame attitudeFrame,
        @Nullable Frame elementsFrame,
        @Nullable Sign ramSign,
        boolean reversed,
        boolean ignoreAttitude) {
    public static final RawChoices INITIAL = new RawChoices(null, null, null, null, null, null, null, false, false);

    public RawChoices {
        if (massKg != null && !(massKg >= 1 && massKg <= 100_000)) {
            throw new IllegalArgumentException("the mass must lie between 1 and 100000 kg");
        }
        if (areaM2 != null && !(areaM2 >= 0.001 && areaM2 <= 5000)) {
            throw new IllegalArgumentException("the area must lie between 0.001 and 5000 m²");
        }
    }

    /** Where a quaternion has its scalar part. */
    public enum Order {
        SCALAR_FIRST,
        SCALAR_LAST
    }

    /** Which vectors q v q* turns into which. */
    public enum Direction {
        BODY_TO_INERTIAL,
        INERTIAL_TO_BODY
    }

    /** Which end of the ram axis points along the velocity. */
    public enum Sign {
        PLUS,
        MINUS
    }

    /** A convention as it is shown and typed, such as scalar-first. */
    public static String word(Enum<?> convention) {
        return convention == Frame.EME2000
                ? "EME2000"
                : convention.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
