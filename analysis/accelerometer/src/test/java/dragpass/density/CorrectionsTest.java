package dragpass.density;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.spacecraft.AeroTable;
import dragpass.spacecraft.Aerodynamics;
import dragpass.spacecraft.RamAxis;
import dragpass.spacecraft.Spacecraft;
import dragpass.telemetry.Telemetry;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class CorrectionsTest {

    @Test
    void bothAngularTermsAndTheThrustOfASpinThatSpeedsUp() {
        Samples timeS = Samples.generate(20, i -> i < 12 ? i : i + 5);
        Samples zero = Samples.constant(20, 0);
        Telemetry telemetry = new Telemetry(
                timeS,
                1,
                new Vectors(zero, zero, zero),
                new Vectors(zero, zero, timeS.map(t -> 0.01 + 0.002 * t)),
                null,
                timeS.map(t -> t == 3 ? 0.25 : 0));
        Spacecraft spacecraft = new Spacecraft(
                "Test",
                Spacecraft.Method.DRAG,
                RamAxis.PLUS_Y,
                1,
                new Vector3D(2, 0, 1),
                Double.NaN,
                new Vector3D(0, 0, 0.004),
                new Aerodynamics.Constant(2));
        Vectors left = Corrections.of(telemetry, spacecraft).removeFrom(telemetry.accelerationMS2());
        for (int i = 0; i < 20; i++) {
            double rate = 0.01 + 0.002 * timeS.get(i);
            assertThat(left.x().get(i)).as("centripetal").isCloseTo(2 * rate * rate, within(1e-8));
            assertThat(left.y().get(i)).as("angular, also beside the gap").isCloseTo(-2 * 0.002, within(1e-8));
            assertThat(left.z().get(i)).as("thrust").isCloseTo(i == 3 ? -0.001 : 0, within(1e-12));
        }
    }

    @Test
    void theCoefficientIsIteratedWithTheDensity() {
        AeroTable.Grid none = new AeroTable.Grid(AeroTable.Coordinate.UX, Samples.of(-1, 1));
        AeroTable table = new AeroTable(
                Samples.of(1, 100),
                none,
                new AeroTable.Grid(AeroTable.Coordinate.UZ, Samples.of(-1, 1)),
                Samples.of(2.2, 2.2, 2.2, 2.2, 1.8, 1.8, 1.8, 1.8));
        DragLaw law = new DragLaw(500, 10, table, Samples.of(4), Vectors.generate(1, i -> Vector3D.PLUS_J));
        // At 10 kg/km³, halfway in ln density, the coefficient is 2.
        Samples dragMS2 = Samples.of(0.5 * 10e-9 * 4000 * 4000 * 2 * 10 / 500);
        Samples coefficient = law.coefficients(dragMS2, Samples.of(1e-6));
        assertThat(coefficient.get(0)).isCloseTo(2, within(1e-6));
        assertThat(dragMS2.times(law.densityPerMS2(coefficient)).get(0)).isCloseTo(10, within(1e-5));
    }
}
