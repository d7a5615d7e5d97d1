package dragpass.table;

import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Samples;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;

/** What the ascending times of a pass must satisfy, and what they imply. */
public final class Sampling {
    private static final int FEWEST_SAMPLES = 5;

    private Sampling() {}

    /** The usual spacing. Steps near the median are averaged, because rounded time tags make each a little off. */
    public static double intervalS(Samples timeS) {
        double[] steps = new double[timeS.size() - 1];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = timeS.get(i + 1) - timeS.get(i);
        }
        Arrays.sort(steps);
        double median = steps[(steps.length - 1) / 2];
        double sum = 0;
        int count = 0;
        for (double step : steps) {
            if (Math.abs(step - median) <= 0.25 * median) {
                sum += step;
                count++;
            }
        }
        return Math.max(1e-9, Math.rint(1e9 * sum / count) / 1e9);
    }

    /**
     * Refuses a record that is too short to use, or that lies wholly before or after time 0.
     *
     * @param periapsis how the message should name time 0
     */
    public static void requirePeriapsis(Path file, Samples timeS, Supplier<String> periapsis) {
        if (timeS.size() < FEWEST_SAMPLES) {
            throw new InputException(
                    file,
                    "has too few rows for a pass: " + timeS.size() + ", where at least " + FEWEST_SAMPLES
                            + " are needed");
        }
        if (timeS.first() > 0 || timeS.last() < 0) {
            throw new InputException(
                    file,
                    "does not contain its periapsis: its times run from " + Digits.signed(timeS.first(), 0) + " to "
                            + Digits.signed(timeS.last(), 0) + " s from " + periapsis.get());
        }
    }
}
