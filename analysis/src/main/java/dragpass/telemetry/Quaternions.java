package dragpass.telemetry;

import dragpass.numeric.Samples;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** One attitude for each sample, as Hamilton quaternions q that turn a body vector v into the inertial q v q*. */
public record Quaternions(Samples w, Samples x, Samples y, Samples z) {

    /** The body components of an inertial vector; NaN where the attitude is missing. */
    public Vector3D toBody(int index, Vector3D inertial) {
        return inertialToBody(index).applyTo(inertial);
    }

    public Vector3D toInertial(int index, Vector3D body) {
        return inertialToBody(index).applyInverseTo(body);
    }

    /** Commons Math's Rotation applies q* v q, which is the inverse of ours. */
    private Rotation inertialToBody(int index) {
        return new Rotation(w.get(index), x.get(index), y.get(index), z.get(index), true);
    }
}
