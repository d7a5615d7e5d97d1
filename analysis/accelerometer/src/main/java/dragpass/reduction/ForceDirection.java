package dragpass.reduction;

import dragpass.bias.Bias;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A check on the attitude that needs no model: in thin air a spacecraft has little lift, so the force opposes the wind. */
final class ForceDirection {
    private static final double NEAR_PERIAPSIS_S = 30;
    private static final double GREATEST_ANGLE_DEG = 35;
    /** A mean force of this many errors has a direction that is good to a few degrees. */
    private static final double CLEAR_SIGMAS = 15;

    private ForceDirection() {}

    /** False if an axis is missing or the force is too weak to tell. */
    static boolean isOffTheWind(Samples timeS, Vectors forceMS2, Vectors wind, Bias bias) {
        int[] near = Samples.filter(
                timeS.indicesWithin(new Range(-NEAR_PERIAPSIS_S, NEAR_PERIAPSIS_S)),
                i -> !forceMS2.get(i).isNaN() && !wind.get(i).isNaN());
        Vector3D force = mean(forceMS2, near);
        double errorMS2 = bias.lines().stream()
                .mapToDouble(line -> Math.hypot(line.at(0).sigma(), line.noise() / Math.sqrt(near.length)))
                .max()
                .orElseThrow();
        return force.getNorm() > CLEAR_SIGMAS * errorMS2
                && Math.toDegrees(Vector3D.angle(force.negate(), mean(wind, near))) > GREATEST_ANGLE_DEG;
    }

    private static Vector3D mean(Vectors vectors, int[] chosen) {
        return new Vector3D(
                vectors.x().select(chosen).mean(),
                vectors.y().select(chosen).mean(),
                vectors.z().select(chosen).mean());
    }
}
