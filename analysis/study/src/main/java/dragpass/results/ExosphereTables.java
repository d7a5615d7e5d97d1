package dragpass.results;

import dragpass.energy.EnergyBalance;
import dragpass.exosphere.EnergyLosses;
import dragpass.exosphere.Exosphere;
import dragpass.exosphere.Periodogram;
import dragpass.exosphere.SolarResponse;
import dragpass.exosphere.Sounding;
import dragpass.exosphere.Trend;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.session.ExosphereChoices;
import dragpass.study.Subject;
import dragpass.table.CsvTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The tables of the energy method and of the exosphere. */
final class ExosphereTables {
    private ExosphereTables() {}

    /** By file name. A table that would have no rows is left out. */
    static Map<String, CsvTable> of(Subject subject) {
        Map<String, CsvTable> tables = new LinkedHashMap<>();
        List<EnergyBalance> balances = EnergyLosses.of(subject);
        if (!balances.isEmpty()) {
            tables.put(
                    "energy.csv",
                    energy(balances, subject.session().exosphere().energy().assumedScaleHeightKm()));
        }
        SolarResponse response = SolarResponse.of(subject);
        if (!response.exosphere().soundings().isEmpty()) {
            tables.put(
                    "exosphere.csv",
                    soundings(response, subject.session().exosphere().heights().source()));
        }
        response.densityPeriodogram().ifPresent(periodogram -> tables.put("periodogram.csv", periodogram(periodogram)));
        trends(response).ifPresent(table -> tables.put("solar-response.csv", table));
        return tables;
    }

    private static CsvTable energy(List<EnergyBalance> balances, double assumedKm) {
        return new Rows<>(balances)
                .number("pass", EnergyBalance::pass)
                .number("altitude_km", balance -> balance.tracked().path().periapsisAltitudeKm())
                .text("energy_loss_source", balance -> balance.tracked().fromDeltaV() ? "delta-v" : "semi-major-axis")
                .estimate("energy_loss", "_km2_s2", balance -> balance.loss().km2S2())
                .number("accelerometer_fit_loss_km2_s2", EnergyBalance::accelerometerLossKm2S2)
                .number("assumed_scale_height_km", balance -> assumedKm)
                .estimate("king_hele_density", "_kg_km3", EnergyBalance::kingHeleKgKm3)
                .estimate("integrated_density", "_kg_km3", EnergyBalance::integratedKgKm3)
                .estimate(
                        "accelerometer_density",
                        "_kg_km3",
                        balance -> balance.accelerometer().densityKgKm3())
                .estimate(
                        "accelerometer_scale_height",
                        "_km",
                        balance -> balance.accelerometer().scaleHeightKm())
                .estimate("effective_scale_height", "_km", EnergyBalance::effectiveScaleHeightKm)
                .text("remark", EnergyBalance::shortfall)
                .table
                .build();
    }

    private static CsvTable soundings(SolarResponse response, ExosphereChoices.HeightSource source) {
        Exosphere exosphere = response.exosphere();
        return new Rows<>(exosphere.soundings())
                .number("pass", row -> row.point().pass())
                .text("utc", row -> row.point().epoch().toString())
                .number("ls_deg", Sounding::lsDeg)
                .number("measured_at_km", row -> row.point().place().altitudeKm())
                .number("altitude_km", row -> exosphere.referenceKm())
                .estimate("density", "_kg_km3", Sounding::densityKgKm3)
                .number("model_density_kg_km3", row -> row.model().densityKgKm3())
                .estimate("own_scale_height", "_km", row -> row.heights().ownKm())
                .estimate("gradient_scale_height", "_km", row -> row.heights().gradientKm())
                .estimate("crossing_scale_height", "_km", row -> row.heights().crossingKm())
                .number("model_scale_height_km", row -> row.model().scaleHeightKm())
                .number("molecular_mass_da", Sounding::molecularMassDa)
                .estimate("temperature", "_k", Sounding::temperatureK)
                .text("temperature_source", row -> sourceOf(row, source))
                .number("model_exospheric_temperature_k", row -> row.model().exosphericTemperatureK())
                .number("f107_at_mars_sfu", Sounding::fluxSfu)
                .table
                .numbers("running_mean_density_kg_km3", response.meanKgKm3())
                .numbers("density_residual_percent", response.residualPercent())
                .numbers("f107_residual_sfu", response.fluxResidualSfu())
                .build();
    }

    private static String sourceOf(Sounding row, ExosphereChoices.HeightSource source) {
        if (Double.isNaN(row.temperatureK().value())) {
            return "";
        }
        if (source == ExosphereChoices.HeightSource.MEASURED) {
            return Double.isFinite(row.heights().ownKm().value()) ? "own" : "gradient";
        }
        return source.name().toLowerCase(Locale.ROOT);
    }

    private static CsvTable periodogram(Periodogram periodogram) {
        return CsvTable.builder()
                .numbers("period_days", periodogram.periodsDays())
                .numbers("power", periodogram.power())
                .numbers("false_alarm_probability", periodogram.power().map(periodogram::falseAlarm))
                .build();
    }

    private record Relation(String name, String slopeUnit, int smoothingDays, Trend trend) {}

    private static Optional<CsvTable> trends(SolarResponse response) {
        List<Relation> relations = new ArrayList<>();
        response.densityTrend()
                .ifPresent(trend -> relations.add(new Relation("density_residual", "percent/sfu", 0, trend)));
        for (int days : SolarResponse.SMOOTHINGS_DAYS) {
            response.heating(days)
                    .trend()
                    .ifPresent(trend -> relations.add(new Relation("temperature", "K/sfu", days, trend)));
        }
        return relations.isEmpty()
                ? Optional.empty()
                : Optional.of(new Rows<>(relations)
                        .text("quantity", Relation::name)
                        .number("smoothing_days", Relation::smoothingDays)
                        .number("rows", row -> row.trend().count())
                        .estimate("slope", "", row -> row.trend().slope())
                        .text("slope_unit", Relation::slopeUnit)
                        .estimate("intercept", "", row -> row.trend().at(0))
                        .number("correlation", row -> row.trend().correlation())
                        .number("scatter", row -> row.trend().scatter())
                        .table
                        .build());
    }

    /** A table with a row for each item. */
    private static final class Rows<T> {
        private final CsvTable.Builder table = CsvTable.builder();
        private final List<T> items;

        Rows(List<T> items) {
            this.items = items;
        }

        Rows<T> number(String name, ToDoubleFunction<T> value) {
            table.numbers(name, Samples.from(items, value));
            return this;
        }

        Rows<T> text(String name, Function<T, String> value) {
            table.text(name, items.stream().map(value).toList());
            return this;
        }

        Rows<T> estimate(String name, String unit, Function<T, Estimate> value) {
            return number(name + unit, item -> value.apply(item).value())
                    .number(name + "_sigma" + unit, item -> value.apply(item).sigma());
        }
    }
}
