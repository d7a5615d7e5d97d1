package dragpass.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.density.Smoothing;
import dragpass.files.Progress;
import dragpass.fit.Fit;
import dragpass.input.Inputs;
import dragpass.numeric.Samples;
import dragpass.telemetry.ProfilePass;
import dragpass.testkit.NeedsReferenceData;
import dragpass.testkit.ReferenceData;
import org.junit.jupiter.api.Test;

/** Real MAVEN data against values that were computed outside the project, with NumPy. */
@NeedsReferenceData
class Orbit718Test {
    private static Reduction reduce(Settings settings) {
        return Reducer.of(
                        Inputs.open(ReferenceData.path("data/maven-acc"), Progress.NONE)
                                .passes()
                                .get(0),
                        settings)
                .reduce(Choices.AUTOMATIC);
    }

    @Test
    void geometryAndMeans() {
        Reduction reduction = reduce(Settings.DEFAULT);
        int zero = reduction.track().timeS().nearestIndex(0);
        assertThat(reduction.geometry().periapsis().altitudeKm()).isEqualTo(134.607);
        assertThat(reduction.geometry().periapsis().lsDeg()).isCloseTo(289.75, within(0.005));
        assertThat(reduction.shorter().densityKgKm3().get(zero)).isCloseTo(1.4530, within(5e-5));
        assertThat(reduction.longer().densityKgKm3().get(zero)).isCloseTo(1.5784, within(5e-5));
        // The MAVEN paper's aerodynamic database is for 4,213 m/s.
        assertThat(reduction.geometry().speedKmS().get(zero)).isCloseTo(4.213, withinPercentage(2));
        assertThat(reduction.result().bias()).isNull();
    }

    @Test
    void fits() {
        PassResult result = reduce(Settings.DEFAULT).result();
        assertFit(result.periapsisFit(), 1.5496, 8.6535, 5e-5);
        assertThat(result.periapsisFit().curve().samples()).isEqualTo(224);
        assertFit(result.gradientFit(), 1.4214, 9.5640, 5e-5);
        assertThat(result.gradientFit().curve().c2PerS().value()).isCloseTo(-0.006337, within(5e-7));
        assertThat(result.gradientFit().curve().c4PerSKm().value()).isCloseTo(0.0008125, within(5e-8));
        assertFit(result.inbound().levels().get(5), 0.2219, 6.959, 5e-4);
        assertFit(result.outbound().levels().get(5), 0.2268, 8.268, 5e-4);
        assertThat(result.gradientFit().densityKgKm3().sigma())
                .isGreaterThan(3 * result.gradientFit().curve().formalDensitySigmaKgKm3());
    }

    private static void assertFit(Fit fit, double densityKgKm3, double scaleHeightKm, double toleranceKm) {
        assertThat(fit.densityKgKm3().value()).isCloseTo(densityKgKm3, within(5e-5));
        assertThat(fit.scaleHeightKm().value()).isCloseTo(scaleHeightKm, within(toleranceKm));
    }

    @Test
    void quadraticSmoothingIsTheArchivesOwn() {
        Reduction reduction = reduce(Settings.DEFAULT);
        Samples ours =
                reduction.smoothed(new Smoothing(Smoothing.Shape.QUADRATIC, 99)).densityKgKm3();
        Samples theirs = ((ProfilePass) reduction.pass()).smoothed().get(0).densityKgKm3();
        assertThat(ours.finite().count()).isEqualTo(503);
        assertThat(Samples.generate(ours.size(), i -> Math.abs(ours.get(i) - theirs.get(i)))
                        .max())
                .isLessThan(0.0045);
    }

    @Test
    void aResidualBiasIsFittedOnlyOnRequest() {
        Reduction plain = reduce(Settings.DEFAULT);
        Reduction corrected = reduce(Settings.DEFAULT.withResidualBias(true));
        int zero = plain.track().timeS().nearestIndex(0);
        assertThat(corrected.result().windows().count()).isEqualTo(2);
        assertThat(plain.density().densityKgKm3().get(zero)
                        - corrected.density().densityKgKm3().get(zero))
                .isCloseTo(corrected.result().bias().valueAt(0), within(1e-12));
    }
}
