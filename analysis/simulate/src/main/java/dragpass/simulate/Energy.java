package dragpass.simulate;

import dragpass.mars.Mars;
import dragpass.mars.State;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Orbital energy per unit mass in km²/s², with the J2 term, so that only drag and manoeuvres change it. */
final class Energy {
    private Energy() {}

    static double of(State state) {
        return state.velocityKmS().getNormSq() / 2
                - Mars.GM_KM3_S2 / state.positionKm().getNorm()
                + oblateness(state.positionKm());
    }

    static double ofPeriod(double periodS) {
        return -Math.pow(2 * Math.PI * Mars.GM_KM3_S2 / periodS, 2.0 / 3) / 2;
    }

    static double periodS(double energy) {
        return 2 * Math.PI * Mars.GM_KM3_S2 / Math.pow(-2 * energy, 1.5);
    }

    /** The osculating semi-major axis of an orbit with this energy as it passes a position. */
    static double semiMajorAxisKm(double energy, Vector3D positionKm) {
        return -Mars.GM_KM3_S2 / (2 * (energy - oblateness(positionKm)));
    }

    /** The same at the apoapsis that lies opposite a periapsis. */
    static double semiMajorAxisAtApoapsisKm(double energy, Vector3D periapsisKm) {
        double apoapsisRadiusKm = -Mars.GM_KM3_S2 / energy - periapsisKm.getNorm();
        return semiMajorAxisKm(energy, periapsisKm.normalize().scalarMultiply(-apoapsisRadiusKm));
    }

    private static double oblateness(Vector3D positionKm) {
        double radiusKm = positionKm.getNorm();
        double sin = positionKm.getZ() / radiusKm;
        return Mars.GM_KM3_S2
                / radiusKm
                * Mars.J2
                * Math.pow(Mars.J2_RADIUS_KM / radiusKm, 2)
                * (1.5 * sin * sin - 0.5);
    }
}
