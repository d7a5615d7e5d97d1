package dragpass.arcs;

import dragpass.arcfile.Unknown;
import dragpass.ephemeris.Tdb;
import dragpass.mars.Frame;
import dragpass.mars.Sun;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.orbit.Measure;
import dragpass.orbit.Parameter;
import dragpass.orbit.Passage;
import dragpass.orbit.Residual;
import dragpass.orbit.SeasonalTerms;
import dragpass.orbit.Solution;
import dragpass.orbit.Trial;
import dragpass.table.CsvTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The tables of fitted arcs, by file name. Each is there even if it has no rows, so that none is left from an earlier run. */
public final class ArcTables {
    private ArcTables() {}

    private record OfArc<T>(Solution arc, T item) {}

    /** Builds a table with a row for each item. */
    private static final class Columns<T> {
        private final List<OfArc<T>> rows;
        private final CsvTable.Builder table = CsvTable.builder();

        Columns(List<OfArc<T>> rows) {
            this.rows = rows;
        }

        Columns(List<Solution> arcs, Function<Solution, List<T>> items) {
            this(arcs.stream()
                    .flatMap(arc -> items.apply(arc).stream().map(item -> new OfArc<>(arc, item)))
                    .toList());
        }

        Columns<T> number(String name, ToDoubleFunction<T> value) {
            table.numbers(name, Samples.from(rows, row -> value.applyAsDouble(row.item())));
            return this;
        }

        Columns<T> text(String name, Function<T, Object> value) {
            table.text(
                    name,
                    rows.stream().map(row -> value.apply(row.item()).toString()).toList());
            return this;
        }

        Columns<T> arc() {
            table.text("arc", rows.stream().map(row -> row.arc().name()).toList());
            return this;
        }

        CsvTable build() {
            return table.text(
                            "simulated",
                            rows.stream()
                                    .map(row -> String.valueOf(row.arc().simulated()))
                                    .toList())
                    .build();
        }
    }

    public static Map<String, CsvTable> of(ArcFits fits) {
        List<Solution> arcs = fits.solutions();
        Map<String, CsvTable> tables = new LinkedHashMap<>();
        tables.put("arcs.csv", series(fits, arcs, fits.comparisons()));
        tables.put("fits.csv", summary(arcs));
        tables.put("iterations.csv", iterations(arcs));
        tables.put(
                "residuals.csv",
                new Columns<>(arcs, Solution::residuals)
                        .arc()
                        .text("utc", one -> Tdb.epoch(one.tdbS()))
                        .text("kind", one -> one.measure().label().toLowerCase(Locale.ROOT))
                        .text("source", Residual::source)
                        .number("residual", Residual::value)
                        .number("sigma", Residual::sigma)
                        .text("unit", one -> one.measure().unit())
                        .text("used", Residual::used)
                        .build());
        tables.put("estimates.csv", estimates(fits, arcs));
        tables.put("covariance.csv", covariance(arcs));
        tables.put("periapses.csv", passages(arcs));
        tables.put("seasonal-gravity.csv", seasons(arcs));
        tables.put("variants.csv", trials(arcs));
        tables.putAll(JointTables.of(fits));
        return tables;
    }

