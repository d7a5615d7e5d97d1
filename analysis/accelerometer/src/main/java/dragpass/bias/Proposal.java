package dragpass.bias;

import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.telemetry.Leg;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The automatic bias windows: each runs from its end of the record inward for as long as the air stays negligible.
 *
 * @param airLevels the drag expected at each sample, in noise levels; meant for the wings only
 */
public record Proposal(Windows windows, Samples airLevels) {
    /** The air at a window's inner edge, in noise levels. Averaged over a window it is a small part of the bias error. */
    private static final double EDGE_LEVEL = 0.15;
    /** With more air than this in the shortest window, a constant from the other leg errs less than a line would. */
    private static final double LAST_RESORT_LEVEL = 1;
    /** The mean air in a window, in noise levels, from which it rivals the statistical error of the bias. */
    private static final double TOO_MUCH_AIR = 0.25;
    /** Less than this fixes the level too poorly for a slope. */
    public static final double SHORTEST_WINDOW_S = 30;

    public static Proposal of(Signal signal, Samples altitudeKm) {
        // The first bias comes from the higher end alone, because the other may stop inside the atmosphere.
        Leg higher = altitudeKm.first() >= altitudeKm.last() ? Leg.INBOUND : Leg.OUTBOUND;
        Windows seed = Windows.NONE.with(higher, end(higher, signal));
        Air air = Air.on(higher, Air.levels(signal, altitudeKm, seed), altitudeKm);
        if (air.at(Math.min(altitudeKm.first(), altitudeKm.last())) < LAST_RESORT_LEVEL) {
            seed = seed.with(higher.other(), end(higher.other(), signal));
        }
        Proposal first = from(signal, altitudeKm, seed);
        return first.windows().count() == 0 ? first : from(signal, altitudeKm, first.windows());
    }

    private static Proposal from(Signal signal, Samples altitudeKm, Windows trial) {
        Samples measured = Air.levels(signal, altitudeKm, trial);
        Air inbound = Air.on(Leg.INBOUND, measured, altitudeKm);
        Air outbound = Air.on(Leg.OUTBOUND, measured, altitudeKm);
        Samples levels = Samples.generate(
                altitudeKm.size(), i -> (signal.timeS().get(i) < 0 ? inbound : outbound).at(altitudeKm.get(i)));
        return new Proposal(
                new Windows(window(Leg.INBOUND, signal, levels), window(Leg.OUTBOUND, signal, levels)), levels);
    }

    private static @Nullable Range window(Leg leg, Signal signal, Samples levels) {
        Range shortest = end(leg, signal);
        if (shortest == null || !(meanLevel(signal.timeS(), levels, shortest) <= LAST_RESORT_LEVEL)) {
            return null;
        }
        Range side = leg.spanS(signal.timeS()).orElseThrow();
        double[] timeS = signal.timeS().view();
        double[] air = levels.view();
        double fromS = shortest.from();
        double toS = shortest.to();
        for (int i = 0; i < timeS.length; i++) {
            if (air[i] <= EDGE_LEVEL && side.contains(timeS[i])) {
                fromS = timeS[i] < fromS ? timeS[i] : fromS;
                toS = timeS[i] > toS ? timeS[i] : toS;
            }
        }
        return new Range(fromS, toS);
    }

    /** The outermost stretch of a leg that holds a shortest window's worth of usable samples. */
    private static @Nullable Range end(Leg leg, Signal signal) {
        Range side = leg.spanS(signal.timeS()).orElse(null);
        int[] usable = signal.usable(signal.mainChannel(), side);
        int needed = Math.max(Bias.FEWEST_SAMPLES, (int) Math.round(SHORTEST_WINDOW_S / signal.intervalS()));
        if (side == null || usable.length < needed) {
            return null;
        }
        return leg == Leg.INBOUND
                ? new Range(side.from(), signal.timeS().get(usable[needed - 1]))
                : new Range(signal.timeS().get(usable[usable.length - needed]), side.to());
    }

    public boolean reachesAir(Samples timeS, Range rangeS) {
        return excessAir(timeS, rangeS) > 0;
    }

    /**
     * How far the bias at each sample may be off, in noise levels, for air that the record is too short to keep out of
     * its windows. Air that the analyst lets in is not counted, so that the numbers show what that choice does.
     */
    public Optional<Samples> airError(Samples timeS, Windows used) {
        Range inboundS = used.inboundS();
        Range outboundS = used.outboundS();
        double inbound = unavoidableAir(timeS, inboundS, windows.inboundS());
        double outbound = unavoidableAir(timeS, outboundS, windows.outboundS());
        if (!(inbound + outbound > 0)) {
            return Optional.empty();
        }
        return Optional.of(
                inboundS == null || outboundS == null
                        ? Samples.constant(timeS.size(), inbound + outbound)
                        : timeS.map(atS -> inbound
                                + (outbound - inbound)
                                        * (atS - inboundS.middle())
                                        / (outboundS.middle() - inboundS.middle())));
    }

    private double unavoidableAir(Samples timeS, @Nullable Range usedS, @Nullable Range automaticS) {
        return Math.min(excessAir(timeS, usedS), automaticS == null ? LAST_RESORT_LEVEL : excessAir(timeS, automaticS));
    }

    private double excessAir(Samples timeS, @Nullable Range rangeS) {
        double level = rangeS == null ? 0 : meanLevel(timeS, airLevels, rangeS);
        return level > TOO_MUCH_AIR ? Math.min(level, LAST_RESORT_LEVEL) : 0;
    }

    private static double meanLevel(Samples timeS, Samples levels, Range rangeS) {
        return levels.select(timeS.indicesWithin(rangeS)).mean();
    }
}
