package dragpass.results;

import dragpass.campaign.Advice;
import dragpass.campaign.Campaign;
import dragpass.campaign.Drift;
import dragpass.campaign.GammaFit;
import dragpass.campaign.NavigationCheck;
import dragpass.campaign.Outlook;
import dragpass.campaign.Score;
import dragpass.files.InputException;
import dragpass.numeric.Samples;
import dragpass.session.CampaignDisplay;
import dragpass.session.Corridor;
import dragpass.study.Outcome;
import dragpass.study.Quantity;
import dragpass.table.CsvTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The tables that sum up a range of passes. Each row names its range. */
final class SummaryTables {
    private record Row<T>(List<Outcome> passes, T value) {}

    private SummaryTables() {}

    static Map<String, CsvTable> of(List<Campaign> ranges) {
        Map<String, CsvTable> tables = new LinkedHashMap<>();
        tables.put("wave-drifts.csv", drifts(rows(ranges, Campaign::drifts)));
        tables.put(
                "prediction-scores.csv",
                scores(rows(
                        ranges,
                        range -> CampaignDisplay.Predictor.QUICK.stream()
                                .map(method -> Score.of(range.predictions(), method))
                                .toList())));
        tables.put(
                "navigation.csv",
                navigation(rows(
                        ranges,
                        range -> Stream.of(NavigationCheck.of(range.outcomes()))
                                .filter(check -> check.passes() > 0)
                                .toList())));
        tables.put("corridor.csv", corridor(rows(ranges, SummaryTables::outlook)));
        return tables;
    }

    private static List<Outlook> outlook(Campaign range) {
        try {
            return List.of(range.outlook());
        } catch (InputException noForecast) {
            return List.of();
        }
    }

    private static <T> List<Row<T>> rows(List<Campaign> ranges, Function<Campaign, List<T>> values) {
        return ranges.stream()
                .filter(range -> !range.outcomes().isEmpty())
                .flatMap(range -> values.apply(range).stream().map(value -> new Row<>(range.outcomes(), value)))
                .toList();
    }

    private static <T> CsvTable.Builder table(List<Row<T>> rows) {
        return CsvTable.builder()
                .numbers(
                        "first_pass",
                        Samples.from(rows, row -> row.passes().get(0).pass()))
                .numbers(
                        "last_pass",
                        Samples.from(
                                rows,
                                row -> row.passes().get(row.passes().size() - 1).pass()));
    }

    private static <T> Samples numbers(List<Row<T>> rows, ToDoubleFunction<T> number) {
        return Samples.from(rows, row -> number.applyAsDouble(row.value()));
    }

    private static <T> List<String> text(List<Row<T>> rows, Function<T, String> text) {
        return rows.stream().map(row -> text.apply(row.value())).toList();
    }

    private static String code(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    private static CsvTable drifts(List<Row<Drift>> rows) {
        CsvTable.Builder table = table(rows)
                .numbers("wave", numbers(rows, Drift::wave))
                .text("motion", text(rows, drift -> code(drift.motion())));
        CampaignTables.addEstimates(
                table,
                "drift",
                "_deg_day",
                rows.stream().map(row -> row.value().rateDegDay()).toList());
        return table.numbers("fits", numbers(rows, Drift::fits)).build();
    }

    private static CsvTable scores(List<Row<Score>> rows) {
        CsvTable.Builder table = table(rows)
                .text("method", text(rows, score -> code(score.method())))
                .numbers("ratios", numbers(rows, score -> score.ratios().size()))
                .numbers("mean", numbers(rows, Score::mean))
                .numbers("standard_deviation", numbers(rows, Score::standardDeviation))
                .numbers("rms_ln_ratio", numbers(rows, Score::rmsLnRatio));
        BiConsumer<String, Function<GammaFit, Double>> gamma = (name, value) -> table.numbers(
                name, numbers(rows, score -> score.gamma().map(value).orElse(Double.NaN)));
        gamma.accept("gamma_shape", GammaFit::shape);
        gamma.accept("gamma_shape_low", fit -> fit.shape95().from());
        gamma.accept("gamma_shape_high", fit -> fit.shape95().to());
        gamma.accept("gamma_scale", GammaFit::scale);
        gamma.accept("gamma_scale_low", fit -> fit.scale95().from());
        gamma.accept("gamma_scale_high", fit -> fit.scale95().to());
        gamma.accept("ratio_low", fit -> fit.central95().from());
        gamma.accept("ratio_high", fit -> fit.central95().to());
        return table.build();
    }

    private static CsvTable navigation(List<Row<NavigationCheck>> rows) {
        return table(rows)
                .numbers("passes", numbers(rows, NavigationCheck::passes))
                .numbers("mean_difference_percent", numbers(rows, NavigationCheck::meanPercent))
                .numbers("rms_difference_percent", numbers(rows, NavigationCheck::rmsPercent))
                .numbers("mean_ratio", numbers(rows, NavigationCheck::meanRatio))
                .build();
    }

    private static CsvTable corridor(List<Row<Outlook>> rows) {
        return table(rows)
                .text(
                        "measure",
                        text(
                                rows,
                                outlook -> (outlook.expectation().measure() == Corridor.Measure.DENSITY
                                                ? Quantity.DENSITY
                                                : Quantity.HEAT_FLUX)
                                        .column()))
                .numbers(
                        "low",
                        advised(rows, advice -> advice.corridor().limits().from()))
                .numbers(
                        "high",
                        advised(rows, advice -> advice.corridor().limits().to()))
                .numbers(
                        "expected",
                        numbers(rows, outlook -> outlook.expectation().expected()))
                .numbers("chance_below", advised(rows, Advice::chanceBelow))
                .numbers("chance_above", advised(rows, Advice::chanceAbove))
                .text(
                        "advice",
                        text(
                                rows,
                                outlook -> outlook.advice()
                                        .map(advice -> advice.action().label())
                                        .orElse("")))
                .numbers("periapsis_change_km", advised(rows, Advice::periapsisChangeKm))
                .numbers("apoapsis_delta_v_m_s", advised(rows, Advice::burnMS))
                .numbers("chance_after", advised(rows, Advice::chanceAfter))
                .text("reasons", text(rows, outlook -> String.join(" ", outlook.reasons())))
                .numbers(
                        "expected_low",
                        numbers(rows, outlook -> outlook.expectation().likely().from()))
                .numbers(
                        "expected_high",
                        numbers(rows, outlook -> outlook.expectation().likely().to()))
                .text(
                        "warnings",
                        text(
                                rows,
                                outlook ->
                                        String.join(" ", outlook.expectation().warnings())))
                .build();
    }

    private static Samples advised(List<Row<Outlook>> rows, Function<Advice, Double> number) {
        return numbers(rows, outlook -> outlook.advice().map(number).orElse(Double.NaN));
    }
}
