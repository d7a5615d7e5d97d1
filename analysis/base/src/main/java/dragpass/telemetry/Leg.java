package dragpass.telemetry;

import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The way down to periapsis, or the way up from it. */
public enum Leg {
    INBOUND,
    OUTBOUND;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Leg other() {
        return this == INBOUND ? OUTBOUND : INBOUND;
    }

    /** The part of a record on this side of periapsis, if it has any. */
    public Optional<Range> spanS(Samples timeS) {
        double from = this == INBOUND ? timeS.first() : Math.max(0, timeS.first());
        double to = this == INBOUND ? Math.min(0, timeS.last()) : timeS.last();
        return from < to ? Optional.of(new Range(from, to)) : Optional.empty();
    }

    /** This leg's samples, from the lowest one outward. */
    public int[] outward(Samples altitudeKm) {
        int lowest = 0;
        for (int i = 1; i < altitudeKm.size(); i++) {
            if (altitudeKm.get(i) < altitudeKm.get(lowest) || Double.isNaN(altitudeKm.get(lowest))) {
                lowest = i;
            }
        }
        int start = lowest;
        int[] outward = new int[this == INBOUND ? start + 1 : altitudeKm.size() - start];
        Arrays.setAll(outward, k -> this == INBOUND ? start - k : start + k);
        return outward;
    }
}
