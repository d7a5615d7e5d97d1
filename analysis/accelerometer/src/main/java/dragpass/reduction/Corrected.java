package dragpass.reduction;

import dragpass.bias.Signal;
import dragpass.calibration.Calibration;
import dragpass.calibration.Firing;
import dragpass.calibration.PassThrust;
import dragpass.calibration.Thrust;
import dragpass.density.Corrections;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.screening.Frozen;
import dragpass.spacecraft.RamAxis;
import dragpass.spacecraft.Spacecraft;
import dragpass.telemetry.RawPass;
import dragpass.telemetry.Telemetry;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Telemetry on a one-second grid and the orbit's clock, less the known terms that are not drag (Odyssey paper, eq. 2).
 *
 * @param thrust null if it is not removed
 */
record Corrected(
        RawPass pass,
        List<Frozen> frozen,
        List<Firing> firings,
        @Nullable PassThrust thrust,
        Corrections corrections,
        Vectors accelerationMS2) {

    static Corrected of(RawPass read, Settings settings, Calibration calibration) {
        RawPass timed =
                read.withTelemetry(read.telemetry().later(settings.clock().offsetS()));
        List<Frozen> frozen = Frozen.in(timed.telemetry());
        RawPass pass = OneSecond.average(MotionGaps.bridged(timed));
        Telemetry telemetry = pass.telemetry();
        Settings.Removals removals = settings.removals();
        Corrections motion =
                Corrections.of(telemetry, pass.spacecraft()).only(removals.centripetal(), removals.angular(), false);
        Vectors withThrustMS2 = motion.removeFrom(telemetry.accelerationMS2());

        List<Firing> firings =
                Firing.in(telemetry, Vectors.byAxis(axis -> live(telemetry, withThrustMS2, frozen, axis)));
        Vector3D nominalMS2 = pass.spacecraft().thrusterAccelMS2();
        Thrust expected = calibration.thrust() != null
                ? calibration.thrust()
                : nominalMS2 == null ? null : Thrust.nominal(nominalMS2);
        if (expected == null || !removals.thruster() || telemetry.thrusterOnS() == null) {
            return new Corrected(pass, frozen, firings, null, motion, withThrustMS2);
        }
        PassThrust thrust = PassThrust.of(telemetry, firings, expected);
        Corrections all = new Corrections(motion.centripetal(), motion.angular(), thrust.accelerationMS2());
        return new Corrected(
                pass, frozen, firings, thrust, all, all.only(false, false, true).removeFrom(withThrustMS2));
    }

    private static Samples live(Telemetry telemetry, Vectors accelerationMS2, List<Frozen> frozen, int axis) {
        BitSet dead = new BitSet();
        frozen.stream()
                .filter(fault -> fault.axis() == axis)
                .forEach(fault -> IntStream.of(fault.samples(telemetry.timeS(), telemetry.intervalS()))
                        .forEach(dead::set));
        return dead.isEmpty()
                ? accelerationMS2.axis(axis)
                : accelerationMS2.axis(axis).where(i -> !dead.get(i));
    }

    /** The three axes, each weighted by what it adds to the drag (MAVEN paper, eqs. 4-5). */
    Signal signal(Vectors wind, List<Signal.Mark> marks) {
        RamAxis ram = pass.spacecraft().ramAxis();
        List<Signal.Channel> channels = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            Samples weight = pass.spacecraft().method() == Spacecraft.Method.DRAG
                    ? wind.axis(axis).map(component -> -component)
                    : Samples.constant(marks.size(), axis == ram.index() ? -ram.sign() : 0);
            channels.add(new Signal.Channel(Vectors.axisName(axis), accelerationMS2.axis(axis), weight));
        }
        return new Signal(pass.timeS(), pass.telemetry().intervalS(), channels, ram.index(), marks);
    }

    /** On each axis and sample; infinite in a firing that is not removed. */
    List<Samples> thrustErrorsMS2() {
        PassThrust removed = thrust;
        return removed == null
                ? Collections.nCopies(
                        3,
                        Samples.generate(
                                pass.timeS().size(), i -> pass.telemetry().firesAt(i) ? Double.POSITIVE_INFINITY : 0))
                : IntStream.range(0, 3).mapToObj(removed::sigmaMS2).toList();
    }
}
