package dragpass.reduction;

import dragpass.files.InputException;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.telemetry.Quaternions;
import dragpass.telemetry.RawPass;
import dragpass.telemetry.Telemetry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Averages high-rate telemetry over whole seconds, as the missions did before they recovered density. */
final class OneSecond {
    private static final double FAST_INTERVAL_S = 0.75;

    /** The first sample of each kept second, and the one after its last. */
    private final List<int[]> seconds = new ArrayList<>();

    private OneSecond(Samples timeS, double intervalS) {

        double startS = timeS.first() - intervalS / 2;
        int first = 0;
        for (int i = 1; i <= timeS.size(); i++) {
            if (i == timeS.size() || Math.floor(timeS.get(i) - startS) > Math.floor(timeS.get(first) - startS)) {
                // A second that is mostly missing would be noisier than its sigma says, and off its time.
                if ((i - first + 1) * intervalS > 0.9) {
                    seconds.add(new int[] {first, i});
                }
                first = i;
            }
        }
    }

    static RawPass average(RawPass pass) {
        Telemetry fast = pass.telemetry();
        if (fast.intervalS() > FAST_INTERVAL_S) {
            return pass;
        }
        OneSecond bins = new OneSecond(fast.timeS(), fast.intervalS());
        if (bins.seconds.isEmpty()) {
            throw new InputException(pass.name() + ": the telemetry does not fill one second");
        }
        Vectors rates = fast.ratesRadS();
        Quaternions attitude = fast.attitude();
        Samples onS = fast.thrusterOnS();
        Samples temperatureC = fast.sensorTemperatureC();
        Telemetry slow = new Telemetry(
                bins.mean(fast.timeS()),
                1,
                Vectors.byAxis(axis -> bins.mean(fast.accelerationMS2().axis(axis))),
                rates == null ? null : Vectors.byAxis(axis -> bins.mean(rates.axis(axis))),
                attitude == null
                        ? null
                        : new Quaternions(
                                bins.middle(attitude.w()),
                                bins.middle(attitude.x()),
                                bins.middle(attitude.y()),
                                bins.middle(attitude.z())),
                onS == null ? null : bins.mean(onS).map(on -> on / fast.intervalS()),
                temperatureC == null ? null : bins.anyOf(temperatureC));
        return pass.withTelemetry(slow);
    }

    private Samples mean(Samples values) {
        return Samples.from(seconds, second -> {
            double[] known = IntStream.range(second[0], second[1])
                    .mapToDouble(values::get)
                    .filter(Double::isFinite)
                    .toArray();
            return known.length > 0.8 * (second[1] - second[0])
                    ? Arrays.stream(known).average().orElseThrow()
                    : Double.NaN;
        });
    }

    /** Quaternions may change sign from row to row, so they are picked rather than averaged. */
    private Samples middle(Samples values) {
        return Samples.from(seconds, second -> values.get((second[0] + second[1]) / 2));
    }

    /** Housekeeping is recorded in few of the rows. */
    private Samples anyOf(Samples values) {
        return Samples.from(
                seconds,
                second -> values.select(IntStream.range(second[0], second[1]).toArray())
                        .mean());
    }
}
