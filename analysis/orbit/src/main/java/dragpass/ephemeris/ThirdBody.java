package dragpass.ephemeris;

import dragpass.api.Internal;
import dragpass.mars.Mars;
import dragpass.numeric.Angles;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A body whose pull or delay is so small that a mean orbit serves, and no kernel is needed. */
@Internal
public enum ThirdBody {
    VENUS(3.248586e14),
    EARTH_AND_MOON(4.035032e14),
    JUPITER(1.267128e17),
    SATURN(3.794058e16),
    PHOBOS(7.0875e5),
    DEIMOS(9.616e4);

    public static final List<ThirdBody> PLANETS = List.of(VENUS, EARTH_AND_MOON, JUPITER, SATURN);
    public static final List<ThirdBody> MOONS = List.of(PHOBOS, DEIMOS);

    private final double gmM3S2;

    ThirdBody(double gmM3S2) {
        this.gmM3S2 = gmM3S2;
    }

    public double gmM3S2() {
        return gmM3S2;
    }

    /** A planet from the Sun, or a moon from Mars, on J2000 axes. */
    public Vector3D fromPrimaryM(double tdbS) {
        return switch (this) {
            case VENUS -> MeanOrbit.VENUS.at(tdbS, 0);
            case EARTH_AND_MOON -> MeanOrbit.EARTH.at(tdbS, 0);
            case JUPITER -> MeanOrbit.JUPITER.at(tdbS, 0);
            case SATURN -> MeanOrbit.SATURN.at(tdbS, 0);
            case PHOBOS -> phobosM(tdbS / Tdb.CENTURY_S);
            case DEIMOS -> deimosM(tdbS / Tdb.CENTURY_S);
        };
    }

    /** The centre of Mars from the barycentre of its system, which is what planetary kernels hold. */
    public static Vector3D marsWobbleM(double tdbS) {
        double gmM3S2 = Mars.GM_KM3_S2 * 1e9;
        return new Vector3D(
                -PHOBOS.gmM3S2 / gmM3S2, PHOBOS.fromPrimaryM(tdbS), -DEIMOS.gmM3S2 / gmM3S2, DEIMOS.fromPrimaryM(tdbS));
    }

    private static Vector3D phobosM(double centuries) {
        double nodeDeg = 190.72646643 + 15_917.10818695 * centuries;
        double anomalyDeg = 189.6327156 + (41_215_158.1842005 + 12.711923222 * centuries) * centuries;
        double eccentricity = 0.0151;
        return facingMars(
                317.67071657 - 0.10844326 * centuries - 1.78428399 * Angles.sinDeg(nodeDeg),
                52.88627266 - 0.06134706 * centuries - 1.07516537 * Angles.cosDeg(nodeDeg),
                35.1877444
                        + (1128.84475928 * 36_525 + 12.72192797 * centuries) * centuries
                        + 1.42421769 * Angles.sinDeg(nodeDeg)
                        + Math.toDegrees(2 * eccentricity) * Angles.sinDeg(anomalyDeg),
                9.376e6 * (1 - eccentricity * Angles.cosDeg(anomalyDeg)));
    }

    private static Vector3D deimosM(double centuries) {
        double nodeDeg = 121.46893664 + 660.22803474 * centuries;
        return facingMars(
                316.65705808 - 0.10518014 * centuries + 3.09217726 * Angles.sinDeg(nodeDeg),
                53.50992033 - 0.05979094 * centuries + 1.83936004 * Angles.cosDeg(nodeDeg),
                79.39932954 + 285.16188899 * 36_525 * centuries - 2.73954829 * Angles.sinDeg(nodeDeg),
                2.3458e7);
    }

    /** Both moons keep their prime meridian towards Mars, so the IAU 2015 model of their rotation gives their orbits. */
    private static Vector3D facingMars(
            double poleAscensionDeg, double poleDeclinationDeg, double meridianDeg, double distanceM) {
        Vector3D pole = new Vector3D(Math.toRadians(poleAscensionDeg), Math.toRadians(poleDeclinationDeg));
        Vector3D node = new Vector3D(Math.toRadians(poleAscensionDeg + 90), 0);
        return new Vector3D(
                -distanceM * Angles.cosDeg(meridianDeg % 360),
                node,
                -distanceM * Angles.sinDeg(meridianDeg % 360),
                pole.crossProduct(node));
    }
}
