package dragpass.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.numeric.Estimate;
import dragpass.reduction.Choices;
import dragpass.reduction.Flag;
import dragpass.reduction.PassResult;
import dragpass.reduction.Reducer;
import dragpass.reduction.Settings;
import dragpass.simulate.Simulation.Mission;
import dragpass.table.Unit;
import dragpass.telemetry.Pass;
import dragpass.telemetry.RawPass;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reduction against our own simulation. It shows that the two agree, not that either is right about Mars. */
class RecoveryTest {
    @TempDir
    Path temp;

    private static PassResult reduce(Pass pass) {
        return Reducer.of(pass, Settings.DEFAULT).reduce(Choices.AUTOMATIC).result();
    }

    private static void assertRecovers(Written written, RawPass pass, double percent) {
        PassResult result = reduce(pass);
        String trap = written.trap(pass);
        assertThat(result.periapsis().altitudeKm())
                .as(pass.name())
                .isCloseTo(written.truth(pass, "altitude_km", Unit.KM), within(0.001));
        assertThat(result.noise())
                .as(pass.name())
                .isCloseTo(written.truth(pass, "noise_m_s2", Unit.M_S2), withinPercentage(25));
        Estimate bias = result.bias().at(0);
        if (!trap.equals("bias-step")) {
            assertThat(bias.value())
                    .as(pass.name())
                    .isCloseTo(written.truth(pass, "bias_m_s2", Unit.M_S2), within(4 * bias.sigma()));
        }
        assertThat(result.flags().contains(Flag.GAP)).as(pass.name()).isEqualTo(trap.equals("gap"));
        assertThat(result.flags().contains(Flag.NO_OUTBOUND_WINDOW))
                .as(pass.name())
                .isEqualTo(trap.equals("cut-outbound"));
        // The truth also counts the air that these faults hide.
        if (!Set.of("gap", "cut-outbound", "saturation", "dropout", "stale").contains(trap)) {
            assertThat(result.periapsisFit().densityKgKm3().value())
                    .as(pass.name())
                    .isCloseTo(written.truth(pass, "density_kg_km3", Unit.KG_KM3), withinPercentage(percent));
            assertThat(result.periapsisFit().scaleHeightKm().value())
                    .as(pass.name())
                    .isCloseTo(written.truth(pass, "scale_height_km", Unit.KM), withinPercentage(3 * percent));
            assertThat(result.loads().deltaVMS().value())
                    .as(pass.name())
                    .isCloseTo(written.truth(pass, "delta_v_m_s", Unit.M_S), withinPercentage(percent));
        }
    }

    @Test
    void recoversOdysseyMainPhase() {
        Written written = Written.of(new Simulation(Mission.ODYSSEY, 56, 28, 1), temp);
        written.passes().forEach(pass -> assertRecovers(written, pass, 1));
    }

    @Test
    void recoversMavenScienceOrbitsAndDeepDip() {
        Written written = Written.of(Simulation.part(Mission.MAVEN, 10, 1), temp);
        written.passes().forEach(pass -> assertRecovers(written, pass, pass.number() < 1057 ? 10 : 1));
    }
}
