package dragpass.calibration;

import dragpass.numeric.Samples;
import dragpass.telemetry.Gaps;
import dragpass.telemetry.Telemetry;
import java.util.Optional;

/** The sensor's temperature through a pass. */
final class Warming {
    /** A thermometer's last digit flickers faster than a sensor can warm. */
    private static final double MEAN_REACH_S = 10;

    private static final double LONGEST_GAP_S = 120;

    private Warming() {}

    /** In kelvin above the pass's mean, at every sample; nothing if it was not recorded throughout. */
    static Optional<Samples> of(Telemetry telemetry) {
        Samples read = telemetry.sensorTemperatureC();
        if (read == null) {
            return Optional.empty();
        }
        Samples timeS = telemetry.timeS();
        Samples whole = Gaps.bridged(timeS, read, timeS, LONGEST_GAP_S, LONGEST_GAP_S / 2);
        if (whole.finite().count() < whole.size()) {
            return Optional.empty();
        }
        double mean = whole.mean();
        int reach = (int) (MEAN_REACH_S / telemetry.intervalS());
        return Optional.of(Samples.generate(whole.size(), i -> {
            int even = Math.min(reach, Math.min(i, whole.size() - 1 - i));
            double sum = 0;
            for (int k = i - even; k <= i + even; k++) {
                sum += whole.get(k);
            }
            return sum / (2 * even + 1) - mean;
        }));
    }
}
