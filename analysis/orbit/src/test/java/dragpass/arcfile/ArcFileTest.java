package dragpass.arcfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dragpass.files.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArcFileTest {
    private static final String ARC = """
        {
          "spacecraft": {"mass_kg": 1000, "area_m2": 30, "drag_coefficient": 2.2},
          "atmosphere": {"model": "exponential", "density_kg_km3": 1e-4, "altitude_km": 250, "scale_height_km": 25},
          "estimate": {"c30": true, "drag_scale_2": false},
          "states": "States.csv"
        }
        """;

    @TempDir
    Path folder;

    private Path write(String text) throws IOException {
        Files.writeString(folder.resolve("states.csv"), "");
        return Files.writeString(folder.resolve("arc.json"), text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mass_kg | mas_kg | line 2: the key",
                "2.2 | 220 | line 2: spacecraft.drag_coefficient must lie",
                "c30 | c40 | line 4: estimate.c40 cannot be used",
                "States.csv | none.csv | no such file",
                "\"states\" | \"tracking\" | it needs a_priori",
                "1e-4, | 1e-4 | line 3: is not valid JSON",
                "exponential | msis | must be exponential or table"
            })
    void aFaultIsNamedWithItsLine(String good, String bad, String message) throws IOException {
        Path file = write(ARC.replace(good, bad));
        assertThatThrownBy(() -> ArcFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void laterChoicesOverruleTheFiles() throws IOException {
        Variant own = ArcFile.read(write("\uFEFF" + ARC.replace("\n", "\r\n"))).variant();
        assertThat(Stream.of("c30", "c20", "drag_scale_1", "drag_scale_2", "drag_scale_21")
                        .map(own::estimates))
                .containsExactly(true, false, true, false, true);
        assertThat(Variant.NONE.withEstimate("drag_scale", true).over(own).estimates("drag_scale_2"))
                .isTrue();
    }

    @Test
    void aCampaignIsNotAFolderOfArcs() throws IOException {
        Path arc = write(ARC);
        Files.writeString(folder.resolve("notes.json"), "{}");
        assertThat(ArcFile.in(folder)).containsExactly(arc);
        Files.writeString(folder.resolve("orbits.csv"), "");
        assertThat(ArcFile.in(folder)).isEmpty();
    }
}
