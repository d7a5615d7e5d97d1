package dragpass.results;

import dragpass.fit.Fit;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.reduction.Flag;
import dragpass.reduction.PassResult;
import dragpass.session.Session;
import dragpass.study.Acceptances;
import dragpass.study.Outcome;
import dragpass.study.Quantity;
import dragpass.study.Shift;
import dragpass.study.Study;
import dragpass.table.CsvTable;
import dragpass.telemetry.Leg;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** {@code passes.csv}: a row a pass. */
final class PassesTable {
    private PassesTable() {}

    static CsvTable of(Study study, Acceptances acceptances) {
        List<Outcome> rows = study.outcomes();
        CsvTable.Builder table = CsvTable.builder();
        for (Quantity quantity : Quantity.values()) {
            List<Estimate> values = rows.stream().map(quantity::of).toList();
            table.numbers(quantity.column(), Samples.from(values, Estimate::value));
            quantity.sigmaColumn().ifPresent(column -> table.numbers(column, Samples.from(values, Estimate::sigma)));
            quantity.totalSigmaColumn()
                    .ifPresent(column -> table.numbers(
                            column,
                            Samples.from(
                                    rows, row -> quantity.withTotalSigma(row).sigma())));
            quantity.lowerBoundColumn()
                    .ifPresent(column -> table.numbers(column, Samples.from(rows, quantity::lowerBound)));
            if (quantity == Quantity.PASS) {
                table.text(
                        "periapsis_utc", text(rows, row -> row.point().epoch().toString()));
            }
        }
        addFitDetails(table, rows, "", PassResult::periapsisFit);
        addFitDetails(table, rows, "gradient_fit_", PassResult::gradientFit);
        for (Leg leg : Leg.values()) {
            addRange(
                    table,
                    rows,
                    leg.label() + "_window",
                    "_s",
                    result -> Optional.ofNullable(result.windows().on(leg)));
            addRange(
                    table,
                    rows,
                    leg.label() + "_fit",
                    "_km",
                    result -> Optional.of(result.on(leg).rangeKm()));
        }
        Session session = study.session();
        return table.text(
                        "flags",
                        text(rows, row -> row.flags().stream().map(Flag::code).collect(Collectors.joining(";"))))
                .text(
                        "remarks",
                        text(
                                rows,
                                row -> row.result() == null
                                        ? ""
                                        : String.join("; ", row.result().remarks())))
                .text(
                        "review",
                        text(rows, row -> session.entry(row.pass()).review().label()))
                .text("note", text(rows, row -> session.entry(row.pass()).note()))
                .text("simulated", text(rows, row -> String.valueOf(row.point().simulated())))
                .text(
                        "changed_since_accepted",
                        text(
                                rows,
                                row -> acceptances
                                        .revision(row)
                                        .map(revision -> revision.describe(Shift.JUDGED.size()))
                                        .orElse("")))
                .build();
    }

    private static void addFitDetails(
            CsvTable.Builder table, List<Outcome> rows, String prefix, Function<PassResult, Fit> fit) {
        Function<PassResult, Optional<Fit.Curve>> curve =
                result -> Optional.ofNullable(fit.apply(result).curve());
        table.numbers(
                prefix + "density_formal_sigma_kg_km3",
                numbers(rows, result -> curve.apply(result).map(Fit.Curve::formalDensitySigmaKgKm3)));
        table.numbers(
                prefix + "scale_height_formal_sigma_km",
                numbers(
                        rows,
                        result -> curve.apply(result)
                                .filter(any -> fit.apply(result).shortfall().isEmpty())
                                .map(Fit.Curve::formalScaleHeightSigmaKm)));
        table.numbers(
                prefix + "samples", numbers(rows, result -> curve.apply(result).map(Fit.Curve::samples)));
    }

    private static void addRange(
            CsvTable.Builder table,
            List<Outcome> rows,
            String stem,
            String unit,
            Function<PassResult, Optional<Range>> range) {
        table.numbers(
                stem + "_from" + unit,
                numbers(rows, result -> range.apply(result).map(Range::from)));
        table.numbers(
                stem + "_to" + unit, numbers(rows, result -> range.apply(result).map(Range::to)));
    }

    private static Samples numbers(List<Outcome> rows, Function<PassResult, Optional<? extends Number>> value) {
        return Samples.from(
                rows,
                row -> row.result() == null
                        ? Double.NaN
                        : value.apply(row.result()).map(Number::doubleValue).orElse(Double.NaN));
    }

    private static List<String> text(List<Outcome> rows, Function<Outcome, String> value) {
        return rows.stream().map(value).toList();
    }
}
