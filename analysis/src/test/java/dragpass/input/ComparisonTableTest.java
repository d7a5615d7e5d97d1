package dragpass.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.comparison.ComparisonTables;
import dragpass.session.Session;
import dragpass.study.Subject;
import dragpass.study.Workbook;
import dragpass.table.CsvTable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTableTest {
    @TempDir
    Path folder;

    private Map<String, CsvTable> tables() {
        return ComparisonTables.of(new Subject(new Workbook(new Fixtures(folder).open()), Session.of(folder)));
    }

    private Map<String, String> firstRow() {
        List<List<String>> lines = new String(
                        Objects.requireNonNull(tables().get("comparison.csv")).toBytes(), StandardCharsets.UTF_8)
                .lines()
                .map(line -> List.of(line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1)))
                .toList();
        return IntStream.range(0, lines.get(0).size())
                .boxed()
                .collect(Collectors.toMap(lines.get(0)::get, lines.get(1)::get));
    }

    private static void assertNumber(Map<String, String> row, String column, double expected, double tolerance) {
        assertThat(Double.parseDouble(row.getOrDefault(column, "NaN")))
                .as(column)
                .isCloseTo(expected, within(tolerance));
    }

    @Test
    void comparesARawPassWithItsProfileAndWithNavigation() throws IOException {
        Fixtures files = new Archives(new Fixtures(folder)).odysseyPass("P007/");
        files.write("nav.orb", Archives.ORBIT_TABLE);
        files.write(
                "orbits.csv",
                "pass,periapsis_utc,mass_kg,semi_major_axis_km,eccentricity,inclination_deg,node_deg,periapsis_argument_deg,frame\n7,2002-01-01T12:01:00Z,460,7000,0.5,93,40,0,mars-equator\n");
        files.write("L2P007.TAB", Pds3ProfileTest.odyssey("2002-001T12:00:47.000Z", 15, t ->
                new double[] {t, 0, 10, 18, 110, 103, 20, 0.1}));
        Map<String, String> row = firstRow();
        assertThat(row).containsEntry("pass", "7").containsEntry("simulated", "false");
        assertThat(row.get("archive_datum")).contains("a = 3396 km");
        // Periapsis is on the equator, 3500 km from the centre.
        assertNumber(row, "altitude_km", 103.81, 0.01);
        assertNumber(row, "altitude_minus_navigation_km", 0.31, 0.01);
        assertNumber(row, "altitude_minus_archive_km", 0.81, 0.01);
        assertNumber(row, "time_minus_navigation_s", 19, 1e-6);
        assertNumber(row, "time_minus_archive_s", -2, 1e-6);
        // 2 m a / (C A v²) = 2 × 460 × 0.0199 / (C × 11 × 4305²) = 47.5 kg/km³, where C has fallen by 10% from 2.1.
        for (String column :
                List.of("density_ratio_to_archive", "density_ratio_lower_quartile", "density_ratio_upper_quartile")) {
            assertNumber(row, column, 47.5 / 20, 0.02);
        }
    }

    @Test
    void needsACounterpartAndLeavesTheRestEmpty() throws IOException {
        Fixtures files = new Fixtures(folder).campaign();
        assertThat(tables()).isEmpty();
        files.write("nav.optg", Archives.OPTG);
        assertThat(firstRow())
                .containsEntry("time_minus_navigation_s", "-0.5")
                .containsEntry("altitude_minus_navigation_km", "")
                .containsEntry("archive_datum", "")
                .containsEntry("density_ratio_to_archive", "");
    }

    @Test
    void namesNoEllipsoidForASeries() throws IOException {
        Fixtures files = new Fixtures(folder);
        files.write(
                "passes.csv", "pass,utc,altitude_km,density_kg_km3,simulated\n7,2002-01-01T12:00:40Z,104,20,true\n");
        files.write("nav.orb", Archives.ORBIT_TABLE);
        assertThat(firstRow())
                .containsEntry("altitude_minus_navigation_km", "0.5")
                .containsEntry("altitude_datum", "")
                .containsEntry("simulated", "true");
    }
}
