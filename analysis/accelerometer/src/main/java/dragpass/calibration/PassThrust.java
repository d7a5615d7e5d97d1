package dragpass.calibration;

import dragpass.api.Internal;
import dragpass.bias.Signal;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.telemetry.Telemetry;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The thrust through one pass. Its short pulses share one value and one error, and each long burn has its own. */
@Internal
public final class PassThrust {
    private record Group(Samples duty, Thrust.Known thrust) {}

    private final int size;
    private final List<Group> groups;

    private PassThrust(int size, List<Group> groups) {
        this.size = size;
        this.groups = groups;
    }

    /** A thrust that the campaign has fitted is improved by the pass's own firings; a nominal one is taken as it is. */
    public static PassThrust of(Telemetry telemetry, List<Firing> firings, Thrust expected) {
        return new PassThrust(
                telemetry.timeS().size(),
                Stream.concat(
                                Stream.of(firings.stream()
                                        .filter(firing -> !firing.isLong())
                                        .toList()),
                                firings.stream().filter(Firing::isLong).map(List::of))
                        .filter(group -> !group.isEmpty())
                        .map(group -> new Group(
                                duty(telemetry, group),
                                expected.given(expected.meanOf(
                                        expected.passes() < ThrustFit.FEWEST_PASSES ? List.of() : group))))
                        .toList());
    }

    private static Samples duty(Telemetry telemetry, List<Firing> group) {
        double[] duty = new double[telemetry.timeS().size()];
        group.forEach(firing ->
                IntStream.rangeClosed(firing.first(), firing.last()).forEach(i -> duty[i] = Firing.duty(telemetry, i)));
        return Samples.of(duty);
    }

    public Vectors accelerationMS2() {
        return Vectors.byAxis(axis -> sum(thrust -> thrust.axesMS2().get(axis).value()));
    }

    public Samples sigmaMS2(int axis) {
        return sum(thrust -> thrust.sigmaMS2(axis));
    }

    /** How the drag moves for a one-sigma error of each group. */
    public List<Samples> dragErrorsMS2(Signal signal) {
        return groups.stream()
                .map(group -> Samples.generate(size, i -> {
                    double along = 0;
                    double across = 0;
                    for (int axis = 0; axis < 3 && group.duty().get(i) > 0; axis++) {
                        double weight = signal.channels().get(axis).dragWeight().get(i);
                        along += weight * group.thrust().alongMS2().get(axis);
                        across += Math.pow(
                                weight * group.thrust().axesMS2().get(axis).sigma(), 2);
                    }
                    return group.duty().get(i) * Math.sqrt(along * along + across);
                }))
                .toList();
    }

    private Samples sum(ToDoubleFunction<Thrust.Known> whileFiring) {
        Samples sum = Samples.constant(size, 0);
        for (Group group : groups) {
            sum = sum.plus(whileFiring.applyAsDouble(group.thrust()), group.duty());
        }
        return sum;
    }
}
