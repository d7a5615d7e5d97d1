package dragpass.mars;

import dragpass.api.Internal;
import dragpass.numeric.Angles;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Areodetic altitude and latitude on the reference ellipsoid, and east longitude from 0 to 360. */
public record Place(double altitudeKm, double latitudeDeg, double longitudeDeg) {
    private static final double A_KM = Mars.EQUATORIAL_RADIUS_KM;
    private static final double B_KM = A_KM * (1 - Mars.FLATTENING);
    private static final double E2 = Mars.FLATTENING * (2 - Mars.FLATTENING);

    /** The place of a position in the {@code mars-equator} frame. */
    public static Place of(Vector3D positionKm, double ttDays) {
        double x = positionKm.getX();
        double y = positionKm.getY();
        double z = positionKm.getZ();
        double axial = Math.sqrt(x * x + y * y);
        // Bowring's iteration on the reduced latitude; two rounds are good to well under a millimetre.
        double sin = z;
        double cos = axial * (1 - E2);
        for (int round = 0; round < 2; round++) {
            double reducedSin = sin * B_KM;
            double reducedCos = cos * A_KM;
            double norm = Math.sqrt(reducedSin * reducedSin + reducedCos * reducedCos);
            reducedSin /= norm;
            reducedCos /= norm;
            sin = z + E2 / (1 - E2) * B_KM * reducedSin * reducedSin * reducedSin;
            cos = axial - E2 * A_KM * reducedCos * reducedCos * reducedCos;
        }
        double norm = Math.sqrt(sin * sin + cos * cos);
        sin /= norm;
        cos /= norm;
        return new Place(
                axial * cos + z * sin - A_KM * Math.sqrt(1 - E2 * sin * sin),
                Angles.atan2Deg(sin, cos),
                Angles.wrap(Angles.atan2Deg(y, x) - Mars.primeMeridianDeg(ttDays), 360));
    }

    /** The position in the {@code mars-equator} frame. */
    public Vector3D positionKm(double ttDays) {
        double sin = Angles.sinDeg(latitudeDeg);
        double normalKm = A_KM / Math.sqrt(1 - E2 * sin * sin);
        double axialKm = (normalKm + altitudeKm) * Angles.cosDeg(latitudeDeg);
        double angleDeg = longitudeDeg + Mars.primeMeridianDeg(ttDays);
        return new Vector3D(
                axialKm * Angles.cosDeg(angleDeg),
                axialKm * Angles.sinDeg(angleDeg),
                (normalKm * (1 - E2) + altitudeKm) * sin);
    }

    /** Point-mass gravity here. */
    public double gravityMS2() {
        return 1000 * Mars.GM_KM3_S2 / positionKm(0).getNormSq();
    }

    /** The areodetic latitude of a point at this altitude and planetocentric latitude. */
    @Internal
    public static double areodeticDeg(double altitudeKm, double planetocentricDeg) {
        double latitudeDeg = planetocentricDeg;
        for (int round = 0; round < 3; round++) {
            latitudeDeg += planetocentricDeg
                    - Math.toDegrees(
                            new Place(altitudeKm, latitudeDeg, 0).positionKm(0).getDelta());
        }
        return latitudeDeg;
    }
}
