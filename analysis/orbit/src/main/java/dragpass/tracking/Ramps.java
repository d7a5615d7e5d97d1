package dragpass.tracking;

import java.util.Map;
import java.util.TreeMap;

/** The frequency that one station transmitted, as straight pieces against TT. */
final class Ramps {
    /** Times rounded in a file leave slivers between ramps. */
    private static final double JOIN_S = 1e-3;

    private record Ramp(double startS, double endS, double startHz, double rateHzS) {}

    private final TreeMap<Double, Ramp> ramps = new TreeMap<>();

    /** A ramp lasts until its end, or until a later one starts. */
    void add(double startS, double endS, double startHz, double rateHzS) {
        if (endS > startS) {
            ramps.merge(
                    startS,
                    new Ramp(startS, endS, startHz, rateHzS),
                    (old, added) -> old.endS() > added.endS() ? old : added);
        }
    }

    /** NaN before the first ramp. */
    double frequencyHz(double ttS) {
        Map.Entry<Double, Ramp> entry = ramps.floorEntry(ttS);
        return entry == null
                ? Double.NaN
                : entry.getValue().startHz() + entry.getValue().rateHzS() * (ttS - entry.getKey());
    }

    /** The cycles sent beyond those of a steady frequency, between two times after an origin. NaN where the ramps have a gap. */
    double excessCycles(double steadyHz, double originS, double fromS, double toS) {
        Map.Entry<Double, Ramp> entry = ramps.floorEntry(originS + fromS);
        double cycles = 0;
        double atS = fromS;
        while (entry != null) {
            Ramp ramp = entry.getValue();
            entry = ramps.higherEntry(ramp.startS());
            double untilS = entry == null ? toS : Math.min(toS, entry.getKey() - originS);
            if (untilS > ramp.endS() - originS + JOIN_S) {
                break;
            }
            cycles += (untilS - atS)
                    * (ramp.startHz() - steadyHz + ramp.rateHzS() * ((atS + untilS) / 2 - (ramp.startS() - originS)));
            if (untilS >= toS) {
                return cycles;
            }
            atS = untilS;
        }
        return Double.NaN;
    }

    boolean isEmpty() {
        return ramps.isEmpty();
    }
}
