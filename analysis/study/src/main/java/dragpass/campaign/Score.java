package dragpass.campaign;

import dragpass.api.Internal;
import dragpass.numeric.Samples;
import dragpass.session.CampaignDisplay;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How well one method predicted: the ratios of measured to predicted density (Odyssey paper, Fig. 14).
 *
 * @param rmsLnRatio counts too high and too low alike, so it is the one to compare methods by
 */
public record Score(
        CampaignDisplay.Predictor method,
        Samples ratios,
        double mean,
        double standardDeviation,
        double rmsLnRatio,
        Optional<GammaFit> gamma) {
    public static Score of(List<Prediction> predictions, CampaignDisplay.Predictor method) {
        double[] values =
                Samples.from(predictions, each -> each.ratio(method)).finite().toArray();
        Samples ratios = Samples.of(values);
        return new Score(
                method,
                ratios,
                StatUtils.mean(values),
                values.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values)),
                Math.sqrt(ratios.finite()
                        .map(ratio -> Math.pow(Math.log(ratio), 2))
                        .average()
                        .orElse(Double.NaN)),
                GammaFit.of(ratios));
    }

    /** Those that have a ratio by every method that gives any, on which the methods can be compared fairly. */
    @Internal
    public static List<Prediction> shared(List<Prediction> predictions) {
        List<CampaignDisplay.Predictor> methods = Stream.of(CampaignDisplay.Predictor.values())
                .filter(method -> predictions.stream().anyMatch(each -> Double.isFinite(each.ratio(method))))
                .toList();
        return predictions.stream()
                .filter(each -> methods.stream().allMatch(method -> Double.isFinite(each.ratio(method))))
                .toList();
    }
}
