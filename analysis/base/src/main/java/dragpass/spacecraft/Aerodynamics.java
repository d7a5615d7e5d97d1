package dragpass.spacecraft;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The force or drag coefficient as a function of wind direction and density. */
public sealed interface Aerodynamics permits Aerodynamics.Constant, AeroTable {

    /** The coefficient against density in kg/km³, for a unit velocity through the air in body axes. */
    DoubleUnaryOperator along(Vector3D wind);

    /** Whether the model holds for this direction. Beyond it, the nearest edge is used. */
    boolean covers(Vector3D wind);

    /** One coefficient for every flow. */
    record Constant(double coefficient) implements Aerodynamics {
        @Override
        public DoubleUnaryOperator along(Vector3D wind) {
            return densityKgKm3 -> coefficient;
        }

        @Override
        public boolean covers(Vector3D wind) {
            return true;
        }
    }
}
