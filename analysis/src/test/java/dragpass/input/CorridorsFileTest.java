package dragpass.input;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.files.Progress;
import dragpass.numeric.Range;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Phase;
import dragpass.time.Epoch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorridorsFileTest {
    private static final String HEADER =
            "from_utc,phase,density_low_kg_km3,density_high_kg_km3,heat_flux_low_w_cm2,heat_flux_high_w_cm2\n";

    @TempDir
    Path folder;

    private Dataset beside(String corridors) throws IOException {
        Files.writeString(
                folder.resolve("series.csv"), "utc,altitude_km,density_kg_km3\n2016-01-01T00:00:00Z,150,0.1\n");
        Files.writeString(folder.resolve("Corridors.CSV"), corridors);
        return Inputs.open(folder, Progress.NONE);
    }

    @Test
    void givesThePhasesInOrderOfTime() throws IOException {
        Dataset data = beside(
                HEADER + "2016-02-01,Main,,,0.24,0.36\n2016-01-01,Walk-in,2,20,,\n2016-03-01T12:00:00Z,Done,,,,\n");
        assertThat(data.extras().phases())
                .containsExactly(
                        new Phase("Walk-in", Epoch.parse("2016-01-01T00:00:00Z"), new Range(2, 20), null),
                        new Phase("Main", Epoch.parse("2016-02-01T00:00:00Z"), null, new Range(0.24, 0.36)),
                        new Phase("Done", Epoch.parse("2016-03-01T12:00:00Z"), null, null));
        assertThat(data.files()).contains(folder.resolve("Corridors.CSV"));
    }

    @Test
    void convertsTheUnitsOfTheHeaders() throws IOException {
        assertThat(beside("From;Heat flux low (W/m2);Heat flux high (W/m2)\n2016-01-01;2500;5000\n")
                        .extras()
                        .phases())
                .extracting(Phase::heatFluxWCm2)
                .containsExactly(new Range(0.25, 0.5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2016-02-01,Main,40,20,, | needs both limits",
                "2016-02-01,Main,20,,, | needs both limits",
                "2016-02-01,Main,20,40,0.2,0.3 | not both",
                "2016-01-01,Main,20,40,, | the same time",
                "soon,Main,20,40,, | soon"
            })
    void aBadRowLeavesTheDataWithNoCorridorAndSaysWhy(String row, String cause) throws IOException {
        Dataset data = beside(HEADER + "2016-01-01,Walk-in,2,20,,\n" + row + "\n");
        assertThat(data.series()).hasSize(1);
        assertThat(data.extras().phases()).isEmpty();
        assertThat(String.join(" ", data.notices())).contains("corridors were left out", "line 3", cause);
    }
}
