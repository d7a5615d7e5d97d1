package dragpass.aero;

import org.apache.commons.math3.special.Erf;

/**
 * The free-molecular force on a flat element, over ½ρV² and its area (Schaaf and Chambré's equations). With s the speed
 * ratio, u the direction of flight, n the normal and S = s n·u, the force is −(pressure n + shear (u − (n·u) n)):
 *
 * <pre>
 * flux     = exp(−S²)/√π + S (1 + erf S)        pressure = ((1 + f) momentum + (1 − f) √(π Tw/T) flux/2) / s²
 * momentum = S flux + (1 + erf S)/2             shear    = (1 − f) flux / s
 * </pre>
 *
 * A cold beam has flux 2S and momentum 2S², and casts sharp shadows. The rest is the thermal part, which also reaches
 * surfaces that lie along the flow.
 */
final class SurfaceLaw {
    /** Beyond this S either way, the thermal part no longer changes. */
    static final double REACH = 3;

    private static final int STEPS_PER_UNIT = 128;
    private static final double[] THERMAL_FLUX = new double[2 * (int) REACH * STEPS_PER_UNIT + 1];
    private static final double[] THERMAL_MOMENTUM = new double[THERMAL_FLUX.length];

    static {
        for (int k = 0; k < THERMAL_FLUX.length; k++) {
            double normalRatio = (double) k / STEPS_PER_UNIT - REACH;
            double arriving = Erf.erfc(-normalRatio);
            double flux = Math.exp(-normalRatio * normalRatio) / Math.sqrt(Math.PI) + normalRatio * arriving;
            THERMAL_FLUX[k] = flux - beamFlux(normalRatio);
            THERMAL_MOMENTUM[k] = normalRatio * THERMAL_FLUX[k] + arriving / 2;
        }
    }

    private final double speedRatio;
    private final double specular;
    private final double emission;

    SurfaceLaw(Flow flow) {
        speedRatio = flow.speedRatio();
        specular = flow.specular();
        emission = Math.sqrt(Math.PI * flow.wallK() / flow.gasK()) / 2;
    }

    /** S, for the cosine n·u. */
    double normalRatio(double cosine) {
        return speedRatio * cosine;
    }

    double pressure(double flux, double momentum) {
        return ((1 + specular) * momentum + (1 - specular) * emission * flux) / (speedRatio * speedRatio);
    }

    double shear(double flux) {
        return (1 - specular) * flux / speedRatio;
    }

    /** The mean speed along the normal of the molecules that arrive, over the speed of flight. */
    double arrivalCosine(double normalRatio) {
        double beam = beamFlux(normalRatio);
        return (beam * normalRatio + thermalMomentum(normalRatio)) / (beam + thermalFlux(normalRatio)) / speedRatio;
    }

    static double beamFlux(double normalRatio) {
        return 2 * Math.max(0, normalRatio);
    }

    static double thermalFlux(double normalRatio) {
        return lookUp(THERMAL_FLUX, normalRatio);
    }

    static double thermalMomentum(double normalRatio) {
        return lookUp(THERMAL_MOMENTUM, normalRatio);
    }

    private static double lookUp(double[] table, double normalRatio) {
        double place = (Math.max(-REACH, Math.min(REACH, normalRatio)) + REACH) * STEPS_PER_UNIT;
        int low = Math.min((int) place, table.length - 2);
        return table[low] + (place - low) * (table[low + 1] - table[low]);
    }
}
