package dragpass.vortex;

import static dragpass.vortex.WavyTracks.track;
import static org.assertj.core.api.Assertions.assertThat;

import dragpass.numeric.Samples;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeSearchTest {
    private static final int TRACKS = 200;

    @ParameterizedTest
    @CsvSource({"1, 1", "1, -1", "-1, 1"})
    void findsTheEdgeAtEitherPoleFlyingEitherWay(int pole, int direction) {
        Samples errors = Samples.generate(
                TRACKS,
                seed -> EdgeSearch.in(track(
                                seed,
                                timeS -> pole * (75 + direction * 0.07 * timeS),
                                latitude -> latitude > 76 ? 0.015 : 0.18))
                        .stream()
                        .mapToDouble(edge -> Math.abs(edge.place().latitudeDeg() - pole * 76))
                        .findFirst()
                        .orElse(Double.NaN));

        assertThat(errors.finite().count()).isGreaterThan(170);
        assertThat(errors.median()).isLessThan(0.5);
    }

    @Test
    void findsBothEdgesOfATrackOverTheCap() {
        List<List<Edge>> tracks = IntStream.range(0, 20)
                .mapToObj(seed -> EdgeSearch.in(
                        track(seed, timeS -> 89 - 0.07 * Math.abs(timeS), latitude -> latitude > 85 ? 0.015 : 0.2)))
                .filter(edges -> edges.size() == 2)
                .toList();
        assertThat(tracks).hasSizeGreaterThanOrEqualTo(10);
        Samples errors = Samples.from(
                tracks.stream().flatMap(List::stream).toList(),
                edge -> Math.abs(edge.place().latitudeDeg() - 85));
        assertThat(errors.median()).isLessThan(0.5);
    }

    @Test
    void seldomTakesGrowingWavePacketsForAnEdge() {
        assertThat(IntStream.range(0, TRACKS)
                        .filter(seed -> !EdgeSearch.in(WavyTracks.packets(seed)).isEmpty())
                        .count())
                .isLessThanOrEqualTo(TRACKS / 50);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.02, 0.08, 0.2})
    void seldomClaimsAnEdgeInEvenAir(double rms) {
        long claimed = IntStream.range(0, TRACKS)
                .filter(seed -> !EdgeSearch.in(track(seed, timeS -> 75 + 0.07 * timeS, latitude -> rms))
                        .isEmpty())
                .count();

        assertThat(claimed).isLessThanOrEqualTo(TRACKS / 50);
    }

    @Test
    void quietAirIsNoVortexOnTheEquatorwardSideOrAtLowLatitude() {
        assertThat(EdgeSearch.in(track(1, timeS -> 75 + 0.07 * timeS, latitude -> latitude < 76 ? 0.015 : 0.18)))
                .isEmpty();
        assertThat(EdgeSearch.in(track(1, timeS -> 30 + 0.07 * timeS, latitude -> latitude > 31 ? 0.015 : 0.18)))
                .isEmpty();
    }
}
