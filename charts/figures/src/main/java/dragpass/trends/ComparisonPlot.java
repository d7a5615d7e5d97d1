package dragpass.trends;

import dragpass.comparison.PassDifference;
import dragpass.comparison.SessionComparison;
import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Origin;
import dragpass.figure.Plot;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.study.Quantity;
import dragpass.study.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** How far another analyst's results lie from these, pass by pass. */
final class ComparisonPlot {
    private static final List<Quantity> SHOWN =
            List.of(Quantity.DENSITY, Quantity.SCALE_HEIGHT, Quantity.DELTA_V, Quantity.BIAS);

    private ComparisonPlot() {}

    static Figure of(Subject subject) {
        SessionComparison comparison = SessionComparison.of(subject);
        Range all = new Range(
                subject.workbook().numbers().first() - 0.5,
                subject.workbook().numbers().last() + 0.5);
        Samples ends = Samples.of(all.from(), all.to());
        List<Layer> layers = new ArrayList<>(
                List.of(new Layer.Band("Within 1σ", Ink.FAINT, ends, Samples.constant(2, -1), Samples.constant(2, 1))));
        List<PassDifference> verdicts = comparison.differences().stream()
                .filter(PassDifference::inVerdict)
                .toList();
        if (!verdicts.isEmpty()) {
            layers.add(points("Verdicts differ", Ink.REJECTED, Layer.Symbol.CROSS, verdicts, each -> 0));
        }
        List<PassDifference> reduced = comparison.differences().stream()
                .filter(each -> !each.theirChoices().isEmpty())
                .toList();
        for (int k = 0; k < SHOWN.size(); k++) {
            Quantity quantity = SHOWN.get(k);
            if (reduced.stream()
                    .anyMatch(each -> Double.isFinite(each.shift(quantity).sigmas()))) {
                layers.add(points(
                        quantity.label(),
                        Ink.cycle(k),
                        Layer.Symbol.CIRCLE,
                        reduced,
                        each -> each.shift(quantity).sigmas()));
            }
        }
        String note =
                comparison.differences().isEmpty() ? comparison.summary() : comparison.name() + " minus this session";
        return new Plot(
                new Caption("Difference between two sessions", List.of(note), subject.simulated()),
                new Axis("Pass", "", Axis.Scale.INTEGER, all),
                Axis.linear("Difference", "σ"),
                layers);
    }

    private static Layer points(
            String label,
            Ink ink,
            Layer.Symbol symbol,
            List<PassDifference> differences,
            ToDoubleFunction<PassDifference> sigmas) {
        Samples passes = Samples.from(differences, PassDifference::pass);
        return new Layer.Points(
                label, ink, symbol, passes, Samples.from(differences, sigmas), null, Origin.passes(passes));
    }
}
