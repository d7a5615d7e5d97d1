package dragpass.forces;

import dragpass.ephemeris.TimedState;
import dragpass.mars.Mars;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.FieldTransform;
import org.orekit.frames.Frame;
import org.orekit.frames.Transform;
import org.orekit.frames.TransformProvider;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** Lets Orekit's dates count TDB from an origin, and its root frame stand for J2000 axes at Mars. It then needs no data. */
record Clock(double originS) implements TransformProvider {
    AbsoluteDate date(double tdbS) {
        return AbsoluteDate.ARBITRARY_EPOCH.shiftedBy(tdbS - originS);
    }

    private double tdbS(AbsoluteDate date) {
        return originS + date.durationFrom(AbsoluteDate.ARBITRARY_EPOCH);
    }

    TimedState state(AbsoluteDate date, PVCoordinates coordinates) {
        Vector3D r = coordinates.getPosition();
        Vector3D v = coordinates.getVelocity();
        return TimedState.of(tdbS(date), new double[] {r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ()});
    }

    CartesianOrbit orbit(TimedState state, double gmM3S2) {
        return new CartesianOrbit(
                new PVCoordinates(
                        new Vector3D(state.positionM().toArray()),
                        new Vector3D(state.velocityMS().toArray())),
                Frame.getRoot(),
                date(state.tdbS()),
                gmM3S2);
    }

    Frame marsFixed() {
        return new Frame(Frame.getRoot(), this, "Mars");
    }

    @Override
    public Transform getTransform(AbsoluteDate date) {
        var toBody = MarsRotation.at(tdbS(date));
        return new Transform(
                date,
                new Rotation(toBody.getQ0(), toBody.getQ1(), toBody.getQ2(), toBody.getQ3(), false),
                new Vector3D(0, 0, Mars.SPIN_RAD_S));
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldTransform<T> getTransform(FieldAbsoluteDate<T> date) {
        return new FieldTransform<>(date.getField(), getTransform(date.toAbsoluteDate()));
    }
}
