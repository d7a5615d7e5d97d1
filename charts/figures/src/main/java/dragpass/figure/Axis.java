package dragpass.figure;

import dragpass.numeric.Range;
import org.jspecify.annotations.Nullable;

/**
 * One axis of a plot, or the colour bar of a map.
 *
 * @param unit empty for a pure number
 * @param range null to fit the data that are in view
 */
public record Axis(
        String quantity, String unit, Scale scale, @Nullable Range range) {

    /** How values are spaced and labelled. */
    public enum Scale {
        LINEAR,
        /** Values that are not positive are left out. */
        LOG,
        /** Linear, with whole-number ticks. */
        INTEGER,
        /** UTC days from 1970-01-01, labelled as dates. */
        DATE
    }

    public static Axis linear(String quantity, String unit) {
        return new Axis(quantity, unit, Scale.LINEAR, null);
    }

    public static Axis log(String quantity, String unit) {
        return new Axis(quantity, unit, Scale.LOG, null);
    }

    /** This axis over another range, or unchanged if that is null. */
    public Axis over(@Nullable Range other) {
        return other == null ? this : new Axis(quantity, unit, scale, other);
    }

    public String label() {
        return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
    }
}
