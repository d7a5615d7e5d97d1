package dragpass.trends;

import dragpass.campaign.Campaign;
import dragpass.campaign.Regression;
import dragpass.figure.Axis;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.session.CampaignDisplay;
import dragpass.study.Quantity;
import dragpass.study.ResultUnit;
import dragpass.study.Subject;
import dragpass.telemetry.ProfilePass;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;

/** Any result against any other. */
final class TrendPlot {
    private TrendPlot() {}

    static Figure chosen(Subject subject, Function<CampaignDisplay.Trend, String> column) {
        CampaignDisplay.Trend trend = subject.session().views().campaign().trend();
        return of(subject, Scatter.quantity(column.apply(trend)), trend);
    }

    /** Against pass, without error bars or a line. */
    static Figure overview(Subject subject, Quantity quantity) {
        boolean archived = subject.workbook().dataset().passes().stream().anyMatch(ProfilePass.class::isInstance);
        return of(
                subject,
                quantity == Quantity.NOISE && archived ? Quantity.WING_NOISE : quantity,
                CampaignDisplay.INITIAL.trend().withMarks(false, false, true));
    }

    private static Figure of(Subject subject, Quantity quantity, CampaignDisplay.Trend trend) {
        Scatter scatter = Scatter.against(subject, Campaign.of(subject).outcomes(), trend.against());
        List<Estimate> values = scatter.values(quantity);
        Samples y = Samples.from(values, Estimate::value)
                .where(i -> Double.isFinite(scatter.x().get(i)));
        if (y.finite().findAny().isEmpty()) {
            throw new InputException("These passes have no value of “"
                    + (scatter.x().finite().findAny().isEmpty() ? scatter.axis().quantity() : quantity.label()) + "”.");
        }
        boolean log = trend.logDensity()
                && quantity.unit() == ResultUnit.KG_KM3
                && quantity != Quantity.RESIDUAL_BIAS
                && y.max() > 0;
        List<String> notes = new ArrayList<>();
        long hidden = log ? y.finite().filter(value -> value <= 0).count() : 0;
        if (hidden > 0) {
            notes.add("Off the log axis: " + Words.count(hidden, "value", "values") + " not above zero");
        }
        List<Layer> layers = new ArrayList<>(List.of(scatter.points("", Ink.INBOUND, values, trend.errorBars())));
        if (trend.regression()) {
            if (EnumSet.of(Quantity.LONGITUDE, Quantity.LOCAL_TIME, Quantity.LS).contains(quantity)
                    && y.max() - y.min() > (quantity == Quantity.LOCAL_TIME ? 12 : 180)) {
                notes.add("No line, as the values go round");
            } else {
                Regression.of(scatter.x(), log ? y.map(Math::log) : y)
                        .ifPresentOrElse(
                                line -> {
                                    Samples ends = Samples.of(
                                            scatter.x()
                                                    .where(i -> Double.isFinite(y.get(i)))
                                                    .min(),
                                            scatter.x()
                                                    .where(i -> Double.isFinite(y.get(i)))
                                                    .max());
                                    layers.add(new Layer.Line(
                                            log ? "Least squares in ln density" : "Least squares",
                                            Ink.OUTBOUND,
                                            Layer.Stroke.BOLD,
                                            ends,
                                            ends.map(x -> log ? Math.exp(line.at(x)) : line.at(x))));
                                    notes.add(describe(line, log, quantity, scatter.axis()));
                                },
                                () -> notes.add("Too few points for a line"));
            }
        }
        layers.addAll(scatter.selection(y));
        return scatter.plot(quantity.label(), notes, Scatter.axis(quantity, log), layers);
    }

    private static String describe(Regression line, boolean log, Quantity quantity, Axis x) {
        String per = x.scale() == Axis.Scale.DATE
                ? "day"
                : x.scale() == Axis.Scale.INTEGER
                        ? "pass"
                        : x.unit().isEmpty() ? "unit" : x.unit().equals("°") ? "degree" : x.unit();
        return "Slope "
                + (Digits.withSigma(line.slope().times(log ? 100 : 1)) + " "
                                + (log ? "%" : quantity.unit().symbol()))
                        .strip()
                + " per " + per + "; r = " + Digits.fixed(line.correlation(), 2) + ", "
                + Words.count(line.count(), "pass", "passes");
    }
}
