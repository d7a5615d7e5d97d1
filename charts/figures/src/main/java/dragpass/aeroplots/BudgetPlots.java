package dragpass.aeroplots;

import dragpass.budget.Budget;
import dragpass.budget.Budget.Source;
import dragpass.figure.Axis;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Layer.Stroke;
import dragpass.figure.Plot;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.plots.Axes;
import dragpass.reduction.Budgets;
import dragpass.reduction.Reduction;
import dragpass.study.Subject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Where the error of a fitted density comes from, against altitude. */
final class BudgetPlots {
    /** The windows matter once the bias has this share of a variance: it then adds 5% to the sigma. */
    private static final double MATTERS = 0.1;

    private static final double LEAST_PERCENT = 0.01;

    private final Reduction reduction;
    private final List<Budget> budgets;
    private final Samples altitudeKm;

    BudgetPlots(Subject subject) {
        reduction = subject.reduction();
        List<Budget> found = Budgets.byAltitude(reduction);
        if (found.isEmpty()) {
            throw new InputException("No density could be fitted to this pass, so there is no error to split.");
        }
        // A single altitude is given some width, to be seen.
        budgets = found.size() > 1
                ? found
                : List.of(
                        new Budget(found.get(0).altitudeKm() - 1, found.get(0).variances()),
                        new Budget(found.get(0).altitudeKm() + 1, found.get(0).variances()));
        altitudeKm = Samples.from(budgets, Budget::altitudeKm);
    }

    Figure shares() {
        List<Layer> layers = new ArrayList<>();
        for (Source source : present()) {
            Samples top = percent(budget -> budget.varianceUpTo(source) / budget.totalVariance());
            Samples bottom =
                    percent(budget -> (budget.varianceUpTo(source) - budget.variance(source)) / budget.totalVariance());
            layers.add(0, new Layer.Line("", ink(source), Stroke.NORMAL, altitudeKm, top));
            layers.add(0, new Layer.Band(source.label(), ink(source), altitudeKm, bottom, top));
        }
        return new Plot(
                Axes.caption(
                        reduction,
                        "error budget",
                        List.of(verdict("sigma", Source.WAVES), verdict("total sigma", Source.COEFFICIENT))),
                altitudes(),
                Axis.linear("Share of the total variance", "%").over(new Range(0, 100)),
                layers);
    }

    Figure sizes() {
        List<Layer> layers = new ArrayList<>();
        for (Source source : present()) {
            layers.add(line(source.label(), ink(source), Stroke.NORMAL, budget -> budget.variance(source)));
        }
        layers.add(line("Sigma", Ink.DATA, Stroke.DASHED, budget -> budget.varianceUpTo(Source.WAVES)));
        layers.add(line("Total sigma", Ink.DATA, Stroke.BOLD, Budget::totalVariance));
        return new Plot(
                Axes.caption(reduction, "errors of density", List.of()),
                altitudes(),
                Axis.log("Error of fitted density", "%"),
                layers);
    }

    private String verdict(String sigma, Source upTo) {
        return budgets.stream()
                .filter(budget -> budget.variance(Source.BIAS) > MATTERS * budget.varianceUpTo(upTo))
                .findFirst()
                .map(budget ->
                        "Windows first matter to the " + sigma + " at " + Digits.fixed(budget.altitudeKm(), 0) + " km")
                .orElse("Windows hardly matter to the " + sigma);
    }

    private List<Source> present() {
        return Arrays.stream(Source.values())
                .filter(source ->
                        percent(budget -> Math.sqrt(budget.variance(source))).max() > LEAST_PERCENT)
                .toList();
    }

    private Layer line(String label, Ink ink, Stroke stroke, ToDoubleFunction<Budget> variance) {
        Samples sigma = percent(budget -> Math.sqrt(variance.applyAsDouble(budget)));
        return new Layer.Line(label, ink, stroke, altitudeKm, sigma.where(k -> sigma.get(k) > LEAST_PERCENT));
    }

    private Samples percent(ToDoubleFunction<Budget> fraction) {
        return Samples.from(budgets, fraction).map(value -> 100 * value);
    }

    private Axis altitudes() {
        return Axes.ALTITUDE.over(new Range(altitudeKm.first(), altitudeKm.last()));
    }

    private static Ink ink(Source source) {
        return switch (source) {
            case NOISE -> Ink.FIRST;
            case BIAS -> Ink.REJECTED;
            case THRUST -> Ink.FIFTH;
            case TIMING -> Ink.MODEL;
            case WAVES -> Ink.THIRD;
            case TRAJECTORY -> Ink.SECOND;
            case COEFFICIENT -> Ink.FAINT;
        };
    }
}
