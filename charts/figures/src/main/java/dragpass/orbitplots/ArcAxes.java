package dragpass.orbitplots;

import dragpass.arcs.ArcFits;
import dragpass.arcs.ArcSeries;
import dragpass.ephemeris.Tdb;
import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.files.InputException;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.orbit.Solution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** What the figures across arcs share: the axis of dates, the caption, and a point for each arc. */
final class ArcAxes {
    private ArcAxes() {}

    /** The arcs that have converged, in order of time. */
    static List<Solution> converged(List<Solution> arcs) {
        return arcs.stream()
                .filter(Solution::converged)
                .sorted(Comparator.comparingDouble(arc -> arc.spanS().middle()))
                .toList();
    }

    static Layer points(
            String label, Ink ink, Layer.Symbol symbol, List<Solution> arcs, ToDoubleFunction<Solution> value) {
        Samples values = Samples.from(arcs, value);
        return new Layer.Points(
                Double.isNaN(values.max()) ? "" : label,
                ink,
                symbol,
                Samples.from(arcs, arc -> days(arc.spanS().middle())),
                values);
    }

    static List<ArcSeries.Entry> entries(ArcFits fits) {
        List<ArcSeries.Entry> entries = ArcSeries.entries(fits.solutions());
        if (entries.isEmpty()) {
            throw new InputException("No arc gives a density.");
        }
        return entries;
    }

    static Caption caption(String title, ArcFits fits, List<String> notes) {
        List<Solution> arcs = fits.solutions();
        List<String> all = new ArrayList<>(notes);
        long converged = arcs.stream().filter(Solution::converged).count();
        long warned = arcs.stream()
                .filter(arc -> arc.converged() && !arc.warnings().isEmpty())
                .count();
        if (converged < fits.files().size()) {
            all.add(converged + " of " + fits.files().size() + " arcs are fitted and converged");
        }
        if (warned > 0) {
            all.add(Words.count(warned, "arc has", "arcs have") + " warnings");
        }
        if (fits.joint().filter(joint -> !joint.converged()).isPresent()) {
            all.add("No joint solution: fitted alone");
        }
        return new Caption(title, all, arcs.stream().anyMatch(Solution::simulated));
    }

    /** With room beside the first arc and the last. */
    static Axis dates(ArcFits fits) {
        Samples endsS = Samples.of(converged(fits.solutions()).stream()
                .flatMapToDouble(
                        arc -> DoubleStream.of(arc.spanS().from(), arc.spanS().to()))
                .toArray());
        if (endsS.size() == 0) {
            throw new InputException("No arc has converged.");
        }
        double marginS = 0.04 * (endsS.max() - endsS.min());
        return OrbitFigures.DATE.over(new Range(days(endsS.min() - marginS), days(endsS.max() + marginS)));
    }

    static Samples middles(List<ArcSeries.Entry> entries) {
        return Samples.from(entries, entry -> entry.interval().middle().utcDays());
    }

    static double days(double tdbS) {
        return Tdb.epoch(tdbS).utcDays();
    }
}
