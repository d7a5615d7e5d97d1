package dragpass.tracking;

/**
 * One Doppler count.
 *
 * @param ttS its middle, at the receiver
 * @param lengthS 0 for an instantaneous value
 * @param value in Hz, the turnaround times the reference less the mean frequency received; without a reference, the one-way range rate in m/s
 * @param referenceHz at the level of the uplink, or 0
 */
public record Count(Link link, double ttS, double lengthS, double value, double referenceHz) {
    /** Half of the time over which it is modelled. */
    public double halfS() {
        return lengthS > 0 ? lengthS / 2 : 1;
    }
}
