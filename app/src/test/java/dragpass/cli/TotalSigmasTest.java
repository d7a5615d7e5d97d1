package dragpass.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.TestData;
import dragpass.numeric.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From spacecraft.json and a session's settings to the tables and the report. */
class TotalSigmasTest {
    private static final String ALL_BUT_THE_COEFFICIENT = """
            "transition_sigma_percent": 0, "area_sigma_percent": 0, "mass_sigma_percent": 0,
            "scale_factor_sigma_percent": 0, "altitude_sigma_km": 0, "wind_sigma_m_s": 0,""";

    private Path data;
    private Path out;

    @BeforeEach
    void copyCampaign(@TempDir Path folder) throws IOException {
        data = TestData.smallCampaign(folder.resolve("data"), 1);
        out = folder.resolve("out");
    }

    private void describe(String pattern, String replacement) throws IOException {
        Path file = data.resolve("spacecraft.json");
        Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
    }

    /** What the total adds to the sigma, in per cent, in the row where the value is greatest. */
    private double added(String table, String value, String sigma, String total) {
        Path file = out.resolve(table);
        Samples values = Run.column(file, value);
        int row = values.indices(k -> values.get(k) == values.max())[0];
        return 100
                * Math.sqrt(Math.pow(Run.column(file, total).get(row), 2)
                        - Math.pow(Run.column(file, sigma).get(row), 2))
                / values.get(row);
    }

    private double added(String table, String stem, String unit) {
        return added(table, stem + unit, stem + "_sigma" + unit, stem + "_total_sigma" + unit);
    }

    @Test
    void aConstantFactorReachesDensitiesAndLoadsAlone() throws IOException {
        describe("\\{", "{\"coefficient_sigma_percent\": 15, " + ALL_BUT_THE_COEFFICIENT);
        assertThat(Run.of("reduce", data, "--out", out).status()).isZero();
        assertThat(added("passes.csv", "density", "_kg_km3")).isCloseTo(15, within(0.01));
        assertThat(added("passes.csv", "heat_flux", "_w_cm2")).isCloseTo(15, within(0.01));
        assertThat(added("levels.csv", "density", "_kg_km3")).isCloseTo(15, within(0.01));
        assertThat(added("profiles/P164.csv", "density_7s_kg_km3", "sigma_7s_kg_km3", "total_sigma_7s_kg_km3"))
                .isCloseTo(15, within(0.01));
        assertThat(added("passes.csv", "scale_height", "_km")).isZero();
        assertThat(added("passes.csv", "temperature", "_k")).isZero();
        assertThat(added("passes.csv", "delta_v", "_m_s")).isZero();
    }

    @Test
    void aBuiltInTableIsNamedAnApproximationAndBringsItsOwnSigma() throws IOException {
        describe("\"aero_table\"[^,}]*", ALL_BUT_THE_COEFFICIENT + "\"built_in\": \"Odyssey\"");
        assertThat(Run.of("reduce", data, "--out", out).err()).contains("built-in Odyssey", "approximation");
        assertThat(added("passes.csv", "density", "_kg_km3")).isCloseTo(11, within(0.01));
    }

    @Test
    void aSessionsSettingsOutrankTheInput() throws IOException {
        describe("\\{", "{\"coefficient_sigma_percent\": 3, " + ALL_BUT_THE_COEFFICIENT);
        Path file = data.resolveSibling("chosen.dragpass");
        Run.of("reduce", data, "--out", out, "--save-session", file);
        Files.writeString(
                file,
                Files.readString(file)
                        .replaceFirst(
                                "\"uncertainties\"\\s*:\\s*\\{\\s*}",
                                "\"built_in\": \"odyssey\", \"uncertainties\": {\"mass_percent\": 4, \"transition_percent\": 0}"));
        assertThat(Run.of("reduce", file, "--out", out).status()).isZero();
        // The input's 3% went with its table.
        assertThat(added("passes.csv", "density", "_kg_km3")).isCloseTo(Math.hypot(11, 4), within(0.01));
    }

    @Test
    void refusesANegativeSigma() throws IOException {
        describe("\\{", "{\"mass_sigma_percent\": -1,");
        Run run = Run.of("reduce", data, "--out", out);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("mass_sigma_percent");
    }

    @Test
    void theReportGivesBothSigmas() throws IOException {
        Path report = data.resolveSibling("report.pdf");
        Run.of("report", data, "--out", report);
        assertThat(PdfFile.read(report).text()).contains("Total sigma", "Heat flux ± ");
    }
}
