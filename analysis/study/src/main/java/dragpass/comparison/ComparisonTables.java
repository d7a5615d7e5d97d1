package dragpass.comparison;

import dragpass.archive.ProfileProduct;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.study.Subject;
import dragpass.table.CsvTable;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.ProfilePass;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The comparisons with navigation and with an archive's profiles, as numbers. */
public final class ComparisonTables {
    public static final String FILE = "comparison.csv";

    private ComparisonTables() {}

    /** By file name; nothing if no pass has a counterpart. */
    public static Map<String, CsvTable> of(Subject subject) {
        Map<String, CsvTable> tables = new LinkedHashMap<>(periapses(subject));
        List<LevelComparison> levels = LevelComparison.of(subject);
        if (!levels.isEmpty()) {
            tables.put(
                    "level_comparison.csv",
                    levels(levels, subject.workbook().dataset().simulated()));
        }
        return tables;
    }

    private static CsvTable levels(List<LevelComparison> rows, boolean simulated) {
        CsvTable.Builder table = CsvTable.builder()
                .numbers("pass", Samples.from(rows, row -> row.archived().pass()))
                .text("leg", rows.stream().map(LevelComparison::where).toList())
                .numbers(
                        "altitude_km",
                        Samples.from(rows, row -> row.archived().place().altitudeKm()))
                .text(
                        "archive_datum",
                        rows.stream().map(row -> row.archived().altitudeDatum()).toList());
        add(table, rows, "density%s_kg_km3", LevelComparison::densityKgKm3);
        add(table, rows, "archive_density%s_kg_km3", row -> row.archived().densityKgKm3());
        table.numbers("density_ratio_to_archive", Samples.from(rows, LevelComparison::densityRatio));
        add(table, rows, "scale_height%s_km", LevelComparison::scaleHeightKm);
        add(table, rows, "archive_scale_height%s_km", row -> row.archived().scaleHeightKm());
        return table.text("simulated", Collections.nCopies(rows.size(), String.valueOf(simulated)))
                .build();
    }

    private static void add(
            CsvTable.Builder table,
            List<LevelComparison> rows,
            String name,
            Function<LevelComparison, Estimate> estimate) {
        table.numbers(
                name.replace("%s", ""),
                Samples.from(rows, row -> estimate.apply(row).value()));
        table.numbers(
                name.replace("%s", "_sigma"),
                Samples.from(rows, row -> estimate.apply(row).sigma()));
    }

    private static Map<String, CsvTable> periapses(Subject subject) {
        Dataset data = subject.workbook().dataset();
        List<PeriapsisComparison> rows = PeriapsisComparison.of(data);
        if (rows.isEmpty()) {
            return Map.of();
        }
        Map<Integer, String> datums = new HashMap<>();
        data.passes()
                .forEach(pass -> datums.put(
                        pass.number(),
                        pass instanceof ProfilePass profile ? profile.altitudeDatum() : ProfileProduct.ELLIPSOID));
        List<Samples> ratios =
                rows.stream().map(row -> ratio(subject, row.pass())).toList();
        return Map.of(
                FILE,
                CsvTable.builder()
                        .numbers("pass", Samples.from(rows, PeriapsisComparison::pass))
                        .numbers("altitude_km", Samples.from(rows, PeriapsisComparison::altitudeKm))
                        .text(
                                "altitude_datum",
                                rows.stream()
                                        .map(row -> datums.getOrDefault(row.pass(), ""))
                                        .toList())
                        .numbers(
                                "altitude_minus_navigation_km",
                                Samples.from(rows, PeriapsisComparison::navigationAltitudeKm))
                        .numbers("time_minus_navigation_s", Samples.from(rows, PeriapsisComparison::navigationTimeS))
                        .numbers(
                                "altitude_minus_archive_km", Samples.from(rows, PeriapsisComparison::profileAltitudeKm))
                        .numbers("time_minus_archive_s", Samples.from(rows, PeriapsisComparison::profileTimeS))
                        .text(
                                "archive_datum",
                                rows.stream()
                                        .map(row -> Optional.ofNullable(
                                                        data.extras().profiles().get(row.pass()))
                                                .map(ProfilePass::altitudeDatum)
                                                .orElse(""))
                                        .toList())
                        .numbers("density_ratio_to_archive", Samples.from(ratios, Samples::median))
                        .numbers("density_ratio_lower_quartile", Samples.from(ratios, ratio -> ratio.quantile(0.25)))
                        .numbers("density_ratio_upper_quartile", Samples.from(ratios, ratio -> ratio.quantile(0.75)))
                        .text("simulated", Collections.nCopies(rows.size(), String.valueOf(data.simulated())))
                        .build());
    }

    private static Samples ratio(Subject subject, int pass) {
        Dataset data = subject.workbook().dataset();
        if (!data.extras().profiles().containsKey(pass)
                || subject.study().outcome(pass).isEmpty()) {
            return Samples.of(Double.NaN);
        }
        subject.progress()
                .step(
                        "Comparing with the archive",
                        pass - subject.workbook().numbers().first(),
                        subject.workbook().numbers().last()
                                - subject.workbook().numbers().first()
                                + 1);
        return ProfileComparison.of(data, subject.workbook().reduce(subject.session(), pass))
                .orElseThrow()
                .ratio();
    }
}
