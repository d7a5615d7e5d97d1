package dragpass.calibration;

import dragpass.api.Internal;
import dragpass.numeric.Estimate;
import dragpass.numeric.LocalFit;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.telemetry.Telemetry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A pulse or a burn, and the thrust that the accelerometer shows in it.
 *
 * @param first its first sample
 * @param firedS the time that the thrusters were on
 * @param thrustMS2 on each axis; unknown where too few samples are sound
 */
@Internal
public record Firing(int first, int last, double firedS, List<Estimate> thrustMS2) {
    private static final int LONGEST_LULL = 3;
    /** The samples on each side that give the background: few follow rough air, and more have less noise. */
    private static final int[] MARGINS = {6, 15, 40};

    private static final double LONG_S = 2;

    /**
     * Measures each firing of a pass.
     *
     * @param accelerationMS2 with the thrust still in it, and NaN where a reading is not sound
     */
    public static List<Firing> in(Telemetry telemetry, Vectors accelerationMS2) {
        int[] firing = telemetry.timeS().indices(telemetry::firesAt);
        List<Firing> found = new ArrayList<>();
        Samples noiseMS2 =
                Samples.generate(3, axis -> firing.length == 0 ? 0 : LocalFit.noise(accelerationMS2.axis(axis)));
        int start = 0;
        for (int k = 1; k <= firing.length; k++) {
            if (k == firing.length || firing[k] - firing[k - 1] > LONGEST_LULL) {
                Firing bare = new Firing(
                        firing[start],
                        firing[k - 1],
                        Arrays.stream(firing, start, k)
                                        .mapToDouble(i -> duty(telemetry, i))
                                        .sum()
                                * telemetry.intervalS(),
                        List.of());
                found.add(new Firing(
                        bare.first,
                        bare.last,
                        bare.firedS,
                        Axes.each(axis -> bare.measure(telemetry, accelerationMS2.axis(axis), noiseMS2.get(axis)))));
                start = k;
            }
        }
        return found;
    }

    /** The part of a sample in which the thrusters were on. */
    static double duty(Telemetry telemetry, int index) {
        return telemetry.firesAt(index)
                ? Objects.requireNonNull(telemetry.thrusterOnS()).get(index) / telemetry.intervalS()
                : 0;
    }

    /** Long enough to show a thrust of its own, which may differ from that of short pulses. */
    boolean isLong() {
        return firedS >= LONG_S;
    }

    private Estimate measure(Telemetry telemetry, Samples values, double noise) {
        Estimate best = Estimate.UNKNOWN;
        for (int k = 0; k < (isLong() ? MARGINS.length : 1); k++) {
            int[] near = Samples.filter(
                    values.indicesFrom(first - MARGINS[k], last + MARGINS[k]), i -> !Double.isNaN(values.get(i)));
            Estimate size = LocalFit.size(
                    telemetry.timeS().select(near).view(),
                    values.select(near).view(),
                    0,
                    Samples.generate(near.length, j -> duty(telemetry, near[j])).view(),
                    noise);
            best = size.sigma() > 0 && !(size.sigma() >= best.sigma()) ? size : best;
        }
        return best;
    }
}
