package dragpass.mars;

import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Mars-centred position and velocity on inertial axes. */
public record State(Vector3D positionKm, Vector3D velocityKmS) {

    public State rotated(Rotation rotation) {
        return new State(rotation.applyTo(positionKm), rotation.applyTo(velocityKmS));
    }
}
