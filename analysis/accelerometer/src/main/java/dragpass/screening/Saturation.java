package dragpass.screening;

import dragpass.numeric.LocalFit;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.telemetry.Telemetry;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;

/** Finds readings at the limit of the sensor's range. A true extreme is rarer than the values just inside it; a limit is not. */
final class Saturation {
    private static final int FEWEST_READINGS = 5;
    private static final int NEXT_LEVELS = 5;
    private static final double FALSE_ALARM = 1e-4;
    /** Without noise, the top count of a smooth peak lasts up to 2.4 times as long as the next, and 4 times the next five. */
    private static final double FLAT_TOP = 4;
    /** Between readings at the limit, those that noise pulled inside it are no fair sample either. */
    private static final double LONGEST_LULL_S = 10;

    private static final double NEAR_SIGMAS = 1.5;
    private static final int MEAN_SAMPLES = 5;
    private static final int END_SAMPLES = 30;

    private Saturation() {}

    /** At the upper limit if the side is 1, and at the lower if it is -1. */
    static List<Range> stretchesS(Telemetry telemetry, Samples readings, int side, boolean coarse) {
        double limit = side > 0 ? readings.max() : readings.min();
        int[] clipped = readings.indicesOf(limit);
        if (clipped.length < FEWEST_READINGS) {
            return List.of();
        }
        Samples inside = readings.map(value -> side * (limit - value));
        if (!isALimit(inside, clipped.length, coarse)) {
            return List.of();
        }
        double near = NEAR_SIGMAS * LocalFit.noise(inside.where(i -> inside.get(i) > 0));
        Samples timeS = telemetry.timeS();
        List<Range> stretchesS = new ArrayList<>();
        int first = 0;
        for (int k = 1; k <= clipped.length; k++) {
            if (k == clipped.length
                    || timeS.get(clipped[k]) - timeS.get(clipped[k - 1])
                            > Math.max(LONGEST_LULL_S, telemetry.intervalS())) {
                stretchesS.add(new Range(
                        timeS.get(lastNear(inside, clipped[first], -1, near)),
                        timeS.get(lastNear(inside, clipped[k - 1], 1, near))));
                first = k;
            }
        }
        return stretchesS;
    }

    private static boolean isALimit(Samples inside, int atTheLimit, boolean coarse) {
        double[] others = inside.finite().filter(value -> value > 0).sorted().toArray();
        int count = 0;
        int levels = 0;
        while (count < others.length && (levels < NEXT_LEVELS || others[count] == others[count - 1])) {
            levels += count == 0 || others[count] != others[count - 1] ? 1 : 0;
            count++;
        }
        // In coarse counts the bias itself is an extreme, and the commonest value.
        if (levels < NEXT_LEVELS
                || (coarse && Math.min(end(inside, 0), end(inside, inside.size() - END_SAMPLES)) < others[count - 1])) {
            return false;
        }
        double usual = (double) count / levels;
        return 1
                        - new PoissonDistribution(null, coarse ? FLAT_TOP * usual : usual - 0.8, 1e-12, 10_000)
                                .cumulativeProbability(atTheLimit - 2)
                < FALSE_ALARM;
    }

    private static double end(Samples values, int first) {
        return values.select(IntStream.range(Math.max(0, first), Math.min(values.size(), first + END_SAMPLES))
                        .toArray())
                .median();
    }

    private static int lastNear(Samples inside, int from, int direction, double near) {
        int last = from;
        while (true) {
            int next = last + direction;
            int[] ahead = IntStream.range(0, MEAN_SAMPLES)
                    .map(k -> next + direction * k)
                    .filter(i -> i >= 0 && i < inside.size())
                    .toArray();
            if (!(inside.select(ahead).mean() < near)) {
                return last;
            }
            last = next;
        }
    }
}
