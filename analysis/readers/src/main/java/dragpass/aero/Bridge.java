package dragpass.aero;

import dragpass.api.Internal;

/**
 * An approximation to the fall of the coefficient through transitional flow, tuned to the falls that Tolson's Odyssey
 * and MAVEN papers give. It is the same in every direction, and suits blunt spacecraft with broad arrays.
 */
@Internal
public final class Bridge {
    /** The papers take this density and all below it as free molecular. */
    public static final double FREE_MOLECULAR_KG_KM3 = 0.001;

    /** Density times mean free path. It gives the Odyssey paper's Knudsen number, 0.2 at 60 kg/km³, on 11 m². */
    private static final double PATH_M_KG_KM3 = 40;

    private static final double WHOLE_FALL = 0.2;
    private static final double HALFWAY_KNUDSEN = 0.25;
    private static final double STEEPNESS = 0.52;

    private Bridge() {}

    /** The mean free path over the root of the area that the shape shows. */
    public static double knudsen(double densityKgKm3, double outlineM2) {
        return PATH_M_KG_KM3 / densityKgKm3 / Math.sqrt(outlineM2);
    }

    /** The share of the free-molecular coefficient that is lost at this density. */
    public static double fall(double densityKgKm3, double outlineM2) {
        return densityKgKm3 > FREE_MOLECULAR_KG_KM3
                ? WHOLE_FALL / (1 + Math.pow(knudsen(densityKgKm3, outlineM2) / HALFWAY_KNUDSEN, STEEPNESS))
                : 0;
    }
}
