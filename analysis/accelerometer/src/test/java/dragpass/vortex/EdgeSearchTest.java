package dragpass.vortex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.fit.Mapping;
import dragpass.numeric.Samples;
import dragpass.telemetry.Track;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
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

        assertThat(errors.finite().count()).isGreaterThan(190);
        assertThat(errors.median()).isLessThan(0.5);
    }

    @Test
    void findsBothEdgesOfATrackOverTheCap() {
        assertThat(EdgeSearch.in(
                        track(1, timeS -> 89 - 0.07 * Math.abs(timeS), latitude -> latitude > 85 ? 0.015 : 0.2)))
                .hasSize(2)
                .allSatisfy(edge -> assertThat(edge.place().latitudeDeg()).isCloseTo(85, within(1.0)));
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

    /** Five waves of random period from 15 to 60 s on a bell, with noise that swamps its ends. */
    private static Mapping track(int seed, DoubleUnaryOperator latitudeAt, DoubleUnaryOperator rmsAt) {
        SplittableRandom random = new SplittableRandom(seed);
        Samples frequencies = Samples.generate(5, k -> 2 * Math.PI / random.nextDouble(15, 60));
        Samples phases = Samples.generate(5, k -> random.nextDouble(2 * Math.PI));
        Samples timeS = Samples.generate(381, i -> i - 190);
        Samples latitudeDeg = timeS.map(latitudeAt);
        Samples altitudeKm = timeS.map(t -> 100 + 0.001 * t * t);
        Samples zero = Samples.constant(timeS.size(), 0);
        Samples density = Samples.generate(timeS.size(), i -> {
            double waves = IntStream.range(0, 5)
                            .mapToDouble(k -> Math.sin(frequencies.get(k) * timeS.get(i) + phases.get(k)))
                            .sum()
                    * Math.sqrt(0.4);
            return 50
                            * Math.exp((100 - altitudeKm.get(i)) / 7
                                    + rmsAt.applyAsDouble(Math.abs(latitudeDeg.get(i))) * waves)
                    + 0.5 * random.nextGaussian();
        });
        return new Mapping(
                new Track(timeS, altitudeKm, latitudeDeg, zero, zero, zero),
                timeS.map(t -> 0.07 * t),
                density,
                Samples.constant(timeS.size(), 0.5),
                density,
                new Mapping.Model(100, 50, 0, 7, 0, false),
                "");
    }
}