    private static CsvTable series(ArcFits fits, List<Solution> arcs, List<Solution> others) {
        DragScreening screening = new DragScreening(ArcSeries.entries(arcs));
        List<Solution> alone = fits.joint().isPresent() ? fits.alone() : List.of();
        return new Columns<>(ArcSeries.entries(arcs).stream()
                        .map(entry -> new OfArc<>(entry.arc(), entry))
                        .toList())
                .number("pass", ArcSeries.Entry::number)
                .text("utc", row -> row.interval().middle())
                .number("altitude_km", row -> row.interval().altitudeKm())
                .number("density_kg_km3", row -> row.interval().densityKgKm3().value())
                .number(
                        "density_sigma_kg_km3",
                        row -> row.interval().densityKgKm3().sigma())
                .number("drag_scale", row -> row.interval().scale().value())
                .number("drag_scale_sigma", row -> row.interval().scale().sigma())
                .number("mean_drag_m_s2", row -> row.interval().meanDragMS2())
                .number(
                        "radiation_scale",
                        row -> row.arc()
                                .estimate(Unknown.RADIATION_SCALE.code())
                                .value())
                .number("doppler_rms_mm_s", row -> row.arc().rms(Measure.DOPPLER))
                .number("position_rms_m", row -> row.arc().rms(Measure.POSITION))
                .number("latitude_deg", row -> row.interval().lowest().latitudeDeg())
                .number("local_time_h", row -> row.interval().localTimeH())
                .number("ls_deg", row -> Sun.at(row.interval().middle()).lsDeg())
                .number("lowest_altitude_km", row -> row.interval().lowest().altitudeKm())
                .number("model_scale_height_km", row -> row.interval().scaleHeightKm())
                .text("start_utc", row -> Tdb.epoch(row.interval().spanS().from()))
                .text("end_utc", row -> Tdb.epoch(row.interval().spanS().to()))
                .number("compared_density_kg_km3", row -> row.densityInKgKm3(others))
                .arc()
                .text("warnings", row -> String.join(" ", row.arc().warnings()))
                .number("model_sigma_kg_km3", row -> row.interval().modelSigmaKgKm3())
                .number("alone_density_kg_km3", row -> row.densityInKgKm3(alone))
                .text("screened_out", screening::fault)
                .build();
    }

    private static CsvTable trials(List<Solution> arcs) {
        record Line(ArcSeries.Entry entry, Trial trial) {}
        return new Columns<>(ArcSeries.entries(arcs).stream()
                        .flatMap(entry -> entry.interval().trials().stream()
                                .map(trial -> new OfArc<>(entry.arc(), new Line(entry, trial))))
                        .toList())
                .number("pass", line -> line.entry().number())
                .arc()
                .text("group", line -> line.trial().group().name().toLowerCase(Locale.ROOT))
                .text("variant", line -> line.trial().name())
                .number("density_kg_km3", line -> line.trial().densityKgKm3())
                .number(
                        "change_percent",
                        line -> 100
                                * (line.trial().densityKgKm3()
                                                / line.entry()
                                                        .interval()
                                                        .densityKgKm3()
                                                        .value()
                                        - 1))
                .number("beyond_noise_kg_km3", line -> line.trial().beyondNoiseKgKm3())
                .build();
    }

    private static CsvTable summary(List<Solution> arcs) {
        return new Columns<Solution>(arcs, List::of)
                .arc()
                .text("status", arc -> arc.status().label())
                .number("iterations", arc -> arc.iterations().size())
                .number("doppler_rms_mm_s", arc -> arc.rms(Measure.DOPPLER))
                .number("range_rms_m", arc -> arc.rms(Measure.RANGE))
                .number("position_rms_m", arc -> arc.rms(Measure.POSITION))
                .text("verdict", Solution::verdict)
                .text("warnings", arc -> String.join(" ", arc.warnings()))
                .text("notes", arc -> String.join(" ", arc.notes()))
                .number("one_way_rms_mm_s", arc -> arc.rms(Measure.ONE_WAY))
                .number("tracked_hours_a_day", arc -> arc.conditions().trackedHoursADay())
                .number("earth_beta_deg", arc -> arc.conditions().earthBetaDeg())
                .number("sun_beta_deg", arc -> arc.conditions().sunBetaDeg())
                .number("sunlight_m_s2", arc -> arc.conditions().sunlightMS2())
                .number("mars_light_m_s2", arc -> arc.conditions().marsLightMS2())
                .number("drag_m_s2", arc -> arc.conditions().dragMS2())
                .build();
    }

    private static CsvTable iterations(List<Solution> arcs) {
        record Step(int number, Solution.Iteration of, String unit) {}
        return new Columns<>(
                        arcs,
                        arc -> IntStream.range(0, arc.iterations().size())
                                .mapToObj(k -> new Step(
                                        k + 1,
                                        arc.iterations().get(k),
                                        arc.measure().unit()))
                                .toList())
                .arc()
                .number("iteration", Step::number)
                .number("span_h", step -> step.of().hours())
                .number("rms_before", step -> step.of().rmsBefore())
                .number("rms_after", step -> step.of().rmsAfter())
                .text("unit", Step::unit)
                .number("used", step -> step.of().used())
                .number("rejected", step -> step.of().rejected())
                .build();
    }

