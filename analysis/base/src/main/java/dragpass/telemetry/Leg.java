package dragpass.telemetry;

import dragpass.numeric.Range;
import dragpass.numeric.Samples;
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
        double[] altitudes = altitudeKm.view();
        int lowest = 0;
        double lowestKm = Double.NaN;
        for (int i = 0; i < altitudes.length; i++) {
            if (altitudes[i] < lowestKm || Double.isNaN(lowestKm)) {
                lowest = i;
                lowestKm = altitudes[i];
            }
        }
        int step = this == INBOUND ? -1 : 1;
        int[] outward = new int[this == INBOUND ? lowest + 1 : altitudes.length - lowest];
        for (int k = 0; k < outward.length; k++) {
            outward[k] = lowest + step * k;
        }
        return outward;
    }
}
