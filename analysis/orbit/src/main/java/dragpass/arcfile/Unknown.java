package dragpass.arcfile;

import dragpass.table.Names;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A kind of parameter. One parameter is named by its kind's code and a suffix, as in drag_scale_2 or impulse_1_along. */
public enum Unknown {
    POSITION("Position", "m", "_[xyz]", true, 0, 1000),
    VELOCITY("Velocity", "m/s", "_[xyz]", true, 0, 1),
    DRAG_SCALE("Drag scale", "", "_\\d+", true, 1, 1e5),
    RADIATION_SCALE("Radiation scale", "", "", true, 1, 1),
    C20("C20 correction", "", "", false, 0, 1e-7),
    C30("C30 correction", "", "", false, 0, 1e-7),
    K2("Love number k2", "", "", false, 0.169, 0.1),
    IMPULSE("Impulses", "m/s", "_\\d+(_radial|_along|_cross)?", true, 0, 0.01),
    DOPPLER_BIAS("Two-way biases", "mm/s", "_\\d+", false, 0, 1),
    THREE_WAY_BIAS("Three-way biases", "mm/s", "_\\d+", true, 0, 10),
    RANGE_BIAS("Range biases", "m", "_\\d+", true, 0, 1e5);

    private final String label;
    private final String unit;
    private final String suffix;
    private final boolean usuallyEstimated;
    private final double usualValue;
    private final double usualSigma;

    Unknown(String label, String unit, String suffix, boolean usuallyEstimated, double usualValue, double usualSigma) {
        this.label = label;
        this.unit = unit;
        this.suffix = suffix;
        this.usuallyEstimated = usuallyEstimated;
        this.usualValue = usualValue;
        this.usualSigma = usualSigma;
    }

    /** The kind that a name belongs to; IllegalArgumentException if there is none. */
    public static Unknown of(String name) {
        return Arrays.stream(values())
                .filter(kind -> name.matches(kind.code() + "(" + kind.suffix + ")?"))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("there is no parameter " + Names.quote(name) + "; the kinds are "
                                + Arrays.stream(values()).map(Unknown::code).collect(Collectors.joining(", "))));
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    boolean usuallyEstimated() {
        return usuallyEstimated;
    }

    public double usualValue() {
        return usualValue;
    }

    public double usualSigma() {
        return usualSigma;
    }
}