    private static CsvTable estimates(ArcFits fits, List<Solution> arcs) {
        record Line(Parameter of, Estimate found, Estimate compared, String status) {}
        return new Columns<>(arcs, arc -> {
                    Optional<Solution> other = fits.comparison(arc.file()).filter(Solution::converged);
                    return arc.estimates().stream()
                            .map(found -> new Line(
                                    found.parameter(),
                                    found.estimate(),
                                    other.map(solution -> solution.estimate(
                                                    found.parameter().name()))
                                            .orElse(Estimate.UNKNOWN),
                                    arc.status().label()))
                            .toList();
                })
                .arc()
                .text("parameter", line -> line.of().name())
                .number("value", line -> line.found().value())
                .number("sigma", line -> line.found().sigma())
                .text("unit", line -> line.of().kind().unit())
                .text("estimated", line -> line.of().estimated())
                .number("a_priori", line -> line.of().aPriori().value())
                .number("a_priori_sigma", line -> line.of().aPriori().sigma())
                .number("compared_value", line -> line.compared().value())
                .number("compared_sigma", line -> line.compared().sigma())
                .text("remark", line -> line.of().remark())
                .text("status", Line::status)
                .build();
    }

    private static CsvTable covariance(List<Solution> arcs) {
        record Cell(Solution.Found row, Solution.Found column, double value) {}
        return new Columns<>(arcs, arc -> {
                    int[] free = IntStream.range(0, arc.estimates().size())
                            .filter(k -> arc.estimates().get(k).parameter().estimated())
                            .toArray();
                    return Arrays.stream(free)
                            .boxed()
                            .flatMap(row -> Arrays.stream(free)
                                    .mapToObj(column -> new Cell(
                                            arc.estimates().get(row),
                                            arc.estimates().get(column),
                                            arc.covariance().get(row).get(column))))
                            .toList();
                })
                .arc()
                .text("row", cell -> cell.row().parameter().name())
                .text("column", cell -> cell.column().parameter().name())
                .number("covariance", Cell::value)
                .number(
                        "correlation",
                        cell -> cell.value()
                                / (cell.row().estimate().sigma()
                                        * cell.column().estimate().sigma()))
                .build();
    }

    /** In the columns of a campaign's orbits.csv. */
    private static CsvTable passages(List<Solution> arcs) {
        AtomicInteger count = new AtomicInteger();
        return new Columns<>(arcs, Solution::passages)
                .number("pass", pass -> count.incrementAndGet())
                .text("periapsis_utc", Passage::periapsis)
                .number("mass_kg", Passage::massKg)
                .number("semi_major_axis_km", pass -> pass.elements().semiMajorAxisKm())
                .number("eccentricity", pass -> pass.elements().eccentricity())
                .number("inclination_deg", pass -> pass.elements().inclinationDeg())
                .number("node_deg", pass -> pass.elements().nodeDeg())
                .number("periapsis_argument_deg", pass -> pass.elements().periapsisArgumentDeg())
                .text("frame", pass -> Frame.EME2000)
                .number("nav_delta_v_m_s", Passage::dragDeltaVMS)
                .number("a_before_km", Passage::aBeforeKm)
                .number("a_after_km", Passage::aAfterKm)
                .number("osculating_after_km", Passage::osculatingAfterKm)
                .number("drag_loss_km2_s2", Passage::dragLossKm2S2)
                .arc()
                .build();
    }

    private static CsvTable seasons(List<Solution> arcs) {
        record Line(Unknown zonal, String term, Estimate value) {}
        List<OfArc<Line>> rows = new ArrayList<>();
        for (Unknown zonal : List.of(Unknown.C20, Unknown.C30)) {
            SeasonalTerms.fit(zonal, arcs).ifPresent(fit -> {
                Solution marked =
                        Collections.max(SeasonalTerms.arcsWith(zonal, arcs), Comparator.comparing(Solution::simulated));
                IntStream.range(0, fit.terms().size())
                        .forEach(k -> rows.add(new OfArc<>(
                                marked,
                                new Line(
                                        zonal,
                                        SeasonalTerms.NAMES.get(k),
                                        fit.terms().get(k)))));
            });
        }
        return new Columns<>(rows)
                .text("harmonic", line -> line.zonal().code())
                .text("term", Line::term)
                .number("value", line -> line.value().value())
                .number("sigma", line -> line.value().sigma())
                .build();
    }
}
