package dragpass.simulate;

import dragpass.mars.Frame;
import dragpass.mars.Place;
import dragpass.mars.State;
import dragpass.numeric.Samples;
import dragpass.telemetry.Orbit;
import dragpass.time.Epoch;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A pass flown second by second, over the air and a quiet wing on each side.
 *
 * @param timeS the centre of each sample
 * @param attitudes each gives the body components of an inertial vector
 * @param dragMS2 the size of the aerodynamic acceleration
 */
record Flown(
        Encounter encounter,
        Samples timeS,
        List<State> states,
        List<Place> places,
        List<Rotation> attitudes,
        Samples densityKgKm3,
        Samples dragMS2) {
    static final int WING_S = 80;

    static Flown of(Encounter encounter) {
        // The spacecraft's clock ticks on whole seconds of UTC, which periapsis does not.
        double pastTickS = encounter
                        .periapsis()
                        .secondsAfter(Epoch.ofUtc(encounter.periapsis().utcDate(), 0))
                % 1;
        double firstS = encounter.air().from() - WING_S - pastTickS;
        int size = (int) (encounter.air().to() - encounter.air().from()) + 2 * WING_S + 1;
        Samples timeS = Samples.generate(size, i -> firstS + i);
        List<State> states = encounter.fly(timeS);
        List<Place> places = IntStream.range(0, size)
                .mapToObj(i -> encounter.weather().place(timeS.get(i), states.get(i)))
                .toList();
        List<Rotation> attitudes = IntStream.range(0, size)
                .mapToObj(i -> encounter.pointing().inertialToBody(timeS.get(i), states.get(i)))
                .toList();
        Samples density = Samples.generate(size, i -> encounter.weather().densityKgKm3(timeS.get(i), places.get(i)));
        return new Flown(
                encounter,
                timeS,
                states,
                places,
                attitudes,
                density,
                Samples.generate(size, i -> encounter.dragMS2(timeS.get(i), states.get(i), density.get(i))));
    }

    int size() {
        return timeS.size();
    }

    double deltaVMS() {
        return dragMS2.finite().sum();
    }

    /** For any sample but the first and the last. */
    Vector3D rateRadS(int index) {
        return new Vector3D(0.5, rateAfter(index - 1), 0.5, rateAfter(index));
    }

    /** The drag and both angular terms of the Odyssey paper's eq. 2, as means over any sample but the first and the last. */
    Vector3D sensedMS2(int index) {
        Vector3D offsetM = encounter.vehicle().spacecraft().sensorOffsetM();
        Vector3D rate = rateRadS(index);
        Vector3D angularAcceleration = rateAfter(index).subtract(rateAfter(index - 1));
        double meanDragMS2 = (dragMS2.get(index - 1) + 22 * dragMS2.get(index) + dragMS2.get(index + 1)) / 24;
        return encounter
                .pointing()
                .wind(timeS.get(index))
                .scalarMultiply(-meanDragMS2)
                .add(rate.crossProduct(rate.crossProduct(offsetM)))
                .add(angularAcceleration.crossProduct(offsetM));
    }

    private Vector3D rateAfter(int index) {
        return Pointing.rateRadS(attitudes.get(index), attitudes.get(index + 1));
    }

    /** What radio tracking makes of the pass: one error in the drag, shared by the ΔV and the change of the orbit. */
    Orbit tracked(double floorMS, Dice dice) {
        double scale = 1 + dice.normal(0.012) + dice.normal(floorMS) / deltaVMS();
        double before = Energy.of(states.get(0));
        double after = before + scale * (Energy.of(states.get(size() - 1)) - before);
        Vector3D periapsisKm = encounter.elements().periapsisState().positionKm();
        // Navigation's own drag model, which ignores the attitude, adds to the error of its ΔV.
        return new Orbit(
                encounter.elements(),
                Frame.MARS_EQUATOR,
                deltaVMS() * (scale + dice.normal(0.015)),
                Energy.semiMajorAxisAtApoapsisKm(before, periapsisKm),
                Energy.semiMajorAxisAtApoapsisKm(after, periapsisKm));
    }
}
