package dragpass.orbit;

import dragpass.arcfile.Term;
import dragpass.ephemeris.ThirdBody;
import dragpass.mars.Mars;
import dragpass.tracking.Radio;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Where the signal leaves the spacecraft, from the barycentre of the Mars system. */
final class PhaseCentre implements Radio.Orbiter {
    static final List<String> NAMES = List.of("antenna_x", "antenna_y", "antenna_z");

    /** Above the ionosphere, whose peak near 130 km shifts X-band Doppler by millimetres a second. */
    private static final double LIMB_KM = 200;

    private final Course course;
    private final List<OptionalInt> columns;
    private final Vector3D offsetM;
    private final boolean hasOffset;
    private final boolean wobbles;

    PhaseCentre(Course course, double[] values) {
        this.course = course;
        columns = NAMES.stream().map(course.plan()::column).toList();
        offsetM = new Vector3D(columns.stream()
                .mapToDouble(column -> column.isPresent() ? values[column.getAsInt()] : 0)
                .toArray());
        hasOffset = columns.stream().anyMatch(OptionalInt::isPresent);
        wobbles = course.forces().terms().contains(Term.MOONS);
    }

    int parameters() {
        return course.plan().parameters().size();
    }

    private Rotation attitude(double tdbS) {
        return course.forces().attitude().at(course.state(tdbS));
    }

    @Override
    public Vector3D positionM(double originS, double afterS) {
        Vector3D positionM = course.positionM(originS, afterS);
        if (wobbles) {
            positionM = positionM.add(ThirdBody.marsWobbleM(originS + afterS));
        }
        return hasOffset ? positionM.add(attitude(originS + afterS).applyTo(offsetM)) : positionM;
    }

    /** Whether a signal passed through the air or the ionosphere of Mars on its way out from behind the planet. */
    boolean grazes(Radio.Trip trip) {
        if (!course.forces().terms().contains(Term.LIMB)) {
            return false;
        }
        Vector3D positionM = course.positionM(trip.bounceS(), 0);
        double behindM = positionM.dotProduct(trip.outward());
        return behindM > 0
                && positionM.getNormSq() - behindM * behindM
                        < Math.pow(1000 * (Mars.EQUATORIAL_RADIUS_KM + LIMB_KM), 2);
    }

    /** Of the position along a direction. */
    double[] partials(double tdbS, Vector3D direction) {
        double[] partials = course.partials(tdbS, direction);
        if (hasOffset) {
            double[] inBody = attitude(tdbS).applyInverseTo(direction).toArray();
            for (int axis = 0; axis < inBody.length; axis++) {
                double partial = inBody[axis];
                columns.get(axis).ifPresent(column -> partials[column] = partial);
            }
        }
        return partials;
    }
}
