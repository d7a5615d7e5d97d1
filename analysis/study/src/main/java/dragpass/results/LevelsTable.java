package dragpass.results;

import dragpass.budget.Systematics;
import dragpass.fit.Fit;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.study.Level;
import dragpass.study.Study;
import dragpass.table.CsvTable;
import dragpass.telemetry.Leg;
import dragpass.time.Epoch;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** {@code levels.csv}: a row for each leg at each of 100, 110 ... 200 km that the pass comes near. */
final class LevelsTable {
    private LevelsTable() {}

    static CsvTable of(Study study) {
        List<Level> rows = study.outcomes().stream()
                .flatMap(outcome -> Stream.ofNullable(outcome.result()))
                .flatMap(result -> Arrays.stream(Leg.values()).flatMap(leg -> Level.of(result, leg).stream()))
                .toList();
        CsvTable.Builder table = CsvTable.builder()
                .numbers("pass", Samples.from(rows, row -> row.result().number()))
                .text("leg", rows.stream().map(row -> row.leg().label()).toList())
                .numbers("altitude_km", Samples.from(rows, row -> row.fit().altitudeKm()));
        add(table, rows, "density", "kg_km3", Fit::densityKgKm3, Systematics::densityKgKm3);
        add(table, rows, "scale_height", "km", Fit::scaleHeightKm, Systematics::scaleHeightKm);
        add(table, rows, "temperature", "k", Fit::temperatureK, Systematics::temperatureK);
        table.numbers(
                "density_upper_limit_kg_km3",
                Samples.from(rows, row -> row.fit().upperLimitKgKm3()));
        return table.text(
                        "remarks",
                        rows.stream().map(row -> row.fit().shortfall()).toList())
                .text(
                        "review",
                        rows.stream()
                                .map(row -> study.session()
                                        .entry(row.result().number())
                                        .review()
                                        .label())
                                .toList())
                .text(
                        "utc",
                        rows.stream()
                                .map(row -> row.epoch().map(Epoch::toString).orElse(""))
                                .toList())
                .numbers("time_s", Samples.from(rows, Level::timeS))
                .numbers("latitude_deg", Samples.from(rows, row -> row.place().latitudeDeg()))
                .numbers("longitude_deg", Samples.from(rows, row -> row.place().longitudeDeg()))
                .numbers("local_time_h", Samples.from(rows, Level::localTimeH))
                .build();
    }

    private static void add(
            CsvTable.Builder table,
            List<Level> rows,
            String stem,
            String unit,
            Function<Fit, Estimate> estimate,
            BiFunction<Systematics, Fit, Estimate> total) {
        table.numbers(
                stem + "_" + unit,
                Samples.from(rows, row -> estimate.apply(row.fit()).value()));
        table.numbers(
                stem + "_sigma_" + unit,
                Samples.from(rows, row -> estimate.apply(row.fit()).sigma()));
        table.numbers(
                stem + "_total_sigma_" + unit,
                Samples.from(
                        rows,
                        row -> total.apply(row.result().systematics(), row.fit())
                                .sigma()));
    }
}
