package dragpass.campaigntab;

import dragpass.campaign.Campaign;
import dragpass.campaign.Forecast;
import dragpass.campaign.Prediction;
import dragpass.campaign.Score;
import dragpass.field.FieldForecaster;
import dragpass.field.Fields;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Words;
import dragpass.session.CampaignDisplay;
import dragpass.session.DensityUnit;
import dragpass.study.Subject;
import dragpass.telemetry.Pass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The methods side by side, as text: a row of headings, then a row for each. */
record ScoreSheet(List<List<String>> rows, String remark) {
    static ScoreSheet of(Subject subject) {
        try {
            Campaign campaign = Campaign.plotted(subject);
            Forecast next = campaign.forecast();
            DensityUnit unit = subject.session().views().densityUnit();
            List<Prediction> predictions = campaign.predictionsWithField();
            Optional<FieldForecaster> field = Fields.forecaster(subject).ifCurrent();
            Map<CampaignDisplay.Predictor, Double> expectedKgKm3 = new EnumMap<>(next.densityKgKm3());
            field.ifPresent(made -> expectedKgKm3.put(
                    CampaignDisplay.Predictor.FIELD,
                    made.nextKgKm3(next.pass() - 1, next.altitudeKm(), next.longitudeDeg())));
            List<Score> scores = Arrays.stream(CampaignDisplay.Predictor.values())
                    .map(method -> Score.of(predictions, method))
                    .toList();
            List<Prediction> common = Score.shared(predictions);
            List<List<String>> rows = new ArrayList<>(List.of(
                    List.of("Method", "Passes", "Mean", "SD", "RMS ln", "95% of ratios", Pass.name(next.pass()))));
            for (Score score : scores) {
                rows.add(List.of(
                        score.method().label(),
                        score.method() == CampaignDisplay.Predictor.FIELD && field.isEmpty()
                                ? "…"
                                : String.valueOf(score.ratios().size()),
                        Digits.fixed(score.mean(), 3),
                        Digits.fixed(score.standardDeviation(), 3),
                        Digits.fixed(Score.of(common, score.method()).rmsLnRatio(), 3),
                        score.gamma()
                                .map(gamma -> Words.range(gamma.central95(), 2))
                                .orElse("–"),
                        Digits.significant(unit.of(expectedKgKm3.getOrDefault(score.method(), Double.NaN)), 3)));
            }
            return new ScoreSheet(
                    rows,
                    "The ratio is measured over predicted density. The RMS of its logarithm is over the "
                            + Words.count(common.size(), "pass", "passes")
                            + " that the methods share, and the least is best. The last column is the density expected of "
                            + Pass.name(next.pass()) + " in " + unit.symbol() + ", at "
                            + Digits.fixed(next.altitudeKm(), 1) + " km"
                            + (Double.isNaN(next.longitudeDeg())
                                    ? "."
                                    : " and " + Digits.fixed(next.longitudeDeg(), 0) + "° E."));
        } catch (InputException unavailable) {
            return new ScoreSheet(List.of(), String.valueOf(unavailable.getMessage()));
        }
    }
}
