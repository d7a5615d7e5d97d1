package dragpass.orbit;

import dragpass.arcfile.ArcFile;
import dragpass.ephemeris.Tdb;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.time.Epoch;
import dragpass.tracking.Count;
import dragpass.tracking.Radio;
import dragpass.tracking.Tracking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Consecutive counts that are fitted as one point of up to a minute. Their residuals are averaged, not their values, so
 * that a wild count can be dropped from the middle.
 */
record DopplerPoint(List<Count> counts) {
    private static final double LENGTH_S = 60;
    private static final double JOIN_S = 1e-3;

    /** A count is wild beyond this many median deviations of its point, which is six sigmas of normal noise. */
    private static final double WILD_DEVIATIONS = 9;

    private static final int FEWEST_TO_EDIT = 5;

    /** The counts are of one link and in order. What is left of a run after its last whole point is dropped if it is under half of one. */
    static List<DopplerPoint> of(List<Count> counts) {
        List<DopplerPoint> points = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= counts.size(); next++) {
            DopplerPoint point = new DopplerPoint(counts.subList(first, next));
            if (next == counts.size()
                    || !joins(counts.get(next - 1), counts.get(next))
                    || point.lengthS() + counts.get(next).lengthS() > LENGTH_S + JOIN_S) {
                if (point.lengthS() >= LENGTH_S / 2 || first == 0 || !joins(counts.get(first - 1), counts.get(first))) {
                    points.add(point);
                }
                first = next;
            }
        }
        return points;
    }

    private static boolean joins(Count one, Count next) {
        return one.lengthS() > 0
                && one.lengthS() == next.lengthS()
                && Math.abs(next.ttS() - one.ttS() - one.lengthS()) < JOIN_S;
    }

    private double lengthS() {
        return counts.size() * counts.get(0).lengthS();
    }

    /** In TT at the receiver. */
    Range spanS() {
        return new Range(counts.get(0).ttS() - counts.get(0).halfS(), last().ttS() + last().halfS());
    }

    Count last() {
        return counts.get(counts.size() - 1);
    }

    /** Empty if the spacecraft is too low in the sky, or too near the limb of Mars. */
    Optional<Row> row(Radio radio, Tracking tracking, PhaseCentre antenna, ArcFile.Data weights, boolean editing) {
        Count first = counts.get(0);
        List<Radio.Trip> edges = IntStream.rangeClosed(0, counts.size())
                .mapToObj(k -> radio.trip(first.link(), first.ttS(), (2 * k - 1) * first.halfS(), antenna))
                .toList();
        Samples residualsMS = Samples.generate(
                counts.size(), k -> radio.residualMS(counts.get(k), edges.get(k), edges.get(k + 1), tracking, antenna));
        double medianMS = residualsMS.median();
        Samples deviationsMS = residualsMS.map(value -> Math.abs(value - medianMS));
        double limitMS = editing && counts.size() >= FEWEST_TO_EDIT
                ? Math.max(weights.dopplerSigmaMmS() / 1000, WILD_DEVIATIONS * deviationsMS.median())
                : Double.POSITIVE_INFINITY;
        List<Boolean> grazing = edges.stream().map(antenna::grazes).toList();
        IntPredicate kept = k -> k >= 0
                && k < counts.size()
                && deviationsMS.get(k) <= limitMS
                && !grazing.get(k)
                && !grazing.get(k + 1)
                && edges.get(k).elevationDeg() >= weights.leastElevationDeg();
        int[] used = residualsMS.indices(kept);
        if (used.length == 0) {
            return Optional.empty();
        }
        double spanS = 2 * first.halfS() * used.length;
        double[] partials = new double[antenna.parameters()];
        for (int k = 0; k < edges.size(); k++) {
            // The changes of range within a run of counts cancel, leaving its two ends.
            if (kept.test(k - 1) != kept.test(k)) {
                double[] edge = antenna.partials(
                        edges.get(k).bounceS(),
                        edges.get(k).outward().scalarMultiply((kept.test(k) ? -1000 : 1000) / spanS));
                Arrays.setAll(partials, column -> partials[column] + edge[column]);
            }
        }
        double sigmaMmS =
                weights.dopplerSigmaMmS() * (first.lengthS() > 0 ? Math.sqrt(Math.max(1, LENGTH_S / spanS)) : 1);
        double meanMmS = 1000 * residualsMS.select(used).finite().average().orElseThrow();
        return Optional.of(new Row(
                new Residual(
                        first.link().isOneWay() ? Measure.ONE_WAY : Measure.DOPPLER,
                        first.link().label(),
                        Tdb.of(Epoch.ofTtSeconds((first.ttS() + last().ttS()) / 2)),
                        meanMmS,
                        sigmaMmS,
                        true),
                Samples.of(partials)));
    }
}
