package dragpass.tracking;

import dragpass.ephemeris.Planets;
import dragpass.forces.MarsRotation;
import dragpass.mars.Mars;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** How relativity slows the spacecraft's oscillator. It changes one-way Doppler by some 0.3 m/s round each orbit. */
final class CraftClock {
    /** By this a clock at rest, far from the Sun, outruns TDB (IAU 2006 Resolution B3). */
    private static final double L_B = 1.550519768e-8;

    private CraftClock() {}

    /** The share by which it runs slower than TDB, as a mean between two times that are at most minutes apart. */
    static double lag(Planets planets, Radio.Orbiter orbiter, double fromS, double toS) {
        double lengthS = toS - fromS;
        Vector3D movedM = planets.positionM(Planets.Body.MARS, toS, 0)
                .subtract(planets.positionM(Planets.Body.MARS, fromS, 0))
                .add(orbiter.positionM(toS, 0).subtract(orbiter.positionM(fromS, 0)));
        double middleS = fromS + lengthS / 2;
        Vector3D positionM = orbiter.positionM(middleS, 0);
        double radiusM = positionM.getNorm();
        double sinLatitude = MarsRotation.at(middleS).applyTo(positionM).getZ() / radiusM;
        double flattening =
                Mars.J2 * Math.pow(1000 * Mars.J2_RADIUS_KM / radiusM, 2) * (1.5 * sinLatitude * sinLatitude - 0.5);
        double potentialM2S2 = Planets.SUN_GM_M3_S2
                        / planets.fromMarsM(Planets.Body.SUN, middleS).distance(positionM)
                + 1e9 * Mars.GM_KM3_S2 / radiusM * (1 - flattening);
        return (potentialM2S2 + movedM.getNormSq() / (2 * lengthS * lengthS)) / (Planets.LIGHT_M_S * Planets.LIGHT_M_S)
                - L_B;
    }
}
