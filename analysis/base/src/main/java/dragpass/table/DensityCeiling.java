package dragpass.table;

import dragpass.numeric.Digits;
import java.util.Optional;

/** Catches a density in the wrong unit, by a bound well above any air that has been met at Mars. */
public final class DensityCeiling {
    /** High up, the noise of one sample outweighs the air. */
    private static final double NOISE_KG_KM3 = 2;

    /** Real air is a thousandth to a tenth of the bound, and a table in kg/m³ is a thousand million times less. */
    private static final double THINNEST_SHARE = 1e-8;

    private DensityCeiling() {}

    /** The bound: a thermosphere, an oxygen exosphere and a corona, each far denser than the real one. */
    public static double airKgKm3(double altitudeKm) {
        return 3000 * Math.exp((100 - altitudeKm) / 11) + 0.02 * Math.exp((250 - altitudeKm) / 40) + 1e-4;
    }

    /** Why one sample's density cannot be, or nothing if it can or if either value is NaN. */
    public static Optional<String> objection(double densityKgKm3, double altitudeKm) {
        return objectionWithoutNoise(densityKgKm3 - NOISE_KG_KM3, altitudeKm)
                .map(any -> tooDense(densityKgKm3, altitudeKm, NOISE_KG_KM3));
    }

    /** The same for a density that is known not to be noise, which also catches a wrong unit in thin air. */
    public static Optional<String> objectionWithoutNoise(double densityKgKm3, double altitudeKm) {
        return densityKgKm3 > airKgKm3(altitudeKm)
                ? Optional.of(tooDense(densityKgKm3, altitudeKm, 0))
                : Optional.empty();
    }

    public static Optional<String> objectionAsTooThin(double densityKgKm3, double altitudeKm) {
        return densityKgKm3 > 0 && densityKgKm3 < THINNEST_SHARE * airKgKm3(altitudeKm)
                ? Optional.of(impossible(densityKgKm3, altitudeKm) + " (far too thin, as if it were in kg/m³)")
                : Optional.empty();
    }

    private static String tooDense(double densityKgKm3, double altitudeKm, double noiseKgKm3) {
        return impossible(densityKgKm3, altitudeKm) + " (the limit there is "
                + Digits.significant(airKgKm3(altitudeKm) + noiseKgKm3, 2) + ")";
    }

    private static String impossible(double densityKgKm3, double altitudeKm) {
        return "a density of " + Digits.significant(densityKgKm3, 3) + " kg/km³ at " + Digits.fixed(altitudeKm, 0)
                + " km is physically impossible";
    }
}
