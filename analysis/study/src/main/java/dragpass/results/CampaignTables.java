package dragpass.results;

import dragpass.campaign.Campaign;
import dragpass.campaign.VortexDay;
import dragpass.campaign.WaveFit;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.session.CampaignChoices;
import dragpass.session.CampaignDisplay;
import dragpass.study.Outcome;
import dragpass.study.Subject;
import dragpass.table.CsvTable;
import dragpass.vortex.Edge;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The tables across passes. Those with a row a pass or a day cover every pass that is kept, whatever is in view. */
final class CampaignTables {
    private CampaignTables() {}

    static Map<String, CsvTable> of(Subject subject) {
        Campaign whole = Campaign.whole(subject);
        Map<String, CsvTable> tables = new LinkedHashMap<>();
        tables.put(
                "waves.csv",
                waves(whole.waves().stream()
                        .filter(fit -> !fit.waves().isEmpty())
                        .toList()));
        tables.put("predictions.csv", PredictionTable.of(whole, whole.predictions(), CampaignDisplay.Predictor.QUICK));
        if (!subject.workbook().dataset().passes().isEmpty()) {
            tables.put("vortex.csv", vortex(whole.vortex()));
            tables.put("vortex-edges.csv", edges(whole.outcomes()));
        }
        tables.putAll(SummaryTables.of(
                subject.session().views().campaign().passes() == null
                        ? List.of(whole)
                        : List.of(whole, Campaign.of(subject))));
        return tables;
    }

    private static CsvTable waves(List<WaveFit> fits) {
        CsvTable.Builder table = CsvTable.builder()
                .text("utc", fits.stream().map(fit -> fit.epoch().toString()).toList());
        for (int number = 1; number <= CampaignChoices.HIGHEST_WAVE; number++) {
            int wave = number;
            addEstimates(
                    table,
                    "wave" + wave + "_amplitude",
                    "",
                    fits.stream()
                            .map(fit ->
                                    fit.wave(wave).map(WaveFit.Wave::amplitude).orElse(Estimate.UNKNOWN))
                            .toList());
            addEstimates(
                    table,
                    "wave" + wave + "_phase",
                    "_deg",
                    fits.stream()
                            .map(fit ->
                                    fit.wave(wave).map(WaveFit.Wave::phaseDeg).orElse(Estimate.UNKNOWN))
                            .toList());
        }
        addEstimates(
                table,
                "mean_density",
                "_kg_km3",
                fits.stream().map(WaveFit::meanKgKm3).toList());
        return table.numbers("altitude_km", Samples.from(fits, WaveFit::altitudeKm))
                .numbers(
                        "first_pass",
                        Samples.from(fits, fit -> fit.points().pass().first()))
                .numbers(
                        "last_pass",
                        Samples.from(fits, fit -> fit.points().pass().last()))
                .numbers("passes", Samples.from(fits, fit -> fit.points().size()))
                .text("remarks", fits.stream().map(WaveFit::shortfall).toList())
                .build();
    }

    static void addEstimates(CsvTable.Builder table, String stem, String unit, List<Estimate> values) {
        table.numbers(stem + unit, Samples.from(values, Estimate::value))
                .numbers(stem + "_sigma" + unit, Samples.from(values, Estimate::sigma));
    }

    private static CsvTable vortex(List<VortexDay> days) {
        CsvTable.Builder table = CsvTable.builder()
                .text("utc", days.stream().map(day -> day.noon().toString()).toList());
        addEstimates(
                table,
                "mean_latitude",
                "_deg",
                days.stream().map(day -> day.edge().latitudeDeg()).toList());
        return table.numbers("first_pass", Samples.from(days, VortexDay::firstPass))
                .numbers("last_pass", Samples.from(days, VortexDay::lastPass))
                .numbers("passes", Samples.from(days, day -> day.edge().passes()))
                .text(
                        "remarks",
                        days.stream().map(day -> day.edge().shortfall()).toList())
                .build();
    }

    private static CsvTable edges(List<Outcome> outcomes) {
        record Row(int pass, Edge edge) {}
        List<Row> rows = outcomes.stream()
                .flatMap(outcome -> outcome.roughness().edges().stream().map(edge -> new Row(outcome.pass(), edge)))
                .toList();
        return CsvTable.builder()
                .numbers("pass", Samples.from(rows, Row::pass))
                .numbers("time_s", Samples.from(rows, row -> row.edge().timeS()))
                .numbers(
                        "altitude_km",
                        Samples.from(rows, row -> row.edge().place().altitudeKm()))
                .numbers(
                        "latitude_deg",
                        Samples.from(rows, row -> row.edge().place().latitudeDeg()))
                .numbers(
                        "longitude_deg",
                        Samples.from(rows, row -> row.edge().place().longitudeDeg()))
                .numbers("local_time_h", Samples.from(rows, row -> row.edge().localTimeH()))
                .numbers(
                        "inside_variability_percent",
                        Samples.from(rows, row -> 100 * row.edge().insideRms()))
                .numbers(
                        "outside_variability_percent",
                        Samples.from(rows, row -> 100 * row.edge().outsideRms()))
                .build();
    }
}
