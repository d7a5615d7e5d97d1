package dragpass.vortex;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommonEdgeTest {
    private static final int PASSES = 32;
    private static final double EDGE_DEG = 76.5;

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void findsThePapersFaintContrastWithinItsSigma(int pole) {
        List<Estimate> found = IntStream.range(0, 12)
                .mapToObj(campaign -> CommonEdge.of(transects(campaign, pole, 0.13, 0.21)))
                .filter(CommonEdge::isFound)
                .map(CommonEdge::latitudeDeg)
                .toList();
        assertThat(found).hasSizeGreaterThanOrEqualTo(10);
        Samples errors = Samples.from(found, each -> each.value() - pole * EDGE_DEG);
        Samples ratios = Samples.from(found, each -> (each.value() - pole * EDGE_DEG) / each.sigma());
        assertThat(errors.map(Math::abs).median()).isLessThan(0.7);
        assertThat(Math.sqrt(ratios.times(ratios).mean())).isBetween(0.4, 1.5);
    }

    @Test
    void findsNoneInPacketsOfWaves() {
        for (int campaign = 0; campaign < 10; campaign++) {
            CommonEdge edge = CommonEdge.of(IntStream.range(campaign * PASSES, (campaign + 1) * PASSES)
                    .mapToObj(seed -> Transect.of(WavyTracks.packets(seed)))
                    .toList());
            assertThat(edge.isFound()).isFalse();
            assertThat(edge.latitudeDeg().value()).isNaN();
        }
    }

    @Test
    void aRoughCapIsNoVortex() {
        assertThat(CommonEdge.of(transects(0, 1, 0.21, 0.1)).isFound()).isFalse();
    }

    @Test
    void saysSoWhenThereAreTooFewPasses() {
        assertThat(CommonEdge.of(transects(0, 1, 0.02, 0.2).subList(0, 5)).describe())
                .startsWith("too few passes");
        assertThat(CommonEdge.of(List.of(Transect.EMPTY)).passes()).isZero();
        assertThat(RoughnessByLatitude.of(List.of(Transect.EMPTY)).rms()).isEmpty();
    }

    @Test
    void theRoughnessFallsAtTheBoundary() {
        RoughnessByLatitude roughness = RoughnessByLatitude.of(transects(0, 1, 0.05, 0.2));
        Samples rms = Samples.from(roughness.rms(), Estimate::value);
        assertThat(rms.get(roughness.latitudeDeg().nearestIndex(73)))
                .isGreaterThan(3 * rms.get(roughness.latitudeDeg().nearestIndex(80)));
    }

    /** Periapsis moves through 8° of latitude, as it does in a few days of aerobraking. */
    private static List<Transect> transects(int campaign, int pole, double insideRms, double outsideRms) {
        return IntStream.range(0, PASSES)
                .mapToObj(pass -> Transect.of(WavyTracks.track(
                        campaign * PASSES + pass,
                        timeS -> pole * (78 - 0.25 * pass + 0.06 * timeS),
                        latitude -> latitude > EDGE_DEG ? insideRms : outsideRms)))
                .toList();
    }
}
