package dragpass.vortex;

import dragpass.fit.Mapping;
import dragpass.numeric.Samples;
import dragpass.telemetry.Track;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Splits a track into a quiet stretch that holds its point nearest the pole, and rough air on one or both sides, by
 * maximum likelihood. The instrument's noise is part of each variance, so a track that fades into it shows no edge.
 */
final class EdgeSearch {
    /** The RMS variabilities that are tried: 0.5% to 45%, in steps of √2. */
    private static final Samples LEVELS = Samples.generate(14, k -> 0.005 * Math.pow(2, k / 2.0));

    private static final double LOWEST_LATITUDE_DEG = 50;

    /** The gain in log likelihood that an edge must bring. Neighbouring bins are correlated, so chance alone gives several. */
    private static final double LEAST_GAIN = 11;

    /** And the gain over {@link Packets}, which can follow much of a true edge too. */
    private static final double LEAST_GAIN_OVER_PACKETS = 11;

    private static final double LEAST_CONTRAST = 3;
    private static final double LEAST_OUTSIDE_RMS = 0.04;

    /** Waves that beat against each other fall quiet for a while; the vortex stays quiet for longer. */
    private static final int FEWEST_QUIET_BINS = 10;

    private static final int FEWEST_ROUGH_BINS = 5;

    /** An edge within a longer gap could be anywhere in it. */
    private static final double LONGEST_GAP_S = 4 * Ripples.BIN_S;

    private final Track track;
    private final Ripples ripples;
    private final Samples timeS;
    private final Samples polewardDeg;
    private final int bins;

    /** For each level, the running sum of minus the log likelihood. */
    private final double[][] cost;

    private EdgeSearch(Track track, Ripples ripples) {
        this.track = track;
        this.ripples = ripples;
        timeS = ripples.timeS();
        bins = timeS.size();
        polewardDeg = timeS.map(atS -> Math.abs(track.timeS().interpolate(track.latitudeDeg(), atS)));
        cost = new double[LEVELS.size()][bins + 1];
        for (int level = 0; level < LEVELS.size(); level++) {
            for (int k = 0; k < bins; k++) {
                double variance = LEVELS.get(level) * LEVELS.get(level)
                        + ripples.noise().get(k) * ripples.noise().get(k);
                cost[level][k + 1] = cost[level][k]
                        + (Math.log(variance)
                                        + ripples.deviation().get(k)
                                                * ripples.deviation().get(k)
                                                / variance)
                                / 2;
            }
        }
    }

    static List<Edge> in(Mapping mapping) {
        if (!(mapping.track().latitudeDeg().map(Math::abs).max() > LOWEST_LATITUDE_DEG)) {
            return List.of();
        }
        Ripples ripples = Ripples.of(mapping);
        return ripples.timeS().size() < FEWEST_QUIET_BINS + FEWEST_ROUGH_BINS
                ? List.of()
                : new EdgeSearch(mapping.track(), ripples).edges();
    }

    private List<Edge> edges() {
        int top =
                IntStream.range(0, bins).reduce(0, (best, k) -> polewardDeg.get(k) > polewardDeg.get(best) ? k : best);
        double least = Double.POSITIVE_INFINITY;
        int from = 0;
        int to = bins;
        for (int quiet = 0; quiet < LEVELS.size(); quiet++) {
            for (int rough = quiet + 2; rough < LEVELS.size(); rough++) {
                // With the two levels fixed, the two ends of the quiet stretch do not depend on each other.
                int start = cheapestCut(rough, quiet, 0, top);
                int end = cheapestCut(quiet, rough, top + 1, bins);
                double total = cost(rough, 0, start) + cost(quiet, start, end) + cost(rough, end, bins);
                if (total < least) {
                    least = total;
                    from = start;
                    to = end;
                }
            }
        }
        if (to - from < FEWEST_QUIET_BINS) {
            return List.of();
        }
        List<Edge> edges = Stream.of(edge(from, to, true), edge(from, to, false))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(edge -> edge.place().altitudeKm()))
                .toList();
        Samples altitudeKm = timeS.map(atS -> track.timeS().interpolate(track.altitudeKm(), atS));
        double middleS = timeS.get((from + to) / 2);
        IntPredicate quiet =
                k -> edges.stream().allMatch(edge -> (timeS.get(k) > edge.timeS()) == (middleS > edge.timeS()));
        return edges.isEmpty() || Packets.gainOfStep(ripples, altitudeKm, quiet) < LEAST_GAIN_OVER_PACKETS
                ? List.of()
                : edges;
    }

    private int cheapestCut(int before, int after, int first, int last) {
        int best = first;
        for (int cut = first + 1; cut <= last; cut++) {
            if (cost[before][cut] - cost[after][cut] < cost[before][best] - cost[after][best]) {
                best = cut;
            }
        }
        return best;
    }

    private Optional<Edge> edge(int quietFrom, int quietTo, boolean entering) {
        int roughFrom = entering ? 0 : quietTo;
        int roughTo = entering ? quietFrom : bins;
        if (roughTo - roughFrom < FEWEST_ROUGH_BINS) {
            return Optional.empty();
        }
        int quiet = likeliestLevel(quietFrom, quietTo);
        int rough = likeliestLevel(roughFrom, roughTo);
        int from = Math.min(quietFrom, roughFrom);
        int to = Math.max(quietTo, roughTo);
        double gain = cost(likeliestLevel(from, to), from, to)
                - cost(quiet, quietFrom, quietTo)
                - cost(rough, roughFrom, roughTo);
        int cut = entering ? quietFrom : quietTo;
        // A bin feels rough air as soon as its neighbour is in it, so the cut lies inside the vortex by about half the
        // lag.
        double atS = (timeS.get(cut - 1) + timeS.get(cut)) / 2 + (entering ? -0.5 : 0.5) * Ripples.LAG_S;
        int sample = track.timeS().nearestIndex(atS);
        boolean real = gain >= LEAST_GAIN
                && LEVELS.get(rough) >= Math.max(LEAST_OUTSIDE_RMS, LEAST_CONTRAST * LEVELS.get(quiet))
                && timeS.get(cut) - timeS.get(cut - 1) <= LONGEST_GAP_S
                && polewardDeg.get(cut) >= LOWEST_LATITUDE_DEG;
        return real
                ? Optional.of(new Edge(
                        track.timeS().get(sample),
                        track.place(sample),
                        track.localTimeH().get(sample),
                        LEVELS.get(quiet),
                        LEVELS.get(rough)))
                : Optional.empty();
    }

    private int likeliestLevel(int from, int to) {
        return IntStream.range(0, LEVELS.size())
                .reduce(0, (best, level) -> cost(level, from, to) < cost(best, from, to) ? level : best);
    }

    private double cost(int level, int from, int to) {
        return cost[level][to] - cost[level][from];
    }
}
