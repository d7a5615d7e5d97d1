package dragpass.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.density.Profile;
import dragpass.geometry.Geometry;
import dragpass.geometry.Periapsis;
import dragpass.mars.Place;
import dragpass.numeric.Samples;
import dragpass.telemetry.Leg;
import dragpass.telemetry.Track;
import dragpass.time.Epoch;
import java.util.List;
import org.junit.jupiter.api.Test;

class MappingTest {
    private static final Samples TIME_S = Samples.generate(401, i -> i - 200);
    private static final Samples ANGLE_DEG = TIME_S.map(t -> 0.04 * t);
    private static final Samples ALTITUDE_KM = TIME_S.map(t -> 102 + 8e-4 * t * t);
    private static final Geometry GEOMETRY = new Geometry(
            new Track(
                    TIME_S,
                    ALTITUDE_KM,
                    ANGLE_DEG,
                    Samples.constant(401, 0),
                    Samples.constant(401, 0),
                    Samples.constant(401, 0)),
            new Periapsis(Epoch.ofTtSeconds(0), new Place(102, 0, 0), 0, 0, 0),
            Samples.constant(401, 4.6),
            null,
            ANGLE_DEG);

    private static Profile profile(double densityPerDeg, double kmPerDeg) {
        Samples density = Samples.generate(
                401,
                i -> 60
                        * Math.exp(densityPerDeg * ANGLE_DEG.get(i))
                        * Math.exp((102 - ALTITUDE_KM.get(i)) / (7 + kmPerDeg * ANGLE_DEG.get(i))));
        return new Profile(TIME_S, 1, density, Samples.constant(401, 1e-4), 1, List.of());
    }

    private static Mapping map(double densityPerDeg, double kmPerDeg, Mapping.Gradients gradients) {
        return Mapping.fit(profile(densityPerDeg, kmPerDeg), profile(densityPerDeg, kmPerDeg), GEOMETRY, gradients);
    }

    @Test
    void recoversBothGradientsAndCarriesTheProfileToAnotherAltitude() {
        Mapping mapping = map(0.05, -0.2, Mapping.Gradients.DENSITY_AND_SCALE_HEIGHT);
        assertThat(mapping.model().densityGradientPerDeg()).isCloseTo(0.05, within(1e-4));
        assertThat(mapping.model().scaleHeightGradientKmDeg()).isCloseTo(-0.2, within(1e-3));
        assertThat(mapping.note()).isEmpty();
        assertThat(mapping.densityKgKm3At(100).get(300)).isCloseTo(60 * Math.exp(0.2 + 2 / 6.2), withinPercentage(0.1));
        assertThat(mapping.rmsDeviation(Leg.INBOUND)).isCloseTo(0, within(1e-3));
    }

    @Test
    void holdsASteepGradientAtThePapersBoundAndSaysSo() {
        Mapping mapping = map(0.02, 0.6, Mapping.Gradients.DENSITY_AND_SCALE_HEIGHT);
        assertThat(mapping.model().scaleHeightGradientKmDeg()).isCloseTo(0.5, within(0.03));
        assertThat(mapping.model().bounded()).isTrue();
        assertThat(mapping.note()).contains("bound");
    }

    @Test
    void canLeaveTheScaleHeightConstant() {
        assertThat(map(0.03, 0.1, Mapping.Gradients.DENSITY).model().scaleHeightGradientKmDeg())
                .isZero();
    }

    @Test
    void heatFluxIsTheOdysseyPapers() {
        Loads loads = Loads.of(profile(0, 0), profile(0, 0), GEOMETRY.speedKmS(), null);
        assertThat(loads.heatFluxWCm2().value()).isCloseTo(0.3, withinPercentage(4));
        assertThat(loads.dynamicPressurePa().value()).isCloseTo(0.5 * 60e-9 * 4600 * 4600, within(1e-9));
    }
}
