package dragpass.aero;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.spacecraft.AeroTable;
import dragpass.spacecraft.RamAxis;
import dragpass.spacecraft.Spacecraft.Method;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The built-in tables keep the papers' numbers, to which they and the bridge were tuned. */
class BuiltInTest {
    @Test
    void odysseyFallsByATenthAtPeriapsis() {
        DoubleUnaryOperator byDensity =
                BuiltIn.ODYSSEY.table(Method.AXIAL, RamAxis.PLUS_Y).along(Vector3D.PLUS_J);
        assertThat(byDensity.applyAsDouble(1e-3)).isCloseTo(2.1, within(1e-4));
        assertThat(byDensity.applyAsDouble(60) / 2.1).isCloseTo(0.9, within(0.01));
        assertThat(Bridge.knudsen(60, 11)).isCloseTo(0.2, within(0.005));
        assertThat(BuiltIn.ODYSSEY.specimen().usualAreaM2()).isCloseTo(11, withinPercentage(0.5));
    }

    @Test
    void mavenFallsByTwoOrThreePercentBetweenThePapersTables() {
        AeroTable table = BuiltIn.MAVEN.table(Method.DRAG, RamAxis.MINUS_Z);
        DoubleUnaryOperator byDensity = table.along(Vector3D.MINUS_K);
        assertThat(byDensity.applyAsDouble(0)).isCloseTo(2.15, within(1e-3));
        double[] densitiesKgKm3 = {0.001, 1, 4, 15};
        for (int k = 1; k < densitiesKgKm3.length; k++) {
            assertThat(1 - byDensity.applyAsDouble(densitiesKgKm3[k]) / byDensity.applyAsDouble(densitiesKgKm3[k - 1]))
                    .isBetween(0.02, 0.032);
        }
        assertThat(byDensity.applyAsDouble(0.15) / 2.15).isBetween(0.98, 1.0);
        assertThat(table.along(Vector3D.MINUS_I).applyAsDouble(0)).isCloseTo(0.58, within(0.02));
    }

    @ParameterizedTest
    @EnumSource(BuiltIn.class)
    void eachVariesWithDirectionAndIsNamedAnApproximation(BuiltIn craft) {
        AeroTable table = craft.table(Method.AXIAL, craft.ramAxis());
        Vector3D ram = craft.ramAxis().direction();
        double onAxis = table.along(ram).applyAsDouble(0);
        assertThat(onAxis).isBetween(2.09, 2.2);
        assertThat(table.along(new Vector3D(0.8, ram, 0.6, Vector3D.PLUS_I)).applyAsDouble(0))
                .isBetween(0.6 * onAxis, 0.9 * onAxis);
        assertThat(table.approximation().orElseThrow().name()).contains(craft.label());
    }

    @Test
    void theSignOfTheRamAxisChangesNothing() {
        assertThat(BuiltIn.MGS
                        .table(Method.AXIAL, RamAxis.MINUS_Z)
                        .along(Vector3D.MINUS_K)
                        .applyAsDouble(0))
                .isCloseTo(2.13, within(1e-4));
    }
}
