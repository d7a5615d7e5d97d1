package dragpass.table;

import dragpass.numeric.Digits;
import java.util.Optional;

/** Catches a density in the wrong unit, by a bound well above any air that has been met at Mars. */
public final class DensityCeiling {
    private static final double AT_100_KM_KG_KM3 = 3000;
    private static final double SCALE_HEIGHT_KM = 11;
    /** High up, noise outweighs the air. */
    private static final double NOISE_KG_KM3 = 2;

    private DensityCeiling() {}

    /** Why the density cannot be, or nothing if it can or if either value is NaN. */
    public static Optional<String> objection(double densityKgKm3, double altitudeKm) {
        double ceiling = NOISE_KG_KM3 + AT_100_KM_KG_KM3 * Math.exp((100 - altitudeKm) / SCALE_HEIGHT_KM);
        return densityKgKm3 > ceiling
                ? Optional.of("a density of " + Digits.significant(densityKgKm3, 3) + " kg/km³ at "
                        + Digits.fixed(altitudeKm, 0) + " km is physically impossible (the limit there is "
                        + Digits.significant(ceiling, 2) + ")")
                : Optional.empty();
    }
}
