package dragpass.mars;

import dragpass.numeric.Angles;
import dragpass.time.Epoch;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The planet's constants and its rotation. */
public final class Mars {
    public static final double GM_KM3_S2 = 42_828.37;
    public static final double J2 = 1.9566e-3;
    public static final double J2_RADIUS_KM = 3396.0;
    public static final double EQUATORIAL_RADIUS_KM = 3396.19;
    public static final double FLATTENING = 0.00588600756;

    private static final double SPIN_DEG_DAY = 350.89198226;
    public static final double SPIN_RAD_S = Math.toRadians(SPIN_DEG_DAY) / Epoch.DAY_S;

    /** An hour. No orbit is this short, so rows of a series that lie closer together are of one pass. */
    public static final double ONE_PASS_DAYS = 1.0 / 24;

    private Mars() {}

    /** The IAU 2009 angle W of the prime meridian, east of the x axis of the {@code mars-equator} frame. */
    static double primeMeridianDeg(double ttDays) {
        return Angles.wrap(176.630 + SPIN_DEG_DAY * ttDays, 360);
    }

    /** Velocity through air that turns rigidly with the planet, on inertial axes. */
    public static Vector3D airVelocityKmS(Vector3D positionKm, Vector3D velocityKmS) {
        return new Vector3D(
                velocityKmS.getX() + SPIN_RAD_S * positionKm.getY(),
                velocityKmS.getY() - SPIN_RAD_S * positionKm.getX(),
                velocityKmS.getZ());
    }

    /** Point-mass and J2 gravity in the {@code mars-equator} frame. */
    public static Vector3D gravityKmS2(Vector3D positionKm) {
        double radius2 = positionKm.getNormSq();
        double central = -GM_KM3_S2 / (radius2 * Math.sqrt(radius2));
        double oblate = 1.5 * J2 * J2_RADIUS_KM * J2_RADIUS_KM / radius2;
        double polar = 5 * positionKm.getZ() * positionKm.getZ() / radius2;
        double across = central * (1 + oblate * (1 - polar));
        return new Vector3D(
                across * positionKm.getX(),
                across * positionKm.getY(),
                central * (1 + oblate * (3 - polar)) * positionKm.getZ());
    }
}
