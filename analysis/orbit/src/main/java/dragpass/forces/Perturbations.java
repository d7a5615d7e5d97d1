package dragpass.forces;

import dragpass.ephemeris.TimedState;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.forces.ForceModel;
import org.orekit.propagation.FieldSpacecraftState;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.ParameterDriver;

/** Hands {@link Forces} to Orekit. Of their change with the state only drag's is kept, since the rest is under a millionth of gravity's. */
final class Perturbations implements ForceModel {
    private final Forces forces;
    private final Clock clock;
    private final List<ParameterDriver> drivers;

    /** Orekit asks for each state twice, once for the partials. */
    private @Nullable TimedState lastState;

    private Forces.@Nullable Sample lastSample;

    Perturbations(Forces forces, Clock clock, Scales scales) {
        this.forces = forces;
        this.clock = clock;
        // A sensitivity is already in the forces, so its own scale is zero.
        double[] values = Arrays.copyOf(
                scales.toArray(), Scales.COUNT + forces.sensitivities().size());
        // Orekit sorts its columns by name, so these keep their order.
        drivers = IntStream.range(0, values.length)
                .mapToObj(k -> new ParameterDriver(
                        "scale " + (1000 + k), values[k], 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                .toList();
    }

    @Override
    public boolean dependsOnPositionOnly() {
        return false;
    }

    @Override
    public List<ParameterDriver> getParametersDrivers() {
        return drivers;
    }

    private Forces.Sample sample(AbsoluteDate date, PVCoordinates coordinates) {
        TimedState state = clock.state(date, coordinates);
        Forces.Sample sample = lastSample != null && state.equals(lastState) ? lastSample : forces.at(state);
        lastState = state;
        lastSample = sample;
        return sample;
    }

    @Override
    public Vector3D acceleration(SpacecraftState state, double[] scales) {
        return new Vector3D(sample(state.getDate(), state.getPVCoordinates())
                .totalMS2(scales)
                .toArray());
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> acceleration(
            FieldSpacecraftState<T> state, T[] scales) {
        FieldVector3D<T> position = state.getPVCoordinates().getPosition();
        FieldVector3D<T> velocity = state.getPVCoordinates().getVelocity();
        PVCoordinates plain = new PVCoordinates(position.toVector3D(), velocity.toVector3D());
        Forces.Sample sample = sample(state.getDate().toAbsoluteDate(), plain);
        Vector3D drag = new Vector3D(sample.perUnit().get(0).toArray()).scalarMultiply(scales[0].getReal());
        Vector3D airspeed = new Vector3D(sample.airspeedMS().toArray());
        // These two differences are zero in value, and carry the derivatives.
        T risenM = position.subtract(plain.getPosition())
                .dotProduct(plain.getPosition().normalize());
        FieldVector3D<T> fasterMS = velocity.subtract(plain.getVelocity());
        T growth = fasterMS.dotProduct(airspeed)
                .divide(airspeed.getNormSq())
                .subtract(risenM.multiply(sample.thinningPerM()));
        FieldVector3D<T> sum = fasterMS.scalarMultiply(drag.dotProduct(airspeed) / airspeed.getNormSq())
                .add(growth, drag)
                .add(new Vector3D(sample.thirdBodiesMS2().toArray()));
        for (int k = 0; k < scales.length; k++) {
            sum = sum.add(scales[k], new Vector3D(sample.perUnit().get(k).toArray()));
        }
        return sum;
    }
}
