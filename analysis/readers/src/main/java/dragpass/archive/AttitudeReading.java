package dragpass.archive;

import dragpass.mars.Frame;
import dragpass.mars.Mars;
import dragpass.mars.State;
import dragpass.numeric.Samples;
import dragpass.spacecraft.RamAxis;
import dragpass.telemetry.Quaternions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** One way to read the four numbers of a quaternion. */
record AttitudeReading(RawChoices.Order order, RawChoices.Direction direction, Frame frame) {
    /** The velocity at periapsis serves for this long, in which it turns by two degrees. */
    private static final double NEAR_PERIAPSIS_S = 30;

    /** Every way that the analyst has not ruled out. */
    static List<AttitudeReading> allowed(RawChoices choices) {
        List<AttitudeReading> ways = new ArrayList<>();
        for (RawChoices.Order order : options(choices.order(), RawChoices.Order.values())) {
            for (RawChoices.Direction direction : options(choices.direction(), RawChoices.Direction.values())) {
                options(choices.attitudeFrame(), Frame.values())
                        .forEach(frame -> ways.add(new AttitudeReading(order, direction, frame)));
            }
        }
        return ways;
    }

    private static <T> List<T> options(@Nullable T chosen, T[] all) {
        return chosen == null ? List.of(all) : List.of(chosen);
    }

    private Quaternions inOwnFrame(List<Samples> parts) {
        int x = order == RawChoices.Order.SCALAR_FIRST ? 1 : 0;
        Samples scalar = parts.get((x + 3) % 4);
        return new Quaternions(
                direction == RawChoices.Direction.BODY_TO_INERTIAL ? scalar : scalar.map(w -> -w),
                parts.get(x),
                parts.get(x + 1),
                parts.get(x + 2));
    }

    /** The attitude of a pass, relative to the frame of its elements. */
    Quaternions of(RawFolder pass, Frame elementsFrame) {
        Quaternions own = inOwnFrame(pass.quaternion);
        Rotation toOwn =
                frame.toMarsEquator(pass.periapsis()).applyInverseTo(elementsFrame.toMarsEquator(pass.periapsis()));
        List<Rotation> turned = IntStream.range(0, pass.timeS.size())
                .mapToObj(i -> new Rotation(
                                own.w().get(i),
                                own.x().get(i),
                                own.y().get(i),
                                own.z().get(i),
                                true)
                        .applyTo(toOwn))
                .toList();
        return new Quaternions(
                Samples.from(turned, Rotation::getQ0),
                Samples.from(turned, Rotation::getQ1),
                Samples.from(turned, Rotation::getQ2),
                Samples.from(turned, Rotation::getQ3));
    }

    /** The median angle between the wind and the ram axis near periapsis; NaN if there is no attitude there. */
    double windAngleDeg(RawFolder pass, Frame elementsFrame, RamAxis ram) {
        if (pass.quaternion.isEmpty()) {
            return Double.NaN;
        }
        State state = pass.orbit.state(elementsFrame);
        Vector3D wind = frame.toMarsEquator(pass.periapsis())
                .applyInverseTo(Mars.airVelocityKmS(state.positionKm(), state.velocityKmS()));
        int[] near = pass.timeS.indices(i -> Math.abs(pass.timeS.get(i)) <= NEAR_PERIAPSIS_S);
        Quaternions attitude = inOwnFrame(
                pass.quaternion.stream().map(part -> part.select(near)).toList());
        return Samples.generate(
                        near.length, i -> Math.toDegrees(Vector3D.angle(attitude.toBody(i, wind), ram.direction())))
                .median();
    }

    String words() {
        return RawChoices.word(order) + ", " + RawChoices.word(direction) + ", in " + RawChoices.word(frame);
    }
}
