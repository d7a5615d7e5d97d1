package dragpass.trends;

import dragpass.campaign.Advice;
import dragpass.campaign.Campaign;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.files.InputException;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.session.Corridor;
import dragpass.study.Quantity;
import dragpass.study.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The passes against the corridor (MAVEN paper, Fig. 11). */
final class CorridorPlots {
    private CorridorPlots() {}

    static Figure levels(Subject subject) {
        Campaign campaign = Campaign.of(subject);
        Scatter scatter = Scatter.byPass(subject, campaign.outcomes());
        Corridor corridor = campaign.corridor();
        List<Estimate> levels = campaign.levels(corridor.measure());
        Samples y = Samples.from(levels, Estimate::value);
        Quantity quantity = corridor.measure() == Corridor.Measure.DENSITY ? Quantity.DENSITY : Quantity.HEAT_FLUX;
        Range limits = corridor.limits();
        if (!(y.max() > 0)) {
            throw new InputException("These passes have no value of “" + quantity.label() + "”.");
        }
        List<Layer> layers =
                new ArrayList<>(List.of(new Layer.Span("Corridor", Ink.SMOOTH, Layer.Along.Y, limits, null)));
        layers.addAll(byPlace(scatter, levels, limits, levels));
        layers.addAll(scatter.selection(y));
        List<String> notes = new ArrayList<>(List.of(String.format(
                        Locale.ROOT,
                        "%,d of ",
                        y.finite().filter(limits::contains).count())
                + Words.count(y.finite().count(), "pass", "passes") + " inside"));
        Range frame =
                new Range(Math.min(limits.from(), y.where(i -> y.get(i) > 0).min()), Math.max(limits.to(), y.max()));
        try {
            Advice advice = campaign.advice();
            Samples next = Samples.of(advice.afterPass() + 1, advice.afterPass() + 1);
            layers.add(new Layer.Line(
                    "Next pass, 95%",
                    Ink.MODEL,
                    Layer.Stroke.BOLD,
                    next,
                    Samples.of(advice.likely().from(), advice.likely().to())));
            layers.add(new Layer.Points(
                    "", Ink.MODEL, Layer.Symbol.CROSS, Samples.of(next.first()), Samples.of(advice.expected())));
            notes.add("Advice: " + advice.headline().substring(0, 1).toLowerCase(Locale.ROOT)
                    + advice.headline().substring(1));
            frame = new Range(
                    Math.min(frame.from(), advice.likely().from()),
                    Math.max(frame.to(), advice.likely().to()));
        } catch (InputException noAdvice) {
            notes.add(String.valueOf(noAdvice.getMessage()));
        }
        // The corridor stays in view however far off the passes are, with room above for the words.
        double margin = Math.pow(frame.to() / frame.from(), 0.05);
        return scatter.plot(
                "Corridor",
                notes,
                Scatter.axis(quantity, true).over(new Range(frame.from() / margin, frame.to() * Math.pow(margin, 4))),
                layers);
    }

    static Figure altitudes(Subject subject) {
        Campaign campaign = Campaign.of(subject);
        Scatter scatter = Scatter.byPass(subject, campaign.outcomes());
        Corridor corridor = campaign.corridor();
        List<Estimate> altitudes = scatter.values(Quantity.ALTITUDE);
        List<Layer> layers =
                new ArrayList<>(byPlace(scatter, campaign.levels(corridor.measure()), corridor.limits(), altitudes));
        layers.addAll(scatter.selection(Samples.from(altitudes, Estimate::value)));
        return scatter.plot(
                "Altitude, inside and outside the corridor", List.of(), Scatter.axis(Quantity.ALTITUDE, false), layers);
    }

    /** A pass that has no level is neither inside nor outside, and is left out. */
    private static List<Layer> byPlace(Scatter scatter, List<Estimate> levels, Range limits, List<Estimate> shown) {
        return Stream.of(true, false)
                .map(inside -> scatter.points(
                        inside ? "Inside" : "Outside",
                        inside ? Ink.INBOUND : Ink.OUTBOUND,
                        IntStream.range(0, levels.size())
                                .mapToObj(i -> Double.isFinite(levels.get(i).value())
                                                && limits.contains(levels.get(i).value()) == inside
                                        ? shown.get(i)
                                        : Estimate.UNKNOWN)
                                .toList(),
                        true))
                .toList();
    }
}
