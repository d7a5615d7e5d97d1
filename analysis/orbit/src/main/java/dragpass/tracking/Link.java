package dragpass.tracking;

/**
 * The way of a signal, up from one station and down to the same or another. One-way, its transmitter is empty.
 *
 * @param turnaround the spacecraft's ratio of downlink to uplink frequency; 0 where the data do not need it
 */
public record Link(String transmitter, String receiver, double turnaround, double uplinkDelayS, double downlinkDelayS) {
    static Link oneWay(String receiver, double downlinkDelayS) {
        return new Link("", receiver, 0, 0, downlinkDelayS);
    }

    public boolean isOneWay() {
        return transmitter.isEmpty();
    }

    public boolean isThreeWay() {
        return !isOneWay() && !transmitter.equals(receiver);
    }

    public String label() {
        return isThreeWay() ? transmitter + " to " + receiver : receiver;
    }
}
