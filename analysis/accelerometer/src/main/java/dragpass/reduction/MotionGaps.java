package dragpass.reduction;

import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.telemetry.Gaps;
import dragpass.telemetry.Quaternions;
import dragpass.telemetry.RawPass;
import dragpass.telemetry.Telemetry;
import java.util.List;

/** Rates and attitude are often recorded less often than acceleration, and change slowly enough to be interpolated. */
final class MotionGaps {
    private static final double LONGEST_BRIDGE_S = 10;

    private MotionGaps() {}

    static RawPass bridged(RawPass pass) {
        Telemetry read = pass.telemetry();
        if (!remainIn(read)) {
            return pass;
        }
        Samples timeS = read.timeS();
        Vectors rates = read.ratesRadS();
        Quaternions attitude = read.attitude();
        return pass.withTelemetry(new Telemetry(
                timeS,
                read.intervalS(),
                read.accelerationMS2(),
                rates == null ? null : Vectors.byAxis(axis -> bridged(timeS, rates.axis(axis))),
                attitude == null ? null : bridged(timeS, attitude),
                read.thrusterOnS(),
                read.sensorTemperatureC()));
    }

    /** Whether some sample lacks the rates or the attitude that others have. */
    static boolean remainIn(Telemetry telemetry) {
        Vectors rates = telemetry.ratesRadS();
        Quaternions attitude = telemetry.attitude();
        return (rates != null && Double.isNaN(sum(rates.x()) + sum(rates.y()) + sum(rates.z())))
                || (attitude != null && Double.isNaN(sum(attitude.w())));
    }

    private static double sum(Samples values) {
        double sum = 0;
        for (int i = 0; i < values.size(); i++) {
            sum += values.get(i);
        }
        return sum;
    }

    private static Quaternions bridged(Samples timeS, Quaternions attitude) {
        List<Samples> whole = Quaternions.continuous(
                        List.of(attitude.w(), attitude.x(), attitude.y(), attitude.z()),
                        row -> !Double.isNaN(attitude.w().get(row)))
                .stream()
                .map(part -> bridged(timeS, part))
                .toList();
        return new Quaternions(whole.get(0), whole.get(1), whole.get(2), whole.get(3));
    }

    private static Samples bridged(Samples timeS, Samples values) {
        return Gaps.bridged(timeS, values, timeS, LONGEST_BRIDGE_S, LONGEST_BRIDGE_S / 2);
    }
}
