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
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.session.CampaignDisplay;
import dragpass.study.Quantity;
import dragpass.study.ResultUnit;
import dragpass.study.Subject;
import dragpass.telemetry.Leg;
import dragpass.telemetry.ProfilePass;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Any result against any other. */
final class TrendPlot {
    private final Scatter scatter;
    private final Quantity quantity;
    private final CampaignDisplay.Trend trend;
    private final boolean log;
    private final List<String> notes = new ArrayList<>();
    private final List<Layer> points = new ArrayList<>();
    private final List<Layer> summaries = new ArrayList<>();

    private TrendPlot(Scatter scatter, Quantity quantity, CampaignDisplay.Trend trend, boolean log) {
        this.scatter = scatter;
        this.quantity = quantity;
        this.trend = trend;
        this.log = log;
    }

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
        TrendRows rows = TrendRows.of(subject, Campaign.plotted(subject).outcomes(), quantity, trend.altitudeKm());
        Scatter scatter = scatter(subject, rows, trend.against());
        List<Estimate> values = rows.values(quantity);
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
        TrendPlot plot = new TrendPlot(scatter, quantity, trend, log);
        long hidden = log ? y.finite().filter(value -> value <= 0).count() : 0;
        if (hidden > 0) {
            plot.notes.add("Off the log axis: " + Words.count(hidden, "value", "values") + " not above zero");
        }
        Samples sigma = Samples.from(values, Estimate::sigma);
        if (rows.byLeg()) {
            // The legs of a pass cross an altitude far apart, so each is a series of its own.
            for (Leg leg : Leg.values()) {
                plot.add(leg, y.where(i -> rows.isOn(i, leg)), sigma);
            }
        } else {
            plot.add(null, y, sigma);
        }
        List<Layer> layers = new ArrayList<>(plot.points);
        String colour = trend.colour();
        if (colour != null) {
            layers.addAll(plot.coloured(y, scatter(subject, rows, colour)));
        }
        if (!rows.byLeg() && trend.altitudeKm() == null) {
            layers.addAll(scatter.lowerBounds(Samples.from(scatter.outcomes(), quantity::lowerBound)));
        }
        layers.addAll(plot.summaries);
        layers.addAll(scatter.selection(y));
        Axis axis = rows.titled(Scatter.axis(quantity, log), quantity.column());
        return scatter.plot(axis.quantity(), plot.notes, axis, layers);
    }

    private static Scatter scatter(Subject subject, TrendRows rows, String column) {
        Scatter plain = Scatter.against(subject, rows.outcomes(), column);
        return new Scatter(subject, plain.outcomes(), rows.titled(plain.axis(), column), rows.values(column));
    }

    /** The points of one leg, or of whole passes, with their line and their means. */
    private void add(@Nullable Leg leg, Samples y, Samples sigma) {
        if (y.finite().findAny().isEmpty()) {
            return;
        }
        Ink ink = leg == Leg.OUTBOUND ? Ink.OUTBOUND : Ink.INBOUND;
        String name = leg == null ? "" : leg == Leg.INBOUND ? "Inbound" : "Outbound";
        boolean plain = trend.colour() == null;
        points.add(scatter.points(
                plain ? name : "", plain ? ink : Ink.FAINT, scatter.symbol(), y, trend.errorBars() ? sigma : null));
        if (!trend.regression() && trend.bins() == 0) {
            return;
        }
        if (EnumSet.of(Quantity.LONGITUDE, Quantity.LOCAL_TIME, Quantity.LS).contains(quantity)
                && y.max() - y.min() > (quantity == Quantity.LOCAL_TIME ? 12 : 180)) {
            notes.add((trend.regression() ? "No line" : "No means") + ", as the values go round");
            return;
        }
        if (trend.regression()) {
            Samples x = scatter.x().where(i -> Double.isFinite(y.get(i)));
            Regression.of(x, log ? y.map(Math::log) : y)
                    .ifPresentOrElse(
                            line -> {
                                Samples ends = Samples.of(x.min(), x.max());
                                summaries.add(new Layer.Line(
                                        leg != null ? name : log ? "Least squares in ln density" : "Least squares",
                                        leg == null ? Ink.OUTBOUND : ink,
                                        Layer.Stroke.BOLD,
                                        ends,
                                        ends.map(at -> log ? Math.exp(line.at(at)) : line.at(at))));
                                notes.add((leg == null ? "" : name + ". ")
                                        + describe(line, log, quantity, scatter.axis()));
                            },
                            () -> notes.add("Too few points for a line"));
        }
        if (trend.bins() > 0) {
            Bins bins = Bins.of(
                    scatter.x(), y, new Range(scatter.x().min(), scatter.x().max()), trend.bins());
            String label = (leg == null ? "Bin" : name + " bin") + " means ± standard error";
            Ink dark = leg == Leg.OUTBOUND ? Ink.MODEL : Ink.DATA;
            summaries.add(new Layer.Line(label, dark, Layer.Stroke.NORMAL, bins.x(), bins.mean()));
            summaries.add(new Layer.Points(
                    label, dark, Layer.Symbol.CIRCLE, bins.x(), bins.mean(), bins.standardError(), null));
        }
    }

    private List<Layer> coloured(Samples y, Scatter third) {
        Samples values = third.x().where(i -> Double.isFinite(y.get(i)));
        if (values.finite().findAny().isEmpty()) {
            notes.add(
                    "Uncoloured: these passes have no value of “" + third.axis().quantity() + "”");
            return List.of();
        }
        // A few wild values would leave the rest all of one colour.
        boolean trimmed = third.axis().scale() == Axis.Scale.LINEAR
                && values.quantile(0.98) - values.quantile(0.02) < 0.5 * (values.max() - values.min());
        Range range = trimmed
                ? new Range(values.quantile(0.02), values.quantile(0.98))
                : new Range(values.min(), values.max());
        return List.of(new Layer.Coloured(
                new Layer.Points("", Ink.FAINT, scatter.symbol(), scatter.x(), y),
                values,
                third.axis().over(range)));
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
