package dragpass.input;

import static dragpass.input.Fixtures.PROFILE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.numeric.Samples;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.ProfilePass;
import dragpass.testkit.NeedsReferenceData;
import dragpass.testkit.ReferenceData;
import dragpass.time.Epoch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileTest {
    private static final String REAL = "data/maven-acc/mvn_acc_l3_pro-acc-p00718_20150212_v02_r01";

    @TempDir
    Path folder;

    private static ProfilePass only(Dataset dataset) {
        assertThat(dataset.passes()).hasSize(1);
        return (ProfilePass) dataset.passes().get(0);
    }

    @NeedsReferenceData
    @ParameterizedTest
    @ValueSource(strings = {REAL + ".tab", REAL + ".xml", "data/maven-acc"})
    void readsRealOrbit718DespiteItsLabel(String input) {
        Dataset dataset = Inputs.open(ReferenceData.path(input), Progress.NONE);
        ProfilePass pass = only(dataset);
        assertThat(pass.number()).isEqualTo(718);
        assertThat(pass.periapsis()).isEqualTo(Epoch.parse("2015-02-12T02:39:04Z"));
        assertThat(pass.timeS().size()).isEqualTo(601);
        assertThat(pass.timeS().first()).isEqualTo(-300);
        assertThat(pass.massKg()).isEqualTo(1122.682);
        assertThat(pass.track().altitudeKm().get(300)).isEqualTo(134.607);
        assertThat(dataset.notices())
                .anyMatch(notice -> notice.contains("offset of 1"))
                .anyMatch(notice -> notice.contains("SPACECRAFT MASS a width of 7"));
    }

    @NeedsReferenceData
    @Test
    void datesARealTableWithoutItsLabelByTheSun() throws IOException {
        Path table = ReferenceData.path(REAL + ".tab");
        Dataset dataset = Inputs.open(Files.copy(table, folder.resolve(table.getFileName())), Progress.NONE);
        assertThat(only(dataset).periapsis().secondsAfter(Epoch.parse("2015-02-12T02:39:04Z")))
                .isCloseTo(0, within(6.0));
        assertThat(dataset.notices()).singleElement().asString().contains("no label");
    }

    @ParameterizedTest
    @CsvSource({"8,99,1.2,0,NaN", "10,1,2.0,1,NaN", "12,1,2.0,1,1100"})
    void readsEveryVersion(int columns, double widthS, double firstDensity, int smoothed, double massKg)
            throws IOException {
        ProfilePass pass = only(new Fixtures(folder)
                .profile(PROFILE.replace("p000", "P000"), columns)
                .open());
        assertThat(pass.periapsis()).isEqualTo(Epoch.parse("2015-02-12T02:00:05Z"));
        assertThat(pass.density().widthS()).isEqualTo(widthS);
        assertThat(pass.density().densityKgKm3().first()).isEqualTo(firstDensity);
        assertThat(pass.smoothed()).hasSize(smoothed);
        assertThat(Samples.of(pass.massKg())).isEqualTo(Samples.of(massKg));
        assertThat(pass.track().longitudeDeg().first()).isEqualTo(350);
    }

    @Test
    void followsTheLabelsNamesAndUnits() throws IOException {
        Fixtures files = new Fixtures(folder).profile(PROFILE, 12);
        assertThat(files.open().notices()).isEmpty();
        files.edit(PROFILE + ".xml", "99-SEC", "X")
                .edit(PROFILE + ".xml", "1-SEC", "99-SEC")
                .edit(PROFILE + ".xml", "X DENSITY", "1-SEC DENSITY")
                .edit(PROFILE + ".xml", "Seconds</unit>", "min</unit>");
        ProfilePass pass = only(files.open());
        assertThat(pass.density().densityKgKm3().first()).isEqualTo(1.2);
        assertThat(pass.intervalS()).isEqualTo(60);
    }

    @Test
    void readsATreeTakingTheNewestVersionOfEachOrbit() throws IOException {
        String broken = "2015/03/" + PROFILE.replace("42", "43");
        Fixtures files = new Fixtures(folder)
                .profile("2015/02/" + PROFILE, 12)
                .profile("old/" + PROFILE.replace("v02", "v01"), 8)
                .profile(broken, 12);
        Dataset dataset = files.edit(broken + ".tab", "1.500", "1.5x0").open();
        assertThat(only(dataset).massKg()).isEqualTo(1100);
        assertThat(dataset.notices()).singleElement().asString().contains("v01", "newer version");
        assertThat(dataset.unread())
                .singleElement()
                .extracting(Dataset.Unread::message)
                .asString()
                .contains("line 6");
    }

    @Test
    void refusesADensityAThousandTimesTooHigh() throws IOException {
        Fixtures files = new Fixtures(folder).profile(PROFILE, 12).edit(PROFILE + ".tab", "    1.500", " 1500.000");
        assertThatThrownBy(files::open)
                .hasMessageContaining("line 6: a density of 1500 kg/km³ at 135 km is physically impossible");
    }

    @Test
    void neverExpandsAnEntity() throws IOException {
        Fixtures files = new Fixtures(folder).profile(PROFILE, 12);
        files.write("other.txt", "content of another file");
        files.edit(
                        PROFILE + ".xml",
                        "<Product_Observational>",
                        "<!DOCTYPE a [<!ENTITY e SYSTEM \""
                                + folder.resolve("other.txt").toUri() + "\">]><Product_Observational>")
                .edit(PROFILE + ".xml", "2015-02-12T02:00:00Z", "&e;");
        assertThatThrownBy(files::open)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("DOCTYPE")
                .hasMessageNotContaining("content of");
    }
}
