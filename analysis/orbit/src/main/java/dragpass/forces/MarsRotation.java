package dragpass.forces;

import dragpass.ephemeris.Tdb;
import dragpass.ephemeris.TimedState;
import dragpass.mars.Place;
import dragpass.numeric.Angles;
import dragpass.time.Epoch;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The IAU 2015 orientation of Mars, which the recent gravity fields go with. */
public final class MarsRotation {
    private static final double SPIN_DEG_DAY = 350.891982443297;

    /** Amplitude and phase in degrees, and rate in degrees a century. The declination's terms are cosines. */
    private static final double[][] ASCENSION = {
        {0.000068, 198.991226, 19139.4819985},
        {0.000238, 226.292679, 38280.8511281},
        {0.000052, 249.663391, 57420.7251593},
        {0.000009, 266.183510, 76560.6367950},
        {0.419057, 79.398797, 0.5042615}
    };

    private static final double[][] DECLINATION = {
        {0.000051, 122.433576, 19139.9407476},
        {0.000141, 43.058401, 38280.8753272},
        {0.000031, 57.663379, 57420.7517205},
        {0.000005, 79.476401, 76560.6495004},
        {1.591274, 166.325722, 0.5042615}
    };
    private static final double[][] MERIDIAN = {
        {0.000145, 129.071773, 19140.0328244},
        {0.000157, 36.352167, 38281.0473591},
        {0.000040, 56.668646, 57420.9295360},
        {0.584542, 95.391654, 0.5042615}
    };

    private MarsRotation() {}

    /** Its {@code applyTo} turns J2000 components into ones fixed in Mars. */
    public static Rotation at(double tdbS) {
        double centuries = tdbS / Tdb.CENTURY_S;
        double ascensionDeg = 317.269202 - 0.10927547 * centuries + sum(ASCENSION, centuries, 0);
        double declinationDeg = 54.432516 - 0.05827105 * centuries + sum(DECLINATION, centuries, 90);
        double meridianDeg = 176.049863 + SPIN_DEG_DAY * tdbS / Epoch.DAY_S + sum(MERIDIAN, centuries, 0);
        return turn(Vector3D.PLUS_K, meridianDeg % 360)
                .applyTo(turn(Vector3D.PLUS_I, 90 - declinationDeg))
                .applyTo(turn(Vector3D.PLUS_K, 90 + ascensionDeg));
    }

    private static Rotation turn(Vector3D axis, double angleDeg) {
        return new Rotation(axis, Math.toRadians(angleDeg), RotationConvention.FRAME_TRANSFORM);
    }

    private static double sum(double[][] terms, double centuries, double leadDeg) {
        double sum = 0;
        for (double[] term : terms) {
            sum += term[0] * Angles.sinDeg(term[1] + leadDeg + term[2] * centuries);
        }
        return sum;
    }

    public static Place place(TimedState state) {
        return place(at(state.tdbS()), state.positionM());
    }

    static Place place(Rotation toBody, Vector3D positionM) {
        Vector3D fixedKm = toBody.applyTo(positionM).scalarMultiply(1e-3);
        Place place = Place.of(fixedKm, 0);
        return new Place(place.altitudeKm(), place.latitudeDeg(), Angles.wrap(Math.toDegrees(fixedKm.getAlpha()), 360));
    }
}
