package dragpass.orbitplots;

import dragpass.ephemeris.Tdb;
import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.orbit.Measure;
import dragpass.orbit.Residual;
import dragpass.orbit.Solution;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** How one arc was fitted. */
final class ArcPlots {
    /** Outliers further out than this many times the RMS are drawn there, so that they do not flatten the rest. */
    private static final double FURTHEST_RMS = 8;

    private ArcPlots() {}

    static Plot residuals(Solution arc, Measure measure) {
        List<Residual> all =
                arc.residuals().stream().filter(one -> one.measure() == measure).toList();
        if (all.isEmpty()) {
            throw new InputException("This arc has no "
                    + measure.label().toLowerCase(Locale.ROOT).replace("doppler", "Doppler") + " residuals.");
        }
        List<Layer> layers =
                new ArrayList<>(List.of(new Layer.Rule("", Ink.FAINT, Layer.Stroke.THIN, Layer.Along.Y, 0)));
        Map<String, List<Residual>> bySource = all.stream()
                .filter(Residual::used)
                .collect(Collectors.groupingBy(Residual::source, LinkedHashMap::new, Collectors.toList()));
        bySource.forEach((source, points) -> {
            int index = layers.size() - 1;
            layers.add(new Layer.Points(
                    source,
                    Ink.cycle(index),
                    index < 5 && all.size() > 300
                            ? Layer.Symbol.DOT
                            : index / 5 == 1 ? Layer.Symbol.RING : Layer.Symbol.CIRCLE,
                    days(points),
                    Samples.from(points, Residual::value)));
        });
        double limit = FURTHEST_RMS * arc.rms(measure);
        Range drawn = limit > 0 ? new Range(-limit, limit) : new Range(-Double.MAX_VALUE, Double.MAX_VALUE);
        all.stream()
                .filter(one -> !one.used())
                .collect(Collectors.partitioningBy(one -> drawn.contains(one.value())))
                .forEach((inside, points) -> {
                    if (!points.isEmpty()) {
                        layers.add(new Layer.Points(
                                inside ? "Rejected" : "Rejected, off scale",
                                Ink.REJECTED,
                                inside ? Layer.Symbol.CROSS : Layer.Symbol.RING,
                                days(points),
                                Samples.from(points, one -> drawn.clamp(one.value()))));
                    }
                });
        String note = "RMS " + Digits.significant(arc.rms(measure), 3) + " " + measure.unit()
                + (measure == Measure.POSITION ? " in three dimensions" : ", one-way equivalent")
                + (arc.converged() ? "" : "; " + arc.status().label() + ", so no density");
        return new Plot(
                new Caption(arc.name() + ": residuals", List.of(note), arc.simulated()),
                OrbitFigures.DATE,
                Axis.linear(measure.label() + " residual", measure.unit()),
                layers);
    }

    private static Samples days(List<Residual> points) {
        return Samples.from(points, one -> Tdb.epoch(one.tdbS()).utcDays());
    }

    static Plot iterations(Solution arc) {
        Samples numbers = Samples.generate(arc.iterations().size(), k -> k + 1);
        Samples before = Samples.from(arc.iterations(), Solution.Iteration::rmsBefore);
        Samples hours = Samples.from(arc.iterations(), Solution.Iteration::hours);
        List<String> notes = hours.min() < hours.max()
                ? List.of("Grown from its first " + Digits.fixed(hours.min(), 1) + " h")
                : List.of();
        return new Plot(
                new Caption(arc.name() + ": iterations", notes, arc.simulated()),
                new Axis("Iteration", "", Axis.Scale.INTEGER, new Range(0.5, numbers.size() + 0.5)),
                Axis.log("RMS residual", arc.measure().unit()),
                List.of(
                        new Layer.Line("", Ink.DATA, Layer.Stroke.THIN, numbers, before),
                        new Layer.Points("Before the step", Ink.DATA, Layer.Symbol.CIRCLE, numbers, before),
                        new Layer.Points(
                                "Expected after it",
                                Ink.MODEL,
                                Layer.Symbol.RING,
                                numbers,
                                Samples.from(arc.iterations(), Solution.Iteration::rmsAfter))));
    }
}
