package dragpass.bias;

import dragpass.numeric.Range;
import dragpass.telemetry.Leg;
import org.jspecify.annotations.Nullable;

/** The two quiet stretches that fix the bias, in seconds from periapsis. Null where a leg has none. */
public record Windows(@Nullable Range inboundS, @Nullable Range outboundS) {
    public static final Windows NONE = new Windows(null, null);

    public @Nullable Range on(Leg leg) {
        return leg == Leg.INBOUND ? inboundS : outboundS;
    }

    public Windows with(Leg leg, @Nullable Range windowS) {
        return leg == Leg.INBOUND ? new Windows(windowS, outboundS) : new Windows(inboundS, windowS);
    }

    public boolean contains(double timeS) {
        return (inboundS != null && inboundS.contains(timeS)) || (outboundS != null && outboundS.contains(timeS));
    }

    public int count() {
        return (inboundS == null ? 0 : 1) + (outboundS == null ? 0 : 1);
    }
}
