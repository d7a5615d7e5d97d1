package dragpass.exosphere;

import dragpass.arcs.ArcSeries;
import dragpass.energy.DragPath;
import dragpass.numeric.Samples;
import dragpass.reduction.PassResult;
import dragpass.study.Outcome;
import dragpass.study.Subject;
import dragpass.telemetry.DensityPoint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A density series, with what is known of the orbits behind it.
 *
 * @param paths by pass, for those whose orbit is known
 * @param ofArcs whether the rows are orbit fits, whose scale heights were assumed and not measured
 */
record Series(List<DensityPoint> points, Map<Integer, DragPath> paths, boolean ofArcs) {

    static Series of(Subject subject) {
        List<DensityPoint> fitted = ArcSeries.of(subject);
        if (!fitted.isEmpty()) {
            return new Series(fitted, Map.of(), true);
        }
        List<Outcome> kept = subject.study().kept();
        Map<Integer, DragPath> paths = new HashMap<>();
        for (Outcome outcome : kept) {
            PassResult result = outcome.result();
            if (result != null && result.tracked() != null) {
                paths.put(outcome.pass(), result.tracked().path());
            }
        }
        return new Series(kept.stream().map(Outcome::point).toList(), paths, false);
    }

    /** A scale height that has no sigma and is the same in every row is somebody's assumption. */
    boolean measuresScaleHeights() {
        return !ofArcs
                && (points.stream().anyMatch(point -> point.scaleHeightKm().sigma() > 0)
                        || Samples.from(points, point -> point.scaleHeightKm().value())
                                        .finite()
                                        .distinct()
                                        .count()
                                > 1);
    }
}
