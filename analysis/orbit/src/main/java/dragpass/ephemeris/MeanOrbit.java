package dragpass.ephemeris;

import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A planet's mean elements on the J2000 ecliptic (Standish's, for 1800 to 2050), with only the mean longitude moving. */
record MeanOrbit(
        double axisAu,
        double eccentricity,
        double longitudeDeg,
        double rateDegCentury,
        double perihelionDeg,
        Rotation toJ2000) {
    private static final double OBLIQUITY_DEG = 23.43928;
    private static final MeanOrbit EARTH =
            of(1.00000261, 0.01671123, 0, 100.46457166, 35_999.37244981, 102.93768193, 0);
    private static final MeanOrbit MARS =
            of(1.52371034, 0.09339410, 1.84969142, -4.55343205, 19_140.30268499, -23.94362959, 49.55953891);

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

    private static Rotation turn(Vector3D axis, double angleDeg) {
        return new Rotation(axis, Math.toRadians(angleDeg), RotationConvention.VECTOR_OPERATOR);
    }

    static Vector3D positionM(Planets.Body body, double originS, double afterS) {
        return switch (body) {
            case SUN -> Vector3D.ZERO;
            case EARTH -> EARTH.at(originS, afterS);
            case MARS -> MARS.at(originS, afterS);
        };
    }

    private Vector3D at(double originS, double afterS) {
        double mean = Math.toRadians(Math.IEEEremainder(
                        longitudeDeg - perihelionDeg + rateDegCentury * originS / Tdb.CENTURY_S, 360))
                + Math.toRadians(rateDegCentury * afterS / Tdb.CENTURY_S);
        double eccentric = mean;
        for (int round = 0; round < 4; round++) {
            eccentric -=
                    (eccentric - eccentricity * Math.sin(eccentric) - mean) / (1 - eccentricity * Math.cos(eccentric));
        }
        return toJ2000.applyTo(new Vector3D(
                        Math.cos(eccentric) - eccentricity,
                        Math.sqrt(1 - eccentricity * eccentricity) * Math.sin(eccentric),
                        0))
                .scalarMultiply(axisAu * Planets.AU_M);
    }
}
