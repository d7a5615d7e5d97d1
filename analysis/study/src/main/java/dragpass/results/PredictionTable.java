package dragpass.results;

import dragpass.api.Internal;
import dragpass.campaign.Campaign;
import dragpass.campaign.Prediction;
import dragpass.numeric.Samples;
import dragpass.session.CampaignDisplay;
import dragpass.study.Outcome;
import dragpass.table.CsvTable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A row for each pass, with what some methods expected of it. */
@Internal
public final class PredictionTable {
    private PredictionTable() {}

    public static CsvTable of(Campaign campaign, List<Prediction> made, List<CampaignDisplay.Predictor> methods) {
        List<Outcome> rows = campaign.outcomes();
        Map<Integer, Prediction> byPass =
                made.stream().collect(Collectors.toMap(each -> each.outcome().pass(), each -> each));
        List<Prediction> predictions = rows.stream()
                .map(row -> byPass.getOrDefault(row.pass(), new Prediction(row, Double.NaN, Double.NaN, Double.NaN)))
                .toList();
        CsvTable.Builder table = CsvTable.builder()
                .numbers("pass", Samples.from(rows, Outcome::pass))
                .numbers(
                        "density_kg_km3",
                        Samples.from(rows, row -> row.point().densityKgKm3().value()));
        for (CampaignDisplay.Predictor method : methods) {
            String stem = method.name().toLowerCase(Locale.ROOT);
            table.numbers(stem + "_kg_km3", Samples.from(predictions, each -> each.predictedKgKm3(method)))
                    .numbers(stem + "_ratio", Samples.from(predictions, each -> each.ratio(method)));
        }
        return table.numbers("reference_multiplier", campaign.multipliers()).build();
    }
}
