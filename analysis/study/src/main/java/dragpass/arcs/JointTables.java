package dragpass.arcs;

import dragpass.numeric.Samples;
import dragpass.orbit.Joint;
import dragpass.orbit.Measure;
import dragpass.table.CsvTable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The tables of a joint solution, which have no rows if there is none. */
final class JointTables {
    private JointTables() {}

    static Map<String, CsvTable> of(ArcFits fits) {
        Optional<Joint> joint = fits.joint();
        List<Joint.Shared> shared = joint.map(Joint::parameters).orElse(List.of());
        List<Samples> correlations = joint.map(Joint::correlations).orElse(List.of());
        boolean simulated = joint.filter(Joint::simulated).isPresent();
        Map<String, CsvTable> tables = new LinkedHashMap<>();
        tables.put(
                "joint.csv",
                marked(
                        CsvTable.builder()
                                .text(
                                        "parameter",
                                        shared.stream()
                                                .map(one -> one.parameter().name())
                                                .toList())
                                .numbers(
                                        "a_priori",
                                        Samples.from(
                                                shared,
                                                one -> one.parameter().aPriori().value()))
                                .numbers(
                                        "value",
                                        Samples.from(
                                                shared, one -> one.estimate().value()))
                                .numbers(
                                        "sigma",
                                        Samples.from(
                                                shared, one -> one.estimate().sigma()))
                                .numbers("formal_sigma", Samples.from(shared, Joint.Shared::formalSigma))
                                .numbers(
                                        "a_priori_sigma",
                                        Samples.from(
                                                shared,
                                                one -> one.parameter().aPriori().sigma()))
                                .text(
                                        "unit",
                                        shared.stream()
                                                .map(one ->
                                                        one.parameter().kind().unit())
                                                .toList())
                                .text(
                                        "determined",
                                        shared.stream()
                                                .map(one -> String.valueOf(one.determined()))
                                                .toList())
                                .text(
                                        "warnings",
                                        shared.stream()
                                                .map(one -> warningsOf(one, joint.orElseThrow()))
                                                .toList()),
                        shared.size(),
                        simulated));
        int size = correlations.size();
        tables.put(
                "joint-correlations.csv",
                marked(
                        CsvTable.builder()
                                .text(
                                        "row",
                                        IntStream.range(0, size * size)
                                                .mapToObj(k -> shared.get(k / size)
                                                        .parameter()
                                                        .name())
                                                .toList())
                                .text(
                                        "column",
                                        IntStream.range(0, size * size)
                                                .mapToObj(k -> shared.get(k % size)
                                                        .parameter()
                                                        .name())
                                                .toList())
                                .numbers(
                                        "correlation",
                                        Samples.generate(
                                                size * size,
                                                k -> correlations.get(k / size).get(k % size))),
                        size * size,
                        simulated));
        tables.put(
                "joint-summary.csv",
                summary(
                        joint.filter(Joint::converged)
                                .map(after -> FitSummary.beforeAndAfter(fits.alone(), after))
                                .orElse(List.of()),
                        simulated));
        return tables;
    }

    private static String warningsOf(Joint.Shared one, Joint joint) {
        Pattern name = Pattern.compile("\\b" + one.parameter().name() + "\\b");
        return joint.converged()
                ? joint.warnings().stream().filter(name.asPredicate()).collect(Collectors.joining(" "))
                : joint.verdict();
    }

    private static CsvTable summary(List<FitSummary> rows, boolean simulated) {
        CsvTable.Builder table = CsvTable.builder()
                .text("series", rows.stream().map(FitSummary::series).toList())
                .numbers("arcs", Samples.from(rows, row -> row.arcs().size()));
        Map<String, Function<FitSummary, Samples>> quantities = new LinkedHashMap<>();
        quantities.put("doppler_rms_mm_s", row -> row.rms(Measure.DOPPLER));
        quantities.put("one_way_rms_mm_s", row -> row.rms(Measure.ONE_WAY));
        quantities.put("position_rms_m", row -> row.rms(Measure.POSITION));
        quantities.put("radiation_scale", FitSummary::radiationScales);
        quantities.forEach((name, values) -> table.numbers(
                        "mean_" + name,
                        Samples.from(rows, row -> values.apply(row).mean()))
                .numbers(
                        "median_" + name,
                        Samples.from(rows, row -> values.apply(row).median())));
        return marked(
                table.numbers("radiation_scale_scatter", Samples.from(rows, FitSummary::radiationScatter)),
                rows.size(),
                simulated);
    }

    private static CsvTable marked(CsvTable.Builder table, int rows, boolean simulated) {
        return table.text("simulated", Collections.nCopies(rows, String.valueOf(simulated)))
                .build();
    }
}
