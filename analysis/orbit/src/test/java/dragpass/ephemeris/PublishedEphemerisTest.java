package dragpass.ephemeris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dragpass.files.InputException;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.testkit.NeedsReferenceData;
import dragpass.testkit.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** JPL's kernels and the CCSDS example. */
@NeedsReferenceData
class PublishedEphemerisTest {
    private static final Range ALWAYS = new Range(-1e10, 1e10);

    private static Trajectory read(String file) {
        return Trajectory.read(ReferenceData.path("data/" + file), notice -> {});
    }

    @Test
    void twoKernelsOfDifferentTypesAgree() {
        Trajectory hermite = read("trajectories/mro_psp59_ssd_mro95a.bsp");
        List<TimedState> states = read("trajectories/mro_psp59.bsp").within(ALWAYS);
        assertThat(Samples.from(
                                states,
                                state -> state.positionM()
                                        .distance(hermite.near(state.tdbS()).positionM()))
                        .max())
                .isLessThan(50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mro_psp60.big.bsp", "mro_psp59.bsp", "mro_psp59_ssd_mro95a.bsp"})
    void positionIsTheIntegralOfVelocityAcrossRecords(String kernel) {
        Trajectory trajectory = read("trajectories/" + kernel);
        double startS = Math.ceil(trajectory.near(0).tdbS());
        for (int k = 0; k < 590; k++) {
            TimedState before = trajectory.near(startS + k);
            TimedState after = trajectory.near(startS + k + 1);
            assertThat(after.positionM()
                            .subtract(before.positionM())
                            .distance(
                                    before.velocityMS().add(after.velocityMS()).scalarMultiply(0.5)))
                    .isLessThan(1e-3);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e6, 2.5e8, 5.4e8})
    void theMeanOrbitsFollowDe403(double tdbS) {
        Planets jpl = Planets.read(ReferenceData.path("data/ephemeris/de403_2000-2020.bsp"));
        assertThat(Planets.MEAN.fromMarsM(Planets.Body.SUN, tdbS).distance(jpl.fromMarsM(Planets.Body.SUN, tdbS)))
                .isLessThan(1e8);
        assertThat(Planets.MEAN.fromMarsM(Planets.Body.EARTH, tdbS).distance(jpl.fromMarsM(Planets.Body.EARTH, tdbS)))
                .isLessThan(1e8);
        assertThatThrownBy(() -> jpl.fromMarsM(Planets.Body.SUN, 9e8)).hasMessageContaining("does not cover");
    }

    @Test
    void theStandardsOemHasNoStateInItsUsableSpans() {
        assertThatThrownBy(() -> read("ccsds/OEMExample1.txt"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no states within its usable span");
    }

    @Test
    void anOemThatIsCutInsideANumberLosesThatStateAndSaysSo(@TempDir Path folder) throws IOException {
        Path cut = Files.writeString(folder.resolve("cut.oem"), """
            CCSDS_OEM_VERS = 2.0
            CREATION_DATE = 2001-12-02T00:00:00
            ORIGINATOR = TEST
            META_START
            OBJECT_NAME = SIMULATED
            OBJECT_ID = 1
            CENTER_NAME = MARS BARYCENTER
            REF_FRAME = EME2000
            TIME_SYSTEM = TDB
            START_TIME = 2001-12-01T00:00:00
            STOP_TIME = 2001-12-01T06:00:00
            META_STOP
            2001-12-01T00:00:00 3700 0 0 0 0 3.4
            2001-12-01T00:01:00 3694 0 204 -0.19 0 3.""");
        List<String> notices = new ArrayList<>();

        assertThat(Trajectory.read(cut, notices::add).within(ALWAYS)).hasSize(1);
        assertThat(notices).singleElement().asString().contains("STOP_TIME");
    }

    @Test
    void aDamagedKernelIsBadInput(@TempDir Path folder) throws IOException {
        byte[] whole = Files.readAllBytes(ReferenceData.path("data/trajectories/mro_psp59.bsp"));
        for (int length : new int[] {8, 90, 2100, 30_000}) {
            Path cut = Files.write(folder.resolve(length + ".bsp"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> Trajectory.read(cut, notice -> {}))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("cut short");
        }
    }

    @Test
    void esasAndJplsKernelsGiveTheStatesThatCspiceReads() throws IOException {
        List<String> rows = Files.readAllLines(ReferenceData.path("data/trajectories/spk-check-states.csv"));
        assertThat(rows).hasSizeGreaterThan(6);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            assertThat(read("trajectories/" + cells[0])
                            .near(Double.parseDouble(cells[4]))
                            .toArray())
                    .as(row)
                    .containsExactly(
                            Stream.of(cells)
                                    .skip(5)
                                    .mapToDouble(km -> 1000 * Double.parseDouble(km))
                                    .toArray(),
                            within(1e-3));
        }
    }

    @Test
    void aTransferFileHoldsWhatItsBinaryDoes() {
        assertThat(read("trajectories/mgs_1997_ab102401.xsp").within(ALWAYS))
                .isNotEmpty()
                .isEqualTo(read("trajectories/mgs_1997_ab102401.bsp").within(ALWAYS));
    }
}
