package dragpass.tracking;

/**
 * The way of a signal, up from one station and down to the same or another.
 *
 * @param turnaround the spacecraft's ratio of downlink to uplink frequency; 0 where the data do not need it
 */
public record Link(String transmitter, String receiver, double turnaround, double uplinkDelayS, double downlinkDelayS) {
    public boolean isThreeWay() {
        return !transmitter.equals(receiver);
    }

    public String label() {
        return isThreeWay() ? transmitter + " to " + receiver : receiver;
    }
}
