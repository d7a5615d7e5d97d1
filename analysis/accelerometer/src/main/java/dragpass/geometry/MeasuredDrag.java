package dragpass.geometry;

import dragpass.mars.Mars;
import dragpass.mars.State;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.spacecraft.RamAxis;
import dragpass.telemetry.Quaternions;
import dragpass.telemetry.RawPass;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The measured acceleration as a force on the trajectory, interpolated across gaps and zero beyond the record. */
final class MeasuredDrag {
    private MeasuredDrag() {}

    static Flight.Drag of(RawPass pass, Vectors bodyMS2, Rotation toEquator) {
        Quaternions attitude = pass.telemetry().attitude();
        RamAxis ram = pass.spacecraft().ramAxis();
        Samples alongRamMS2 = bodyMS2.axis(ram.index()).map(value -> value * ram.sign());
        if (attitude != null) {
            Vectors inertialMS2 = Vectors.generate(
                    alongRamMS2.size(), i -> toEquator.applyTo(attitude.toInertial(i, bodyMS2.get(i))));
            int[] known = alongRamMS2.indices(i -> !inertialMS2.get(i).isNaN());
            if (known.length > alongRamMS2.finite().count() / 2) {
                return withLift(
                        pass.timeS().select(known),
                        Vectors.byAxis(axis -> inertialMS2.axis(axis).select(known)));
            }
        }
        int[] known = alongRamMS2.indices(i -> Double.isFinite(alongRamMS2.get(i)));
        return alongTheWind(pass.timeS().select(known), alongRamMS2.select(known));
    }

    private static Flight.Drag withLift(Samples timeS, Vectors inertialMS2) {
        return new Flight.Drag() {
            /** A flight asks for times that lie close together, so the search starts where the last one ended. */
            private int below;

            @Override
            public Vector3D at(double t, State state) {
                if (!(t >= timeS.first() && t < timeS.last())) {
                    return Vector3D.ZERO;
                }
                while (timeS.get(below) > t) {
                    below--;
                }
                while (timeS.get(below + 1) <= t) {
                    below++;
                }
                double weight = (t - timeS.get(below)) / (timeS.get(below + 1) - timeS.get(below));
                return new Vector3D(
                        kmS2(inertialMS2.x(), below, weight),
                        kmS2(inertialMS2.y(), below, weight),
                        kmS2(inertialMS2.z(), below, weight));
            }
        };
    }

    private static double kmS2(Samples valuesMS2, int below, double weight) {
        return (valuesMS2.get(below) + weight * (valuesMS2.get(below + 1) - valuesMS2.get(below))) / 1000;
    }

    private static Flight.Drag alongTheWind(Samples timeS, Samples forwardMS2) {
        return (t, state) -> Mars.airVelocityKmS(state.positionKm(), state.velocityKmS())
                .normalize()
                .scalarMultiply(kmS2(timeS, forwardMS2, t));
    }

    private static double kmS2(Samples timeS, Samples valuesMS2, double atS) {
        double value = timeS.interpolate(valuesMS2, atS);
        return Double.isNaN(value) ? 0 : value / 1000;
    }
}
