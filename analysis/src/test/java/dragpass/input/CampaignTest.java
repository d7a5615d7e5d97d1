package dragpass.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.mars.Frame;
import dragpass.numeric.Vectors;
import dragpass.spacecraft.Aerodynamics;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Pass;
import dragpass.telemetry.RawPass;
import dragpass.testkit.NeedsReferenceData;
import dragpass.testkit.ReferenceData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CampaignTest {
    @TempDir
    Path folder;

    private Fixtures files;

    @BeforeEach
    void writeCampaign() throws IOException {
        files = new Fixtures(folder).campaign();
    }

    private RawPass first() {
        return (RawPass) files.open().passes().get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "spacecraft.json", "orbits.csv", "ORBITS.CSV", "P008.csv"})
    void opensFromTheFolderOrAnyOfItsFiles(String name) {
        Dataset dataset = Inputs.open(folder.resolve(name), Progress.NONE);
        assertThat(dataset.passes()).extracting(Pass::number).containsExactly(7, 8);
        assertThat(dataset.files()).hasSize(5);
        assertThat(dataset.unread()).isEmpty();
        assertThat(dataset.notices()).isEmpty();
        assertThat(dataset.simulated()).isFalse();
        assertThat(((RawPass) dataset.passes().get(1)).orbit().frame()).isEqualTo(Frame.EME2000);
    }

    @Test
    void movesTimeTagsToTheCentre() throws IOException {
        assertThat(first().telemetry().intervalS()).isEqualTo(2);
        assertThat(first().timeS().first()).isEqualTo(-39);
        files.edit("spacecraft.json", "start", "centre");
        assertThat(first().timeS().first()).isEqualTo(-40);
    }

    @Test
    void turnsCountsIntoAcceleration() throws IOException {
        files.edit("P007.csv", "ay_m_s2", "ay_counts")
                .edit("P007.csv", "-0.02", "-400")
                .edit("P007.csv", "0.0001", "2");
        Vectors acceleration = first().telemetry().accelerationMS2();
        assertThat(acceleration.y().get(20)).isCloseTo(-0.02, within(1e-15));
        assertThat(acceleration.x().finite()).isEmpty();
    }

    @Test
    void refusesCountsWhoseRowsComeAtTwoRates() throws IOException {
        files.edit("P007.csv", "ay_m_s2", "ay_counts").edit("P007.csv", "12:00:10Z", "12:00:09Z");
        assertThat(files.open().unread())
                .singleElement()
                .extracting(Dataset.Unread::message)
                .asString()
                .contains("line 7", "the time that a count covers");
    }

    @Test
    void readsTheAeroGridInAnyOrder() {
        Aerodynamics table = Inputs.readAeroTable(folder.resolve("aero.csv"));
        assertThat(table.along(new Vector3D(0, Math.sqrt(0.75), 0.5)).applyAsDouble(100))
                .isEqualTo(1.8);
        assertThat(table.along(Vector3D.PLUS_J).applyAsDouble(10)).isCloseTo(1.9, within(1e-12));
    }

    @Test
    void readsNamesInAnyCaseAndJsonAsItIsSaved() throws IOException {
        files.edit(
                "spacecraft.json",
                "\"aero.csv\"",
                "\"Tables\\\\aero.csv\", // swapped\n\"Simulated\": true, \"owner\": {\"a\": 1},");
        Files.write(
                folder.resolve("SpaceCraft.JSON.new"),
                Files.readString(folder.resolve("spacecraft.json")).getBytes(StandardCharsets.UTF_16));
        Files.delete(folder.resolve("spacecraft.json"));
        Files.move(folder.resolve("SpaceCraft.JSON.new"), folder.resolve("SpaceCraft.JSON"));
        Files.move(
                folder.resolve("aero.csv"),
                Files.createDirectory(folder.resolve("tables")).resolve("AERO.CSV"));
        Files.move(folder.resolve("P007.csv"), folder.resolve("p7.CSV"));
        Dataset dataset = files.open();
        assertThat(dataset.passes()).hasSize(2).allMatch(Pass::simulated);
        assertThat(dataset.notices())
                .containsExactly("SpaceCraft.JSON: the key \"owner\" is not known, and was ignored.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "P007.csv|12:00:02Z,0.0001|12:00:02Z,x|P007.csv, line 3: ay_m_s2 \"x\" is not a number",
                "P007.csv|-0.02|-20|physically impossible",
                "P007.csv|-0.02|-4|the drag at periapsis is too great",
                "P007.csv|ay_m_s2|ax_m_s2|no column ay_m_s2",
                "P007.csv|wz_rad_s|spare|no column wz_rad_s",
                "P007.csv|0.6,0,0.8|0.3,0,0.4|quaternion has length 0.500",
                "P007.csv|0.8,0,0|0.8,0,7|not a running total",
                "P007.csv|T12|T13|does not contain its periapsis",
                "P007.csv|01-01T12:01:20|02-01T12:01:20|line 42: the time is more than an orbit away",
                "orbits.csv|460|heavy|orbits.csv, line 3: mass_kg \"heavy\" is not a number",
                "orbits.csv|460,7000|460,6000|physically impossible",
                "orbits.csv|460,|''|line 3: the row has 8 cells",
                "orbits.csv|85,|85,ecliptic|frame \"ecliptic\""
            })
    void oneBadPassDoesNotStopTheOther(String file, String from, String to, String message) throws IOException {
        Dataset dataset = files.edit(file, from, to).open();
        assertThat(dataset.passes()).extracting(Pass::number).containsExactly(8);
        assertThat(dataset.unread().get(0).message()).contains(message);
    }

    @Test
    void namesAMissingFileAndAFileWithoutARow() throws IOException {
        Files.move(folder.resolve("P007.csv"), folder.resolve("P009.csv"));
        assertThat(files.open().unread()).extracting(Dataset.Unread::name).containsExactly("P007", "P009");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spacecraft.json|thruster_accel|thruster_acel|line 9: the key \"thruster_acel_m_s2\" is not known; did you mean thruster_accel_m_s2?",
                "spacecraft.json|axial|axail|line 3: method must be axial or drag",
                "spacecraft.json|start|end|time_tag must be start or centre",
                "spacecraft.json|+y|y|ram_axis must be one of",
                "spacecraft.json|+y|+z|uz lies along the ram axis",
                "spacecraft.json|11,|-11,|physically impossible",
                "spacecraft.json|0.1, |''|must be three numbers",
                "spacecraft.json|11,|11|line 6: is not valid JSON",
                "spacecraft.json|11,|11, \"name\": \"b\",|name is given twice",
                "spacecraft.json|11,|11, \"coefficient\": 2,|but not both",
                "spacecraft.json|aero.csv|gone.csv|no such file",
                "spacecraft.json|axial|drag|none of the 2 passes could be read",
                "aero.csv|1.6,-0.5,0,100|''|no row for density_kg_km3 100.0, ux 0, uz −0.5000",
                "aero.csv|1.6,-0.5|1.6,0.5|line 5: the same density and direction are on line 4",
                "orbits.csv|mass_kg|weight|no column mass_kg"
            })
    void refusesWhatSpoilsEveryPass(String file, String from, String to, String message) throws IOException {
        files.edit(file, from, to);
        assertThatThrownBy(files::open).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void canBeCancelled() {
        assertThatThrownBy(() -> Inputs.open(folder, (task, done, total) -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }

    @NeedsReferenceData
    @ParameterizedTest
    @CsvSource({"odyssey-like,63", "maven-science,60", "maven-deep-dip,1"})
    void opensTheReferenceCampaigns(String name, int passes) {
        Dataset dataset = Inputs.open(ReferenceData.path("campaigns/" + name), Progress.NONE);
        assertThat(dataset.passes()).hasSize(passes);
        assertThat(dataset.unread()).isEmpty();
        assertThat(dataset.notices()).isEmpty();
    }
}
