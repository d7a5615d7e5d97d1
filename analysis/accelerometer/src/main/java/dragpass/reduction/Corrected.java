package dragpass.reduction;

import dragpass.bias.Signal;
import dragpass.density.Corrections;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.spacecraft.RamAxis;
import dragpass.spacecraft.Spacecraft;
import dragpass.telemetry.RawPass;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Telemetry on a one-second grid, less the known terms that are not drag (Odyssey paper, eq. 2). */
record Corrected(RawPass pass, Corrections corrections, Vectors accelerationMS2) {
    /** The nominal thrust is good to about this fraction (Odyssey paper). */
    private static final double THRUST_ERROR = 0.5;

    static Corrected of(RawPass read, Settings.Removals removals) {
        RawPass pass = OneSecond.average(MotionGaps.bridged(read));
        Corrections corrections = Corrections.of(pass.telemetry(), pass.spacecraft())
                .only(removals.centripetal(), removals.angular(), removals.thruster());
        return new Corrected(
                pass, corrections, corrections.removeFrom(pass.telemetry().accelerationMS2()));
    }

    /** The three axes, each weighted by what it adds to the drag (MAVEN paper, eqs. 4-5). */
    Signal signal(Vectors wind, List<Signal.Mark> marks) {
        RamAxis ram = pass.spacecraft().ramAxis();
        List<Signal.Channel> channels = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            Samples weight = pass.spacecraft().method() == Spacecraft.Method.DRAG
                    ? wind.axis(axis).map(component -> -component)
                    : Samples.constant(marks.size(), axis == ram.index() ? -ram.sign() : 0);
            channels.add(new Signal.Channel("xyz".substring(axis, axis + 1), accelerationMS2.axis(axis), weight));
        }
        return new Signal(pass.timeS(), pass.telemetry().intervalS(), channels, ram.index(), marks);
    }

    /** What the error of the thrust adds to one sample's drag. */
    double thrustErrorMS2(Signal signal, int index) {
        Vectors thrust = corrections.thruster();
        return thrust == null || !pass.telemetry().firesAt(index)
                ? 0
                : THRUST_ERROR
                        * IntStream.range(0, 3)
                                .mapToDouble(axis -> thrust.axis(axis).get(index)
                                        * signal.channels()
                                                .get(axis)
                                                .dragWeight()
                                                .get(index))
                                .sum();
    }
}
