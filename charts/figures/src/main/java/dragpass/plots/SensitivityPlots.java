package dragpass.plots;

import dragpass.figure.Axis;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Layer.Stroke;
import dragpass.figure.Plot;
import dragpass.fit.Fit;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.reduction.Reduction;
import dragpass.reduction.Sensitivity;
import dragpass.study.Subject;
import dragpass.telemetry.Leg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** How much one fit depends on where the inner edges of the bias windows lie. */
final class SensitivityPlots {
    private SensitivityPlots() {}

    static Figure density(Subject subject) {
        return plot(subject, Axes.DENSITY, Fit::densityKgKm3);
    }

    static Figure scaleHeight(Subject subject) {
        return plot(subject, Axis.linear("Scale height", "km"), Fit::scaleHeightKm);
    }

    private static Figure plot(Subject subject, Axis y, Function<Fit, Estimate> value) {
        Reduction reduction = subject.reduction();
        Sensitivity.Target target = subject.session().views().display().watched();
        String where = target.label();
        String what = "sensitivity of " + y.quantity().toLowerCase(Locale.ROOT) + " " + where;
        if (reduction.result().bias() == null) {
            return PassFigures.message(reduction, what, "No bias is removed from this pass.");
        }
        List<Sensitivity> sweeps = subject.memo()
                .get(
                        "sensitivity",
                        List.of(
                                subject.pass(),
                                reduction.settings(),
                                reduction.choices(),
                                subject.calibration(),
                                target),
                        () -> Arrays.stream(Leg.values())
                                .flatMap(leg -> Sensitivity.of(reduction, leg, target).stream())
                                .toList());
        Fit present = sweeps.get(0).present();
        Estimate now = value.apply(present);
        if (!Double.isFinite(now.value())) {
            return PassFigures.message(
                    reduction,
                    what,
                    "No " + y.quantity().toLowerCase(Locale.ROOT) + " " + where + ": " + present.shortfall() + ".");
        }
        Samples allEdgesS = Samples.of(sweeps.stream()
                .flatMapToDouble(sweep -> sweep.edgeS().finite())
                .map(Math::abs)
                .toArray());
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer.Band(
                "± σ now",
                Ink.FAINT,
                Samples.of(allEdgesS.min(), allEdgesS.max()),
                Samples.constant(2, now.value() - now.sigma()),
                Samples.constant(2, now.value() + now.sigma())));
        DoubleSummaryStatistics reached = DoubleStream.of(
                        now.value() - 1.2 * now.sigma(), now.value() + 1.2 * now.sigma())
                .summaryStatistics();
        for (Sensitivity sweep : sweeps) {
            Ink ink = Axes.ink(sweep.window());
            Samples values = Samples.from(sweep.fits(), fit -> value.apply(fit).value());
            values.finite().forEach(reached);
            layers.add(new Layer.Line(
                    Axes.name(sweep.window()), ink, Stroke.BOLD, sweep.edgeS().map(Math::abs), values));
            layers.add(new Layer.Points(
                    sweep.window() == Leg.INBOUND ? "Present edge" : "",
                    ink,
                    Layer.Symbol.RING,
                    Samples.of(Math.abs(sweep.presentEdgeS())),
                    Samples.of(now.value())));
        }
        // The frame always holds the sigma, so that a flat line means "it does not matter".
        double margin = 0.05 * (reached.getMax() - reached.getMin());
        return new Plot(
                Axes.caption(reduction, what, List.of()),
                Axis.linear("Inner edge, from periapsis", "s"),
                y.over(new Range(reached.getMin() - margin, reached.getMax() + margin)),
                layers);
    }
}
