package dragpass.plots;

import dragpass.bias.Signal;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Layer.Along;
import dragpass.figure.Layer.Stroke;
import dragpass.numeric.Range;
import dragpass.reduction.Reduction;
import dragpass.screening.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The stretches of a pass that give no density, shaded and named. */
final class FaultStripes {
    private FaultStripes() {}

    static List<Layer> of(Reduction reduction) {
        Signal signal = reduction.signal();
        List<Layer> stripes = new ArrayList<>(excluded(reduction));
        stripes.addAll(named("Saturated", Ink.REJECTED, signal.stretchesS(Signal.Mark.SATURATED)));
        stripes.addAll(named("Zeros", Ink.SECOND, signal.stretchesS(Signal.Mark.DROPOUT)));
        stripes.addAll(named("Stale rows", Ink.THIRD, signal.stretchesS(Signal.Mark.STALE)));
        List<Step> steps = reduction.reducer().steps();
        stripes.addAll(named("", Ink.FIRST, steps.stream().map(Step::spanS).toList()));
        // A step or a spike is too brief for a stripe to show.
        stripes.addAll(ruled(
                "Bias step",
                Ink.FIRST,
                Stroke.DASHED,
                steps.stream().map(Step::spanS).toList()));
        stripes.addAll(ruled("Spike", Ink.REJECTED, Stroke.THIN, signal.stretchesS(Signal.Mark.SPIKE)));
        return stripes;
    }

    static List<Layer> excluded(Reduction reduction) {
        return named("Excluded", Ink.FAINT, reduction.choices().excludedS());
    }

    private static List<Layer> named(String name, Ink ink, List<Range> stretchesS) {
        return IntStream.range(0, stretchesS.size())
                .<Layer>mapToObj(k -> new Layer.Span(k == 0 ? name : "", ink, Along.X, stretchesS.get(k), null))
                .toList();
    }

    private static List<Layer> ruled(String name, Ink ink, Stroke stroke, List<Range> stretchesS) {
        return IntStream.range(0, stretchesS.size())
                .<Layer>mapToObj(k -> new Layer.Rule(
                        k == 0 ? name : "",
                        ink,
                        stroke,
                        Along.X,
                        stretchesS.get(k).middle()))
                .toList();
    }
}
