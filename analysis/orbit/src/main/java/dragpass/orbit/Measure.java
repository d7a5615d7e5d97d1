package dragpass.orbit;

/** A kind of observation, and the unit of its residuals. Doppler and range are one-way equivalents. */
public enum Measure {
    DOPPLER("Doppler", "mm/s"),
    RANGE("Range", "m"),
    POSITION("Position", "m"),
    ONE_WAY("One-way Doppler", "mm/s");

    private final String label;
    private final String unit;

    Measure(String label, String unit) {
        this.label = label;
        this.unit = unit;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }
}
