package dragpass.exosphereplots;

import dragpass.exosphere.Periodogram;
import dragpass.exosphere.RunningMean;
import dragpass.exosphere.SolarResponse;
import dragpass.exosphere.Sounding;
import dragpass.exosphere.Trend;
import dragpass.figure.Axis;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** The Sun's mark on a series (Mazarico, Fig. 8 and section 4.6; Lemoine, Fig. 10). */
final class SolarPlots {
    private static final Axis RESIDUAL = Axis.linear("Density residual", "%");
    private static final Axis FLUX_RESIDUAL = Axis.linear("F10.7 residual", "sfu");
    private static final double SHOWN_FALSE_ALARM = 0.01;
    private static final double NEGLIGIBLE_CHANCE = 1e-12;
    private static final int LINE_POINTS = 21;

    private SolarPlots() {}

    static Figure flux(Sheet sheet) {
        sheet.requireFlux();
        Samples days = sheet.response().days();
        Samples sfu = sheet.exosphere().each(Sounding::fluxSfu);
        return new Plot(
                sheet.caption(List.of()),
                Sheet.DATE,
                Sheet.FLUX,
                List.of(
                        sheet.line("Scaled and lagged", Ink.SECOND, days, sfu),
                        sheet.line(
                                "Running mean",
                                Ink.DATA,
                                days,
                                RunningMean.of(
                                        days, sfu, sheet.choices().rhythm().runningMeanDays()))));
    }

    static Figure residuals(Sheet sheet) {
        SolarResponse response = sheet.response();
        if (Double.isNaN(response.residualPercent().max())) {
            throw new InputException("A running mean needs three densities within " + width(sheet) + " days.");
        }
        return new Plot(
                sheet.caption(List.of("About a " + width(sheet) + "-day mean")),
                Sheet.DATE,
                RESIDUAL,
                List.of(sheet.points("Density", Ink.FIRST, response.days(), response.residualPercent(), null)),
                sheet.hasFlux()
                        ? new Plot.RightAxis(
                                FLUX_RESIDUAL,
                                List.of(sheet.line("F10.7", Ink.SECOND, response.days(), response.fluxResidualSfu())))
                        : null);
    }

    static Figure regression(Sheet sheet) {
        sheet.requireFlux();
        SolarResponse response = sheet.response();
        Trend trend = response.densityTrend()
                .orElseThrow(() -> new InputException("A regression needs four residuals or more."));
        List<Layer> layers = new ArrayList<>(
                List.of(sheet.points("", Ink.FIRST, response.fluxResidualSfu(), response.residualPercent(), null)));
        layers.addAll(line(trend));
        return new Plot(sheet.caption(List.of(describe(trend, "%/sfu"))), FLUX_RESIDUAL, RESIDUAL, layers);
    }

    static Figure heating(Sheet sheet) {
        sheet.requireFlux();
        SolarResponse.Heating raw = sheet.response().heating(0);
        Trend trend = raw.trend()
                .orElseThrow(() -> new InputException(
                        "Fewer than four rows have a temperature. Try another source of scale height."));
        int days = SolarResponse.SMOOTHINGS_DAYS.get(1);
        SolarResponse.Heating smooth = sheet.response().heating(days);
        List<Layer> layers = new ArrayList<>(List.of(
                sheet.points("Each row", Ink.FIRST, raw.fluxSfu(), raw.temperatureK(), null),
                new Layer.Points(
                        days + "-day means", Ink.SECOND, Layer.Symbol.DOT, smooth.fluxSfu(), smooth.temperatureK())));
        layers.addAll(line(trend));
        List<String> notes = new ArrayList<>(List.of(describe(trend, "K/sfu")));
        notes.addAll(sheet.crossingNotes());
        return new Plot(sheet.caption(notes), Sheet.FLUX, Sheet.TEMPERATURE, layers);
    }

    static Figure periodogram(Sheet sheet) {
        SolarResponse response = sheet.response();
        Periodogram density = sheet.memo()
                .get("density periodogram", response, response::densityPeriodogram)
                .orElseThrow(() -> new InputException(
                        "A periodogram needs residuals on ten days or more, spanning twice the shortest period."));
        List<Layer> layers = new ArrayList<>();
        sheet.memo()
                .get("flux periodogram", response, response::fluxPeriodogram)
                .ifPresent(flux -> layers.add(
                        new Layer.Line("F10.7", Ink.SECOND, Layer.Stroke.THIN, flux.periodsDays(), flux.power())));
        layers.add(new Layer.Rule(
                "1% false alarm", Ink.DATA, Layer.Stroke.DASHED, Layer.Along.Y, density.threshold(SHOWN_FALSE_ALARM)));
        layers.add(new Layer.Line("Density", Ink.FIRST, Layer.Stroke.NORMAL, density.periodsDays(), density.power()));
        layers.add(new Layer.Points(
                "", Ink.FIRST, Layer.Symbol.RING, Samples.of(density.peakDays()), Samples.of(density.peakPower())));
        double top = DoubleStream.concat(
                        DoubleStream.of(density.threshold(SHOWN_FALSE_ALARM)),
                        layers.stream()
                                .flatMapToDouble(layer -> layer instanceof Layer.Line line
                                        ? line.y().finite()
                                        : DoubleStream.empty()))
                .max()
                .orElseThrow();
        List<String> notes = List.of(
                "Peak " + Digits.fixed(density.peakDays(), 1) + " days, false alarm "
                        + chance(density.peakFalseAlarm()),
                "With persistent noise " + chance(density.persistentFalseAlarm()));
        return new Plot(
                sheet.caption(notes),
                Axis.linear("Period", "days"),
                Axis.linear("Normalised power", "").over(new Range(0, 1.3 * top)),
                layers);
    }

    private static String chance(double probability) {
        return probability < NEGLIGIBLE_CHANCE
                ? "under " + Digits.significant(NEGLIGIBLE_CHANCE, 1)
                : Digits.significant(probability, 2);
    }

    private static String width(Sheet sheet) {
        double days = sheet.choices().rhythm().runningMeanDays();
        return Digits.fixed(days, days == Math.rint(days) ? 0 : 1);
    }

    private static String describe(Trend trend, String unit) {
        return "Slope " + Digits.withSigma(trend.slope()) + " " + unit + ", r = "
                + Digits.fixed(trend.correlation(), 2);
    }

    private static List<Layer> line(Trend trend) {
        Samples x = Samples.generate(
                LINE_POINTS, k -> trend.spanX().from() + trend.spanX().length() * k / (LINE_POINTS - 1));
        return List.of(
                new Layer.Band(
                        "",
                        Ink.DATA,
                        x,
                        x.map(at -> trend.at(at).value() - trend.at(at).sigma()),
                        x.map(at -> trend.at(at).value() + trend.at(at).sigma())),
                new Layer.Line(
                        "Fit ± σ",
                        Ink.DATA,
                        Layer.Stroke.NORMAL,
                        x,
                        x.map(at -> trend.at(at).value())));
    }
}
