package dragpass.energyplots;

import dragpass.energy.DragPath;
import dragpass.energy.EnergyBalance;
import dragpass.exosphere.EnergyLosses;
import dragpass.exosphere.Trend;
import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Origin;
import dragpass.figure.Plot;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.plots.Axes;
import dragpass.study.Subject;
import dragpass.telemetry.Pass;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** Figs. 1, 4, 6, 7 and 8: the energy method beside the accelerometer, pass by pass. */
final class BalancePlots {
    private static final int CURVE_POINTS = 20;
    private static final Axis PASS = new Axis("Pass", "", Axis.Scale.INTEGER, null);
    private static final Axis RATIO = Axis.linear("Density over accelerometer's", "");
    private static final Axis OWN_HEIGHT = Axis.linear("Accelerometer's scale height", "km");
    private static final Layer UNITY = new Layer.Rule("", Ink.FAINT, Layer.Stroke.NORMAL, Layer.Along.Y, 1);

    private final Subject subject;
    private final String title;
    private final List<EnergyBalance> balances;
    private final Samples passes;
    private final Samples ownKm;

    BalancePlots(Subject subject, String title) {
        this.subject = subject;
        this.title = title;
        balances = EnergyLosses.of(subject);
        if (balances.isEmpty()) {
            throw new InputException(LossPlot.NEEDS);
        }
        passes = Samples.from(balances, EnergyBalance::pass);
        ownKm = Samples.from(
                balances, balance -> balance.accelerometer().scaleHeightKm().value());
    }

    Figure density() {
        return plot(
                PASS,
                Axes.LOG_DENSITY,
                List.of(assumption()),
                List.of(
                        points(
                                "Accelerometer",
                                Ink.SECOND,
                                Layer.Symbol.CIRCLE,
                                passes,
                                balance -> balance.accelerometer().densityKgKm3()),
                        points(
                                "King-Hele",
                                Ink.THIRD,
                                Layer.Symbol.CROSS,
                                passes,
                                balance -> Estimate.withoutSigma(
                                        balance.kingHeleKgKm3().value())),
                        points("Integrated", Ink.FIRST, Layer.Symbol.CIRCLE, passes, EnergyBalance::integratedKgKm3),
                        selected(passes, EnergyBalance::integratedKgKm3)));
    }

    Figure ratio() {
        return ratios(PASS, passes, UNITY);
    }

    Figure ratioByScaleHeight() {
        Range spanKm = DragPath.SCALE_HEIGHTS_KM;
        Samples ends = Samples.of(ownKm.min(), ownKm.max(), assumedKm()).map(spanKm::clamp);
        Samples heightsKm =
                Samples.generate(CURVE_POINTS, k -> ends.min() + (ends.max() - ends.min()) * k / (CURVE_POINTS - 1));
        // On an eccentric orbit the loss goes as ρ√H.
        return ratios(
                OWN_HEIGHT,
                ownKm,
                UNITY,
                new Layer.Line(
                        "Exponential air",
                        Ink.MODEL,
                        Layer.Stroke.DASHED,
                        heightsKm,
                        heightsKm.map(heightKm -> Math.sqrt(heightKm / assumedKm()))));
    }

    private Figure ratios(Axis axis, Samples x, Layer... guides) {
        Function<EnergyBalance, Estimate> integrated = balance -> balance.ratio(balance.integratedKgKm3());
        List<Layer> layers = new ArrayList<>(List.of(guides));
        layers.add(points(
                "King-Hele",
                Ink.THIRD,
                Layer.Symbol.CROSS,
                x,
                balance -> Estimate.withoutSigma(
                        balance.ratio(balance.kingHeleKgKm3()).value())));
        layers.add(points("Integrated", Ink.FIRST, Layer.Symbol.CIRCLE, x, integrated));
        layers.add(selected(x, integrated));
        return plot(
                axis,
                RATIO,
                List.of(
                        assumption(),
                        "Median ratio " + Digits.fixed(values(integrated).median(), 3) + " integrated"),
                layers);
    }

    Figure scaleHeights() {
        return plot(
                PASS,
                Axis.linear("Scale height", "km"),
                missing(),
                List.of(
                        points(
                                "Accelerometer",
                                Ink.SECOND,
                                Layer.Symbol.CROSS,
                                passes,
                                balance -> Estimate.withoutSigma(
                                        balance.accelerometer().scaleHeightKm().value())),
                        points(
                                "Effective",
                                Ink.FIRST,
                                Layer.Symbol.CIRCLE,
                                passes,
                                EnergyBalance::effectiveScaleHeightKm),
                        selected(passes, EnergyBalance::effectiveScaleHeightKm)));
    }

