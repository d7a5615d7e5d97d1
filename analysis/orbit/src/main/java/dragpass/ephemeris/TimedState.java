package dragpass.ephemeris;

import dragpass.mars.Mars;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A Mars-centred state on J2000 axes. */
public record TimedState(double tdbS, Vector3D positionM, Vector3D velocityMS) {
    public static final List<String> DIRECTIONS = List.of("radial", "along", "cross");

    /** The unit vectors of {@link #DIRECTIONS}. */
    public List<Vector3D> directions() {
        Vector3D radial = positionM.normalize();
        Vector3D cross = positionM.crossProduct(velocityMS).normalize();
        return List.of(radial, cross.crossProduct(radial), cross);
    }

    /** Position, then velocity. */
    public double[] toArray() {
        return DoubleStream.concat(Arrays.stream(positionM.toArray()), Arrays.stream(velocityMS.toArray()))
                .toArray();
    }

    public static TimedState of(double tdbS, double[] state) {
        return new TimedState(
                tdbS, new Vector3D(state[0], state[1], state[2]), new Vector3D(state[3], state[4], state[5]));
    }

    double semiMajorAxisM(double gmM3S2) {
        return 1 / (2 / positionM.getNorm() - velocityMS.getNormSq() / gmM3S2);
    }

    /** Why this is no orbit of Mars, if it is not. */
    public Optional<String> fault() {
        double gm = Mars.GM_KM3_S2 * 1e9;
        double axisM = semiMajorAxisM(gm);
        double eccentricity =
                Math.sqrt(Math.max(0, 1 - positionM.crossProduct(velocityMS).getNormSq() / (gm * axisM)));
        if (!(positionM.getNorm() > 3.37e6)) {
            return Optional.of("lies inside Mars; check its unit");
        }
        if (!(axisM > 0 && axisM < 1e9)) {
            return Optional.of("is not in orbit about Mars; check its centre and its units");
        }
        return axisM * (1 - eccentricity) > 3.3e6
                ? Optional.empty()
                : Optional.of("is on an orbit that strikes Mars; check the unit of its velocity");
    }
}
