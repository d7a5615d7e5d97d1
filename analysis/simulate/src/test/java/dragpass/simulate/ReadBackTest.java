package dragpass.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.mars.Mars;
import dragpass.mars.State;
import dragpass.numeric.Samples;
import dragpass.simulate.Simulation.Mission;
import dragpass.table.Unit;
import dragpass.telemetry.Orbit;
import dragpass.telemetry.Pass;
import dragpass.telemetry.Quaternions;
import dragpass.telemetry.RawPass;
import dragpass.telemetry.Telemetry;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.complex.Quaternion;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadBackTest {
    private static Written odyssey;
    private static Written maven;

    @BeforeAll
    static void write(@TempDir Path temp) {
        odyssey = Written.of(new Simulation(Mission.ODYSSEY, 56, 63, 1), temp.resolve("odyssey"));
        maven = Written.of(Simulation.part(Mission.MAVEN, 10, 1), temp.resolve("maven"));
    }

    @Test
    void everyPassOpensWithoutRemarkAndIsMarkedSimulated() {
        assertThat(odyssey.passes().size()).isEqualTo(63);
        assertThat(maven.passes().size()).isEqualTo(10);
        for (Written written : List.of(odyssey, maven)) {
            assertThat(written.dataset().unread()).isEmpty();
            assertThat(written.dataset().notices()).isEmpty();
            assertThat(written.passes().stream().map(Pass::simulated)).containsOnly(true);
        }
    }

    @Test
    void theReaderFindsTheTimesAndAccelerationsThatWereRecorded() {
        for (Written written : List.of(odyssey, maven)) {
            Scenario scenario = written.equals(odyssey) ? new OdysseyScenario() : new MavenScenario();
            RawPass pass = written.passes().get(0);
            Encounter encounter = Navigator.plan(scenario, 1, pass.number()).get(pass.number() - scenario.firstPass());
            List<Recording.Row> rows =
                    Recording.of(Flown.of(encounter), scenario, Set.of(), 1).rows();
            assertThat(pass.orbit().elements()).isEqualTo(encounter.elements());
            assertThat(pass.timeS().toArray())
                    .containsExactly(Samples.from(rows, Recording.Row::timeS).toArray(), within(1e-6));
            for (int i = 0; i < rows.size(); i++) {
                assertThat(pass.telemetry()
                                .accelerationMS2()
                                .get(i)
                                .distance(rows.get(i).accelerationMS2()))
                        .isLessThan(0.02 * scenario.noiseMS2(pass.number()));
            }
        }
    }

    private static Quaternion attitude(Telemetry telemetry, int index) {
        Quaternions q = telemetry.attitude();
        return new Quaternion(q.w().get(index), q.x().get(index), q.y().get(index), q.z().get(index));
    }

    @Test
    void integratingTheRatesGivesTheQuaternions() {
        // Passes without gaps; the last is a Fly-Y.
        for (RawPass pass : List.of(
                odyssey.passes().get(1), maven.passes().get(0), maven.passes().get(1))) {
            Telemetry telemetry = pass.telemetry();
            Quaternion q = attitude(telemetry, 0);
            for (int i = 1; i < pass.timeS().size(); i++) {
                // dq/dt = q ω / 2, in Hamilton's product.
                Vector3D turn = new Vector3D(
                        0.5,
                        telemetry.ratesRadS().get(i - 1),
                        0.5,
                        telemetry.ratesRadS().get(i));
                q = q.multiply(new Quaternion(1, turn.scalarMultiply(0.5).toArray()))
                        .normalize();
                assertThat(q.subtract(attitude(telemetry, i)).getNorm())
                        .as("%s, row %d", pass.name(), i)
                        .isLessThan(2e-4);
            }
        }
    }

    @Test
    void theQuaternionsHoldTheRamAxisIntoTheWind() {
        RawPass pass = odyssey.passes().get(0);
        State state = pass.orbit().elements().periapsisState();
        int index = pass.timeS().nearestIndex(0);
        Vector3D wind = pass.telemetry()
                .attitude()
                .toBody(
                        index,
                        Mars.airVelocityKmS(state.positionKm(), state.velocityKmS())
                                .normalize());
        assertThat(wind.getY()).isGreaterThan(0.99);
        assertThat(wind.getZ()).isCloseTo(0.07, within(0.03));
        assertThat(pass.telemetry()
                        .attitude()
                        .toBody(index, state.positionKm().normalize())
                        .getZ())
                .isLessThan(-0.99);
    }

    @Test
    void navigationAgreesWithTheTrueDragWithinItsErrors() {
        DescriptiveStatistics tracked = new DescriptiveStatistics();
        DescriptiveStatistics fromAxes = new DescriptiveStatistics();
        for (RawPass pass : odyssey.passes()) {
            Orbit orbit = pass.orbit();
            double deltaVMS = odyssey.truth(pass, "delta_v_m_s", Unit.M_S);
            double lostKm2S2 = Mars.GM_KM3_S2 / 2 * (1 / orbit.aAfterKm() - 1 / orbit.aBeforeKm());
            tracked.addValue(orbit.navDeltaVMS() / deltaVMS);
            fromAxes.addValue(1000
                    * lostKm2S2
                    / orbit.elements().periapsisState().velocityKmS().getNorm()
                    / deltaVMS);
        }
        for (DescriptiveStatistics ratio : List.of(tracked, fromAxes)) {
            assertThat(ratio.getMean()).isCloseTo(1, within(0.01));
            assertThat(ratio.getStandardDeviation()).isBetween(0.005, 0.03);
        }
    }

    @Test
    void gapsLongFiringsAndShortRecordsAreWhereTheTruthSays() {
        assertThat(odyssey.passes().stream().map(odyssey::trap))
                .contains("gap", "spikes", "thruster-in-window", "cut-outbound");
        for (RawPass pass : odyssey.passes()) {
            Samples timeS = pass.timeS();
            String trap = odyssey.trap(pass);
            assertThat(timeS.last() - timeS.first() > timeS.size()).isEqualTo(trap.equals("gap"));
            assertThat(pass.telemetry().thrusterOnS().max() == 1).isEqualTo(trap.equals("thruster-in-window"));
            assertThat(timeS.last() < 200).isEqualTo(trap.equals("cut-outbound"));
        }
    }
}
