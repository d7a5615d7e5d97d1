package dragpass.tracking;

/**
 * One range, at its time of reception.
 *
 * @param value in range units; where there are none, half the round trip in metres
 * @param modulus in the same unit, or 0
 * @param unitsPerCycle range units to a cycle of the uplink, or 0
 */
public record Ranging(Link link, double ttS, double value, double modulus, double unitsPerCycle) {
    /** DSN handbook 810-005, module 203: two cycles of S band, or of the S-band equivalent of a higher uplink. */
    static double unitsPerCycleAt(double uplinkHz) {
        return 221 / 2.0 / (uplinkHz < 4e9 ? 221 : uplinkHz < 15e9 ? 749 : 3599);
    }
}
