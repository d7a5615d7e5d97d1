package dragpass.ephemeris;

import dragpass.numeric.Angles;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.orekit.orbits.KeplerianAnomalyUtility;

/** A planet's mean elements on the J2000 ecliptic (Standish's, for 1800 to 2050), with only the mean longitude moving. */
record MeanOrbit(
        double axisAu,
        double eccentricity,
        double longitudeDeg,
        double rateDegCentury,
        double perihelionDeg,
        Rotation toJ2000) {
    private static final double OBLIQUITY_DEG = 23.43928;
    static final MeanOrbit EARTH = of(1.00000261, 0.01671123, 0, 100.46457166, 35_999.37244981, 102.93768193, 0);
    private static final MeanOrbit MARS =
            of(1.52371034, 0.09339410, 1.84969142, -4.55343205, 19_140.30268499, -23.94362959, 49.55953891);
    static final MeanOrbit VENUS =
            of(0.72333566, 0.00677672, 3.39467605, 181.97909950, 58_517.81538729, 131.60246718, 76.67984255);
    static final MeanOrbit JUPITER =
            of(5.20288700, 0.04838624, 1.30439695, 34.39644051, 3034.74612775, 14.72847983, 100.47390909);
    static final MeanOrbit SATURN =
            of(9.53667594, 0.05386179, 2.48599187, 49.95424423, 1222.49362201, 92.59887831, 113.66242448);

    private static MeanOrbit of(
            double axisAu,
            double eccentricity,
            double inclinationDeg,
            double longitudeDeg,
            double rateDegCentury,
            double perihelionDeg,
            double nodeDeg) {
        return new MeanOrbit(
                axisAu,
                eccentricity,
                longitudeDeg,
                rateDegCentury,
                perihelionDeg,
                turn(Vector3D.PLUS_I, OBLIQUITY_DEG)
                        .applyTo(turn(Vector3D.PLUS_K, nodeDeg))
                        .applyTo(turn(Vector3D.PLUS_I, inclinationDeg))
                        .applyTo(turn(Vector3D.PLUS_K, perihelionDeg - nodeDeg)));
    }

    static Rotation turn(Vector3D axis, double angleDeg) {
        return new Rotation(axis, Math.toRadians(angleDeg), RotationConvention.VECTOR_OPERATOR);
    }

    static Vector3D positionM(Planets.Body body, double originS, double afterS) {
        return switch (body) {
            case SUN -> Vector3D.ZERO;
            case EARTH -> EARTH.at(originS, afterS);
            case MARS -> MARS.at(originS, afterS);
        };
    }

    Vector3D at(double originS, double afterS) {
        double mean = Math.toRadians(Math.IEEEremainder(
                        longitudeDeg - perihelionDeg + rateDegCentury * originS / Tdb.CENTURY_S, 360))
                + Math.toRadians(rateDegCentury * afterS / Tdb.CENTURY_S);
        double eccentric = KeplerianAnomalyUtility.ellipticMeanToEccentric(eccentricity, mean);
        return toJ2000.applyTo(new Vector3D(
                        Math.cos(eccentric) - eccentricity,
                        Math.sqrt(1 - eccentricity * eccentricity) * Math.sin(eccentric),
                        0))
                .scalarMultiply(axisAu * Planets.AU_M);
    }

    /** The Moon from the Earth, by the largest terms of its theory. It is good to half a degree, which is 3 mm of tide. */
    static Vector3D moonM(double tdbS) {
        double centuries = tdbS / Tdb.CENTURY_S;
        double anomalyDeg = 134.963 + 477_198.868 * centuries;
        double elongationDeg = 297.850 + 445_267.111 * centuries;
        double evectionDeg = 2 * elongationDeg - anomalyDeg;
        double aheadDeg = 6.289 * Angles.sinDeg(anomalyDeg)
                + 1.274 * Angles.sinDeg(evectionDeg)
                + 0.658 * Angles.sinDeg(2 * elongationDeg)
                + 0.214 * Angles.sinDeg(2 * anomalyDeg);
        double distanceKm = 385_001
                - 20_905 * Angles.cosDeg(anomalyDeg)
                - 3699 * Angles.cosDeg(evectionDeg)
                - 2956 * Angles.cosDeg(2 * elongationDeg);
        return turn(Vector3D.PLUS_I, OBLIQUITY_DEG)
                .applyTo(new Vector3D(
                        Math.toRadians(218.316 + 481_266.484 * centuries + aheadDeg),
                        Math.toRadians(5.128 * Angles.sinDeg(93.272 + 483_202.018 * centuries + aheadDeg))))
                .scalarMultiply(1000 * distanceKm);
    }
}
