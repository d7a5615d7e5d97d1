package dragpass.session;

import dragpass.numeric.Range;
import java.util.Arrays;
import java.util.Optional;

/** The limits that each pass should keep within: in kg/km³ of periapsis density, or in W/cm² of peak heat flux. */
public record Corridor(Measure measure, Range limits) {
    public Corridor {
        if (!(limits.from() > 0 && limits.length() > 0 && Double.isFinite(limits.to()))) {
            throw new IllegalArgumentException(
                    "a corridor's lower limit must be above zero, and below its upper limit");
        }
    }

    /** What a corridor limits. */
    public enum Measure {
        DENSITY,
        HEAT_FLUX
    }

    /** The density corridors of the MAVEN paper, and 20% either side of Odyssey's nominal heat flux. */
    public enum Preset {
        SCIENCE("Science", Measure.DENSITY, 0.05, 0.15),
        DEEP_DIP("Deep Dip", Measure.DENSITY, 2, 3.5),
        AEROBRAKING("Aerobraking", Measure.DENSITY, 20, 40),
        ODYSSEY_HEAT_FLUX("Odyssey heat flux", Measure.HEAT_FLUX, 0.24, 0.36);

        private final String label;
        private final Measure measure;
        private final double low;
        private final double high;

        Preset(String label, Measure measure, double low, double high) {
            this.label = label;
            this.measure = measure;
            this.low = low;
            this.high = high;
        }

        public String label() {
            return label;
        }

        public Corridor corridor() {
            return new Corridor(measure, new Range(low, high));
        }
    }

    public Optional<Preset> preset() {
        return Arrays.stream(Preset.values())
                .filter(preset -> preset.corridor().equals(this))
                .findFirst();
    }
}
