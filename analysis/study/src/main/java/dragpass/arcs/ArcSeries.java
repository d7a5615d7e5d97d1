package dragpass.arcs;

import dragpass.mars.Place;
import dragpass.numeric.Estimate;
import dragpass.orbit.DragInterval;
import dragpass.orbit.Solution;
import dragpass.study.Subject;
import dragpass.telemetry.DensityPoint;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The densities of fitted arcs, as one series. */
public final class ArcSeries {
    /** One drag interval, numbered from 1 in order of time. */
    public record Entry(int number, Solution arc, DragInterval interval) {
        /** Its longitude is unknown, since the planet turns under the orbit; so is its scale height, which was assumed. */
        DensityPoint point() {
            return new DensityPoint(
                    number,
                    interval.middle(),
                    new Place(interval.altitudeKm(), interval.lowest().latitudeDeg(), Double.NaN),
                    interval.localTimeH(),
                    interval.overallKgKm3(),
                    Estimate.UNKNOWN,
                    arc.simulated());
        }

        /** The density of the same arc in another solution, as a mean over this interval; NaN unless that covers it. */
        public double densityInKgKm3(List<Solution> others) {
            double sum = 0;
            double coveredS = 0;
            for (DragInterval other : others.stream()
                    .filter(solution -> solution.file().equals(arc.file()))
                    .flatMap(solution -> solution.intervals().stream())
                    .toList()) {
                double overlapS = interval.spanS().clamp(other.spanS().to())
                        - interval.spanS().clamp(other.spanS().from());
                sum += overlapS * other.densityKgKm3().value();
                coveredS += overlapS;
            }
            return coveredS > 0.8 * interval.spanS().length() ? sum / coveredS : Double.NaN;
        }
    }

    private ArcSeries() {}

    /** Of the arcs that have been fitted under the subject's choices, have converged and pass the screening. It starts no fit. */
    public static List<DensityPoint> of(Subject subject) {
        List<Entry> entries = entries(new ArcFits(subject).solutions());
        return entries.stream()
                .filter(new DragScreening(entries)::keeps)
                .map(Entry::point)
                .toList();
    }

    public static List<Entry> entries(List<Solution> solutions) {
        List<Entry> sorted = solutions.stream()
                .flatMap(arc -> arc.intervals().stream().map(interval -> new Entry(0, arc, interval)))
                .sorted(Comparator.comparingDouble(
                        entry -> entry.interval().spanS().middle()))
                .toList();
        return IntStream.range(0, sorted.size())
                .mapToObj(
                        k -> new Entry(k + 1, sorted.get(k).arc(), sorted.get(k).interval()))
                .toList();
    }
}
