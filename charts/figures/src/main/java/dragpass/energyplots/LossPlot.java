package dragpass.energyplots;

import dragpass.energy.DragPath;
import dragpass.energy.EnergyBalance;
import dragpass.exosphere.EnergyLosses;
import dragpass.figure.Axis;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.files.InputException;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.plots.Axes;
import dragpass.reduction.Reduction;
import dragpass.session.ExosphereChoices;
import dragpass.study.ResultUnit;
import dragpass.study.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** Fig. 5: where the accelerometer's density, at each scale height, meets the energy that the orbit lost. */
final class LossPlot {
    static final String NEEDS =
            "This needs raw passes with a_before_km and a_after_km, or nav_delta_v_m_s, in orbits.csv.";

    private static final int POINTS = 60;

    private LossPlot() {}

    static Figure of(Subject subject) {
        if (!subject.workbook().hasSamples(subject.pass())) {
            throw new InputException(NEEDS);
        }
        Reduction reduction = subject.reduction();
        ExosphereChoices.Energy choices = subject.session().exosphere().energy();
        EnergyBalance balance =
                EnergyLosses.of(reduction.result(), choices).orElseThrow(() -> new InputException(NEEDS));
        Estimate loss = balance.loss().km2S2().times(1000);
        if (!(loss.value() > 0)) {
            throw new InputException(reduction.pass().name() + ": " + balance.shortfall() + ".");
        }
        DragPath path = balance.tracked().path();
        Estimate effective = balance.effectiveScaleHeightKm();
        double ownKm = balance.accelerometer().scaleHeightKm().value();
        Samples marked = Samples.of(4, 15, effective.value(), ownKm, choices.assumedScaleHeightKm())
                .map(DragPath.SCALE_HEIGHTS_KM::clamp);
        Range spanKm = new Range(Math.max(1, marked.min() - 1), marked.max() + 1);
        Samples heightsKm = Samples.generate(POINTS, k -> spanKm.from() + spanKm.length() * k / (POINTS - 1));
        DoubleFunction<Samples> curve = density -> heightsKm.map(heightKm -> 1000 * path.lossKm2S2(density, heightKm));

        List<Layer> layers = new ArrayList<>();
        for (int assumedKm = 4; assumedKm <= 15; assumedKm++) {
            layers.add(new Layer.Line(
                    assumedKm == 4 ? "For 4 to 15 km assumed" : "",
                    Ink.FAINT,
                    Layer.Stroke.THIN,
                    heightsKm,
                    curve.apply(path.densityKgKm3(balance.loss(), assumedKm).value())));
        }
        layers.add(new Layer.Span(
                "",
                Ink.FIRST,
                Layer.Along.Y,
                new Range(loss.value() - loss.sigma(), loss.value() + loss.sigma()),
                null));
        layers.add(new Layer.Rule("Tracked loss", Ink.FIRST, Layer.Stroke.NORMAL, Layer.Along.Y, loss.value()));
        layers.add(new Layer.Line(
                "Accelerometer's density",
                Ink.DATA,
                Layer.Stroke.BOLD,
                heightsKm,
                curve.apply(balance.accelerometer().densityKgKm3().value())));
        layers.add(new Layer.Points(
                "Its scale height",
                Ink.SECOND,
                Layer.Symbol.RING,
                Samples.of(ownKm),
                Samples.of(1000 * balance.accelerometerLossKm2S2())));
        if (Double.isFinite(effective.sigma())) {
            for (int side : new int[] {-1, 1}) {
                layers.add(new Layer.Rule(
                        "",
                        Ink.FIRST,
                        Layer.Stroke.DASHED,
                        Layer.Along.X,
                        effective.value() + side * effective.sigma()));
            }
        }
        layers.add(new Layer.Points(
                "Effective", Ink.FIRST, Layer.Symbol.CIRCLE, Samples.of(effective.value()), Samples.of(loss.value())));
        String note = balance.shortfall().isEmpty()
                ? "Effective " + ResultUnit.KM.describe(effective)
                : "No effective scale height: " + balance.shortfall();
        Samples shown = Samples.of(
                0.4 * loss.value(),
                1.6 * loss.value(),
                900 * balance.accelerometerLossKm2S2(),
                1100 * balance.accelerometerLossKm2S2());
        return new Plot(
                Axes.caption(reduction, "energy loss against scale height", List.of(note)),
                Axis.linear("Scale height", "km").over(spanKm),
                Axis.linear("Energy loss", "kJ/kg").over(new Range(shown.min(), shown.max())),
                layers);
    }
}
