package dragpass.telemetry;

import dragpass.numeric.Samples;
import java.util.List;
import java.util.function.IntPredicate;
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

    /**
     * The four parts of some quaternions, in any order, each with the sign that lies nearer to the one before. q and −q are
     * one attitude, and only the nearer may be interpolated to. Rows that are not known become NaN.
     */
    public static List<Samples> continuous(List<Samples> parts, IntPredicate known) {
        double[] signs = new double[parts.get(0).size()];
        int last = -1;
        for (int row = 0; row < signs.length; row++) {
            if (!known.test(row)) {
                signs[row] = Double.NaN;
                continue;
            }
            double agreement = 0;
            for (Samples part : parts) {
                agreement += last < 0 ? 0 : signs[last] * part.get(last) * part.get(row);
            }
            signs[row] = agreement < 0 ? -1 : 1;
            last = row;
        }
        return parts.stream().map(Samples.of(signs)::times).toList();
    }

    /** Commons Math's Rotation applies q* v q, which is the inverse of ours. */
    private Rotation inertialToBody(int index) {
        return new Rotation(w.get(index), x.get(index), y.get(index), z.get(index), true);
    }
}
