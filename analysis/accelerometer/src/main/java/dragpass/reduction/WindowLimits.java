package dragpass.reduction;

import dragpass.bias.Bias;
import dragpass.files.InputException;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.telemetry.Leg;
import dragpass.telemetry.Track;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps a bias window inside the data and on its own side of periapsis, so that the two can never cross. */
public final class WindowLimits {
    private WindowLimits() {}

    /**
     * The nearest allowed window to the one wanted. A window that is moved whole keeps its length; otherwise the edge
     * that stayed put holds.
     *
     * @param before the window that is being changed, if there is one
     * @return nothing if the leg has too few samples for a window
     */
    public static Optional<Range> nearest(Reducer reducer, Leg leg, @Nullable Range before, Range wanted) {
        double leastS = Bias.FEWEST_SAMPLES * reducer.pass().intervalS();
        return leg.spanS(reducer.pass().timeS())
                .filter(side -> side.length() >= leastS)
                .map(side -> {
                    if (before != null
                            && Math.abs(before.length() - wanted.length()) < 1e-6
                            && wanted.length() <= side.length()) {
                        double from = Math.max(side.from(), Math.min(wanted.from(), side.to() - wanted.length()));
                        return new Range(from, Math.min(side.to(), from + wanted.length()));
                    }
                    double from = side.clamp(wanted.from());
                    double to = side.clamp(wanted.to());
                    if (to - from >= leastS) {
                        return new Range(from, to);
                    }
                    double start = before != null && wanted.to() == before.to() ? to - leastS : from;
                    start = Math.max(side.from(), Math.min(start, side.to() - leastS));
                    return new Range(start, start + leastS);
                });
    }

    /**
     * Checks a window that was typed, which should be refused rather than moved.
     *
     * @return the window, cut to the data where it runs past their end
     * @throws InputException if it is on the wrong side of periapsis, or holds too few samples
     */
    public static Range require(Reducer reducer, Leg leg, Range wanted) {
        Samples timeS = reducer.pass().timeS();
        String subject = "The " + leg.label() + " window of " + reducer.pass().name() + ", " + describe(wanted) + ", ";
        if (leg == Leg.INBOUND ? wanted.to() > 0 : wanted.from() < 0) {
            throw new InputException(subject + "must lie " + (leg == Leg.INBOUND ? "before" : "after") + " periapsis.");
        }
        Range record = new Range(timeS.first(), timeS.last());
        if (timeS.indices(i -> wanted.contains(timeS.get(i))).length < Bias.FEWEST_SAMPLES) {
            throw new InputException(subject + "holds fewer than " + Bias.FEWEST_SAMPLES
                    + " samples. The data run from " + describe(record) + ".");
        }
        return new Range(record.clamp(wanted.from()), record.clamp(wanted.to()));
    }

    /** The window of another pass that has the same times, or the same altitudes, if that pass has samples there. */
    public static Optional<Range> carried(Reducer from, Reducer to, Leg leg, Range windowS, boolean byAltitude) {
        Track source = from.geometry().track();
        Track target = to.geometry().track();
        Samples sourceKm =
                source.altitudeKm().where(i -> windowS.contains(source.timeS().get(i)));
        Optional<Range> side = leg.spanS(target.timeS());
        double lowestKm = sourceKm.min();
        double highestKm = sourceKm.max();
        Samples insideS = target.timeS()
                .where(i -> side.isPresent()
                        && side.get().contains(target.timeS().get(i))
                        && (byAltitude
                                ? target.altitudeKm().get(i) >= lowestKm
                                        && target.altitudeKm().get(i) <= highestKm
                                : windowS.contains(target.timeS().get(i))));
        if (insideS.finite().count() < Bias.FEWEST_SAMPLES) {
            return Optional.empty();
        }
        return Optional.of(byAltitude ? new Range(insideS.min(), insideS.max()) : require(to, leg, windowS));
    }

    private static String describe(Range rangeS) {
        return Words.range(rangeS, 1) + " s";
    }
}
