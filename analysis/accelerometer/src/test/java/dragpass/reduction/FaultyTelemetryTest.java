package dragpass.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.files.Progress;
import dragpass.input.Inputs;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.telemetry.Quaternions;
import dragpass.telemetry.RawPass;
import dragpass.telemetry.Telemetry;
import java.nio.file.Path;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

/** A pass of the simulated sample, with its rates, attitude or scale spoilt. */
class FaultyTelemetryTest {
    private static final RawPass PASS = (RawPass) Inputs.open(
                    Path.of(System.getProperty("dragpass.root"), "sample-sessions/simulated-odyssey"), Progress.NONE)
            .pass(172)
            .orElseThrow();
    private static final Telemetry CLEAN = PASS.telemetry();
    private static final PassResult EXPECTED = reduce(CLEAN.accelerationMS2(), CLEAN.ratesRadS(), CLEAN.attitude());

    private static PassResult reduce(Vectors accelerationMS2, Vectors ratesRadS, Quaternions attitude) {
        Telemetry spoilt = new Telemetry(
                CLEAN.timeS(), CLEAN.intervalS(), accelerationMS2, ratesRadS, attitude, CLEAN.thrusterOnS());
        return Reducer.of(PASS.withTelemetry(spoilt), Settings.DEFAULT)
                .reduce(Choices.AUTOMATIC)
                .result();
    }

    private static Vectors ratesWhere(IntPredicate kept) {
        return Vectors.byAxis(axis -> CLEAN.ratesRadS().axis(axis).where(kept));
    }

    private static void assertSameAir(PassResult result) {
        assertThat(result.periapsisFit().densityKgKm3().value())
                .isCloseTo(EXPECTED.periapsisFit().densityKgKm3().value(), withinPercentage(0.3));
        assertThat(result.loads().deltaVMS().value())
                .isCloseTo(EXPECTED.loads().deltaVMS().value(), withinPercentage(0.3));
    }

    @Test
    void ratesAndAttitudeOnEveryFourthRowAreInterpolatedWhateverTheQuaternionsSign() {
        Quaternions q = CLEAN.attitude();
        Samples signs = Samples.generate(CLEAN.timeS().size(), i -> i % 4 != 0 ? Double.NaN : i % 8 == 0 ? 1 : -1);
        PassResult result = reduce(
                CLEAN.accelerationMS2(),
                ratesWhere(i -> i % 4 == 0),
                new Quaternions(q.w().times(signs), q.x().times(signs), q.y().times(signs), q.z().times(signs)));
        assertSameAir(result);
        assertThat(result.flags()).isEqualTo(EXPECTED.flags());
    }

    @Test
    void ratesThatStopLoseNoSampleAndAreFlagged() {
        PassResult result =
                reduce(CLEAN.accelerationMS2(), ratesWhere(i -> CLEAN.timeS().get(i) < 150), CLEAN.attitude());
        assertSameAir(result);
        assertThat(result.flags()).contains(Flag.MOTION_GAP);
    }

    @Test
    void quaternionsInTheWrongOrderAreFlagged() {
        Quaternions q = CLEAN.attitude();
        assertThat(reduce(CLEAN.accelerationMS2(), CLEAN.ratesRadS(), new Quaternions(q.x(), q.y(), q.z(), q.w()))
                        .flags())
                .contains(Flag.DRAG_OFF_THE_WIND);
        assertThat(EXPECTED.flags()).doesNotContain(Flag.DRAG_OFF_THE_WIND);
    }

    @Test
    void aWrongScaleIsCaughtByNavigation() {
        Vectors halved =
                Vectors.byAxis(axis -> CLEAN.accelerationMS2().axis(axis).map(value -> value / 2));
        assertThat(reduce(halved, CLEAN.ratesRadS(), CLEAN.attitude()).flags()).contains(Flag.NAVIGATION_DISAGREES);
        assertThat(EXPECTED.flags()).doesNotContain(Flag.NAVIGATION_DISAGREES);
    }
}
