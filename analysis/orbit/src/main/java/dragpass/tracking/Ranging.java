package dragpass.tracking;

/**
 * One range, at its time of reception.
 *
 * @param value in range units; where there are none, half the round trip in metres
 * @param modulus in the same unit, or 0
 * @param unitsPerCycle range units to a cycle of the uplink, or 0
 */
public record Ranging(Link link, double ttS, double value, double modulus, double unitsPerCycle) {}
