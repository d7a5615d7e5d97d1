package dragpass.telemetry;

import dragpass.numeric.Samples;
import dragpass.time.Epoch;
import java.util.Locale;

/** One flight through the atmosphere, as it was read. Time 0 is its periapsis. */
public sealed interface Pass permits RawPass, ProfilePass {
    int number();

    Epoch periapsis();

    /** Seconds from periapsis to the centre of each sample, ascending. */
    Samples timeS();

    /** The usual spacing of the samples. */
    double intervalS();

    /** The spacecraft's mass, or NaN where the source does not give it. */
    double massKg();

    /** Whether the data come from a simulation rather than from flight. */
    boolean simulated();

    /** Such as P076. */
    default String name() {
        return name(number());
    }

    static String name(int number) {
        String digits = Integer.toString(number);
        return number < 0
                ? String.format(Locale.ROOT, "P%03d", number)
                : "P" + "0".repeat(Math.max(0, 3 - digits.length())) + digits;
    }
}
