package dragpass.campaign;

import dragpass.api.Internal;
import dragpass.numeric.Samples;
import dragpass.study.Outcome;
import dragpass.time.Epoch;
import dragpass.vortex.CommonEdge;
import dragpass.vortex.RoughnessByLatitude;
import dragpass.vortex.Transect;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/**
 * The vortex boundary that the passes round one UTC day show together.
 *
 * @param date in days from 1970-01-01
 * @param outcomes those passes, in order of time
 */
@Internal
public record VortexDay(long date, List<Outcome> outcomes, CommonEdge edge) {
    /** Enough for the Odyssey paper's contrast of 21% against 13% to stand out. */
    private static final int FEWEST_PASSES = 32;

    private static final double SPAN_DAYS = 3;
    private static final double LONGEST_GAP_DAYS = 5;

    public VortexDay {
        outcomes = List.copyOf(outcomes);
    }

    /** One for each day that holds a pass. Takes passes in order of time. */
    static SortedMap<Long, VortexDay> daily(List<Sounding> soundings) {
        SortedMap<Long, VortexDay> days = new TreeMap<>();
        new Neighbourhoods(soundings, FEWEST_PASSES, LONGEST_GAP_DAYS)
                .daily(SPAN_DAYS)
                .forEach((date, near) -> {
                    List<Outcome> outcomes =
                            near.stream().map(Sounding::outcome).toList();
                    days.put(date, new VortexDay(date, outcomes, CommonEdge.of(transects(outcomes))));
                });
        return days;
    }

    /** Of these days, the one nearest to a moment in UTC days. */
    public static Optional<VortexDay> nearest(List<VortexDay> days, double moment) {
        return days.stream().min(Comparator.comparingDouble(each -> Math.abs(each.day() - moment)));
    }

    /** What the boundary rests on. */
    public RoughnessByLatitude roughness() {
        return RoughnessByLatitude.of(transects(outcomes));
    }

    private static List<Transect> transects(List<Outcome> outcomes) {
        return outcomes.stream().map(outcome -> outcome.roughness().transect()).toList();
    }

    /** Noon, in UTC days from 1970-01-01. */
    public double day() {
        return date + 0.5;
    }

    public Epoch noon() {
        return Epoch.ofUtc(LocalDate.ofEpochDay(date), TimeUnit.HOURS.toNanos(12));
    }

    public int firstPass() {
        return outcomes.get(0).pass();
    }

    public int lastPass() {
        return outcomes.get(outcomes.size() - 1).pass();
    }

    /** The pass that stands for the day in a plot. */
    public int nearestPass() {
        return outcomes.get(Samples.from(
                                outcomes, outcome -> outcome.point().epoch().utcDays())
                        .nearestIndex(day()))
                .pass();
    }
}
