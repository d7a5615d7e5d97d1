package dragpass.screening;

import dragpass.api.Internal;
import dragpass.bias.Signal;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.telemetry.Telemetry;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A stretch in which one axis gave no true reading.
 *
 * @param spanS from the first sample's centre to the last one's
 * @param side 1 if it is saturated at its upper limit, -1 at its lower, and otherwise 0
 */
@Internal
public record Frozen(Signal.Mark kind, int axis, Range spanS, int side) {
    /** The angular acceleration is a slope over this many samples each way, which stale rates spoil. */
    private static final int SLOPE_REACH = 3;

    /** Looks at the readings as they were written, because any correction or mean hides that they repeat. */
    public static List<Frozen> in(Telemetry telemetry) {
        Samples timeS = telemetry.timeS();
        List<Repeats> axes = IntStream.range(0, 3)
                .mapToObj(axis -> new Repeats(telemetry.accelerationMS2().axis(axis)))
                .toList();
        List<Frozen> found = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            Repeats own = axes.get(axis);
            List<Repeats> others =
                    axes.stream().filter(other -> !other.equals(own)).toList();
            BitSet frozen = new BitSet();
            for (Repeats.Run run : own.runs()) {
                boolean zeros = own.values().get(run.first()) == 0;
                boolean fired = telemetry.firesAt(Math.min(run.last() + 1, timeS.size() - 1));
                boolean atALimit = own.isExtreme(run)
                        && others.stream().noneMatch(other -> other.repeatsThrough(run) && !other.isExtreme(run));
                if ((zeros || !atALimit)
                        && (own.isBeyondChance(run, others, zeros) || (!fired && own.endsInAJump(run)))) {
                    // The first of a stale run is a true reading.
                    int first = zeros ? run.first() : run.first() + 1;
                    frozen.set(first, run.last() + 1);
                    double marginS = ratesStop(telemetry, run) ? SLOPE_REACH * Math.max(1, telemetry.intervalS()) : 0;
                    found.add(new Frozen(
                            zeros ? Signal.Mark.DROPOUT : Signal.Mark.STALE,
                            axis,
                            new Range(timeS.get(first) - marginS, timeS.get(run.last()) + marginS),
                            0));
                }
            }
            Samples live = frozen.isEmpty() ? own.values() : own.values().where(i -> !frozen.get(i));
            for (int side : new int[] {-1, 1}) {
                for (Range spanS : Saturation.stretchesS(telemetry, live, side, own.isCoarse())) {
                    found.add(new Frozen(Signal.Mark.SATURATED, axis, spanS, side));
                }
            }
        }
        return found;
    }

    private static boolean ratesStop(Telemetry telemetry, Repeats.Run run) {
        Vectors rates = telemetry.ratesRadS();
        int middle = (run.first() + run.last()) / 2;
        return rates != null && rates.get(middle).equals(rates.get(middle + 1));
    }

    /** The samples of a grid, which may be coarser than the readings, that hold any of this stretch. */
    public int[] samples(Samples timeS, double intervalS) {
        return timeS.indicesWithin(new Range(spanS.from() - intervalS / 2, spanS.to() + intervalS / 2));
    }
}
