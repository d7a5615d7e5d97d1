package dragpass.trends;

import dragpass.campaign.Campaign;
import dragpass.campaign.Prediction;
import dragpass.campaign.Score;
import dragpass.field.Fields;
import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.reference.ReferenceAtmosphere;
import dragpass.session.CampaignDisplay;
import dragpass.study.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** How well the next pass was predicted (Odyssey paper, Fig. 14). */
final class PredictionPlots {
    private static final String RATIO = "Measured over predicted";
    private static final String NO_REFERENCE =
            "No reference atmosphere has been chosen. It can be a Mars-GRAM output file, or a table of altitude and density.";

    private PredictionPlots() {}

    static Figure ratios(Subject subject) {
        List<Prediction> predictions = predictions(subject);
        Score score = score(subject, predictions);
        Scatter scatter = Scatter.byPass(
                subject, predictions.stream().map(Prediction::outcome).toList());
        Samples ratios = Samples.from(predictions, each -> each.ratio(score.method()));
        List<Layer> layers = new ArrayList<>();
        score.gamma()
                .ifPresent(gamma -> layers.add(
                        new Layer.Span("95% of the gamma", Ink.FAINT, Layer.Along.Y, gamma.central95(), null)));
        layers.add(Scatter.level("", Ink.DATA, 1));
        layers.add(scatter.points(score.method().label(), Ink.INBOUND, ratios));
        layers.addAll(scatter.selection(ratios));
        return scatter.plot(
                "Prediction: " + score.method().label().toLowerCase(Locale.ROOT),
                List.of(Words.count(score.ratios().size(), "ratio", "ratios") + ": mean "
                        + Digits.fixed(score.mean(), 4) + ", standard deviation "
                        + Digits.fixed(score.standardDeviation(), 4)),
                Axis.log(RATIO, ""),
                layers);
    }

    static Figure histogram(Subject subject) {
        Score score = score(subject, predictions(subject));
        Samples ratios = score.ratios();
        // A few wild ratios would squeeze the rest into one bar.
        double top = Math.max(1.5, 1.1 * Math.min(ratios.max(), 1.5 * ratios.quantile(0.975)));
        double width = new Range(top / 60, top / 8)
                .clamp(2 * (ratios.quantile(0.75) - ratios.quantile(0.25)) / Math.cbrt(ratios.size()));
        int bins = (int) Math.ceil(top / width);
        double[] counts = new double[bins + 1];
        ratios.finite().forEach(ratio -> counts[(int) Math.min(bins, ratio / width)]++);
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Bars(
                "", Ink.INBOUND, Samples.generate(bins + 1, k -> k * width), Samples.generate(bins, k -> counts[k]))));
        List<String> notes = new ArrayList<>();
        score.gamma()
                .ifPresentOrElse(
                        gamma -> {
                            Samples x = Samples.generate(200, k -> (k + 1) * bins * width / 200);
                            layers.add(new Layer.Line(
                                    "Gamma",
                                    Ink.OUTBOUND,
                                    Layer.Stroke.BOLD,
                                    x,
                                    x.map(ratio -> ratios.size() * width * gamma.density(ratio))));
                            notes.add(parameter("Shape", gamma.shape(), gamma.shape95()));
                            notes.add(parameter("Scale", gamma.scale(), gamma.scale95()));
                        },
                        () -> notes.add("Too few different ratios for a gamma distribution"));
        if (counts[bins] > 0) {
            notes.add(Words.count((long) counts[bins], "ratio lies", "ratios lie") + " further right");
        }
        return new Plot(
                new Caption(
                        "Distribution: " + score.method().label().toLowerCase(Locale.ROOT), notes, subject.simulated()),
                Axis.linear(RATIO, ""),
                Axis.linear("Passes", ""),
                layers);
    }

    static Figure multiplier(Subject subject) {
        ReferenceAtmosphere atmosphere =
                Campaign.reference(subject).orElseThrow(() -> new InputException(NO_REFERENCE));
        Campaign campaign = Campaign.plotted(subject);
        Scatter scatter = Scatter.byPass(subject, campaign.outcomes());
        Samples multipliers = campaign.multipliers();
        if (Double.isNaN(multipliers.max())) {
            throw new InputException("No pass with a density lies within the reference atmosphere's "
                    + Words.range(atmosphere.altitudesKm(), 0) + " km.");
        }
        List<Layer> layers = new ArrayList<>(List.of(
                Scatter.level(
                        "Median " + Digits.significant(multipliers.median(), 3), Ink.OUTBOUND, multipliers.median()),
                scatter.points("", Ink.INBOUND, multipliers)));
        layers.addAll(scatter.selection(multipliers));
        return scatter.plot("Multiplier of the reference atmosphere", List.of(), Axis.log("Multiplier", ""), layers);
    }

    private static List<Prediction> predictions(Subject subject) {
        Campaign campaign = Campaign.plotted(subject);
        return subject.session().views().campaign().predictor() == CampaignDisplay.Predictor.FIELD
                ? campaign.predictionsWithField()
                : campaign.predictions();
    }

    private static String parameter(String name, double value, Range interval) {
        return name + " " + Digits.significant(value, 4) + " (95%: " + Digits.significant(interval.from(), 3) + " to "
                + Digits.significant(interval.to(), 3) + ")";
    }

    private static Score score(Subject subject, List<Prediction> predictions) {
        Score score = Score.of(predictions, subject.session().views().campaign().predictor());
        if (score.ratios().size() > 0) {
            return score;
        }
        throw new InputException(
                switch (score.method()) {
                    case PERSISTENCE -> "Persistence needs two passes in a row, each with a density.";
                    case WAVES -> "No pass in this range follows enough others for a wave fit.";
                    case FIELD ->
                        Fields.forecaster(subject).current()
                                ? "No pass in this range follows the six that a field needs."
                                : "Predicting each pass from the field before it…";
                    case REFERENCE ->
                        Campaign.reference(subject).isEmpty()
                                ? NO_REFERENCE
                                : "No two passes in a row lie within the reference atmosphere's altitudes.";
                });
    }
}
