package dragpass.aero;

import dragpass.api.Internal;
import dragpass.numeric.Digits;

/**
 * The gas, and how the surface returns it (Maxwell's model).
 *
 * @param specular the share of molecules that are mirrored; the rest leave diffusely at the wall's temperature
 */
@Internal
public record Flow(double speedKmS, double gasK, double wallK, double specular, double molecularMassDa) {
    /** The MAVEN paper's speed and surface, in a usual thermosphere. */
    public static final Flow USUAL = new Flow(4.213, 150, 300, 0, 43.49);

    private static final double GAS_CONSTANT_J_KMOL_K = 8314.462;

    public Flow {
        require("speed", speedKmS, 1, 20, " km/s");
        require("gas temperature", gasK, 20, 3000, " K");
        require("wall temperature", wallK, 0, 3000, " K");
        require("specular share", specular, 0, 1, "");
        require("molecular mass", molecularMassDa, 1, 50, " Da");
    }

    private static void require(String name, double value, double least, double most, String unit) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException("the " + name + " must be from " + Digits.fixed(least, 0) + " to "
                    + Digits.fixed(most, 0) + unit + ", not " + value);
        }
    }

    /** The speed over the most probable thermal speed, √(2kT/m). */
    public double speedRatio() {
        return 1e3 * speedKmS / Math.sqrt(2 * GAS_CONSTANT_J_KMOL_K * gasK / molecularMassDa);
    }
}
