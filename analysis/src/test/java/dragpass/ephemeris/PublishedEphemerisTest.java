package dragpass.ephemeris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dragpass.Shared;
import dragpass.files.InputException;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** JPL's kernels and the CCSDS example. */
class PublishedEphemerisTest {
    private static final Range ALWAYS = new Range(-1e10, 1e10);

    private static Trajectory read(String file) {
        return Trajectory.read(Shared.path("data/" + file), notice -> {});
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
        Planets jpl = Planets.read(Shared.path("data/ephemeris/de403_2000-2020.bsp"));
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
    void aDamagedKernelIsBadInput(@TempDir Path folder) throws IOException {
        byte[] whole = Files.readAllBytes(Shared.path("data/trajectories/mro_psp59.bsp"));
        for (int length : new int[] {8, 90, 2100, 30_000}) {
            Path cut = Files.write(folder.resolve(length + ".bsp"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> Trajectory.read(cut, notice -> {}))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("cut short");
        }
    }
}
