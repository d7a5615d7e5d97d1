package dragpass.arcfile;

import dragpass.api.Internal;
import dragpass.mars.Mars;
import dragpass.numeric.Range;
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
    RANGE_BIAS("Range biases", "m", "_\\d+", true, 0, 1e5),
    ONE_WAY_BIAS("One-way biases", "mm/s", "_\\d+", true, 0, 1e6),
    ONE_WAY_DRIFT("One-way drifts", "mm/s/h", "_\\d+", true, 0, 1e3),
    /** Its a priori value is the gravity field's. */
    GM("GM of Mars", "km³/s²", "", false, Mars.GM_KM3_S2, 10),
    SEASONAL_C20("Seasonal C20", "", "_(semi)?annual(_cosine|_sine)?", false, 0, 1e-8),
    SEASONAL_C30("Seasonal C30", "", "_(semi)?annual(_cosine|_sine)?", false, 0, 1e-8),
    /** Of a plate, by its place in the list. Its a priori value is the plate's. */
    SPECULAR("Specular reflectivity", "", "_\\d+", false, 0, 0.3),
    DIFFUSE("Diffuse reflectivity", "", "_\\d+", false, 0, 0.3),
    /** From the centre of mass, in body axes. */
    ANTENNA("Antenna offset", "m", "_[xyz]", false, 0, 5);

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

    /** Whether it describes Mars or the spacecraft, so that many arcs can share it, and one arc may be unable to tell it. */
    @Internal
    public boolean isOfModel() {
        return switch (this) {
            case RADIATION_SCALE, C20, C30, K2, GM, SEASONAL_C20, SEASONAL_C30, SPECULAR, DIFFUSE, ANTENNA -> true;
            default -> false;
        };
    }

    /** The values that nature allows. */
    @Internal
    public Range possible() {
        return switch (this) {
            case RADIATION_SCALE -> new Range(0, Double.MAX_VALUE);
            case K2 -> new Range(0, 1.5);
            case SPECULAR, DIFFUSE -> new Range(0, 1);
            default -> new Range(-Double.MAX_VALUE, Double.MAX_VALUE);
        };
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