    Figure uncertainty() {
        return plot(
                PASS,
                Axis.linear("Relative sigma", "%"),
                missing(),
                List.of(
                        points(
                                "Energy loss",
                                Ink.THIRD,
                                Layer.Symbol.CROSS,
                                passes,
                                balance -> percent(balance.loss().km2S2())),
                        points(
                                "Accelerometer's density",
                                Ink.SECOND,
                                Layer.Symbol.CROSS,
                                passes,
                                balance -> percent(balance.accelerometer().densityKgKm3())),
                        points(
                                "Effective scale height",
                                Ink.FIRST,
                                Layer.Symbol.CIRCLE,
                                passes,
                                balance -> percent(balance.effectiveScaleHeightKm()))));
    }

    Figure comparison() {
        Samples effectiveKm = values(EnergyBalance::effectiveScaleHeightKm);
        Samples excessKm = Samples.generate(ownKm.size(), i -> effectiveKm.get(i) - ownKm.get(i));
        DescriptiveStatistics excess =
                new DescriptiveStatistics(excessKm.finite().toArray());
        if (excess.getN() == 0) {
            throw new InputException("No pass has both scale heights.");
        }
        Samples paired = ownKm.where(i -> Double.isFinite(excessKm.get(i)));
        Samples ends = Samples.of(0.97 * paired.min(), 1.03 * paired.max());
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Line("1:1", Ink.DATA, Layer.Stroke.THIN, ends, ends)));
        List<String> notes = new ArrayList<>(List.of("Offset " + Digits.signed(excess.getMean(), 2) + " km"
                + (excess.getN() > 1 ? ", scatter " + Digits.fixed(excess.getStandardDeviation(), 2) + " km" : "")));
        Trend.of(ownKm, effectiveKm).ifPresent(trend -> {
            Samples line = ends.map(x -> trend.at(x).value());
            layers.add(new Layer.Line("Fit ± scatter", Ink.MODEL, Layer.Stroke.NORMAL, ends, line));
            for (int side : new int[] {-1, 1}) {
                layers.add(new Layer.Line(
                        "", Ink.MODEL, Layer.Stroke.DASHED, ends, line.map(y -> y + side * trend.scatter())));
            }
            notes.add("Slope " + Digits.withSigma(trend.slope()));
        });
        layers.add(points("Passes", Ink.FIRST, Layer.Symbol.CIRCLE, ownKm, EnergyBalance::effectiveScaleHeightKm));
        layers.add(selected(ownKm, EnergyBalance::effectiveScaleHeightKm));
        return plot(OWN_HEIGHT, Axis.linear("Effective scale height", "km"), notes, layers);
    }

    private static Estimate percent(Estimate estimate) {
        return Estimate.withoutSigma(estimate.value() > 0 ? 100 * estimate.sigma() / estimate.value() : Double.NaN);
    }

    private double assumedKm() {
        return subject.session().exosphere().energy().assumedScaleHeightKm();
    }

    private String assumption() {
        return "Assumed scale height " + Digits.significant(assumedKm(), 3) + " km";
    }

    private List<String> missing() {
        long count = balances.stream()
                .filter(balance -> !balance.shortfall().isEmpty())
                .count();
        return count == 0
                ? List.of()
                : List.of(Words.count(count, "pass has", "passes have") + " no effective scale height");
    }

    private Samples values(Function<EnergyBalance, Estimate> value) {
        return Samples.from(balances, balance -> value.apply(balance).value());
    }

    private Layer points(String label, Ink ink, Layer.Symbol symbol, Samples x, Function<EnergyBalance, Estimate> y) {
        Samples sigmas = Samples.from(balances, balance -> y.apply(balance).sigma());
        return new Layer.Points(
                label, ink, symbol, x, values(y), Double.isNaN(sigmas.max()) ? null : sigmas, Origin.passes(passes));
    }

    private Layer selected(Samples x, Function<EnergyBalance, Estimate> y) {
        int pass = subject.pass();
        int[] row = passes.indices(i -> passes.get(i) == pass);
        return new Layer.Points(
                row.length == 0 ? "" : Pass.name(pass),
                Ink.DATA,
                Layer.Symbol.RING,
                x.select(row),
                values(y).select(row));
    }

    private Plot plot(Axis x, Axis y, List<String> notes, List<Layer> layers) {
        return new Plot(new Caption(title, notes, subject.simulated()), x, y, layers);
    }
}
