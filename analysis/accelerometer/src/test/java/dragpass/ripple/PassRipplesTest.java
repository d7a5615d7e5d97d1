package dragpass.ripple;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.fit.SyntheticAir;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PassRipplesTest {
    /** At 105 km above 60° N. */
    private static final double KM_S = 3487 * Math.toRadians(SyntheticAir.DEG_S);

    @Test
    void eachLegHasItsOwnWave() {
        PassRipples ripples = PassRipples.of(SyntheticAir.with(1, air -> {
                    air.noiseKgKm3 = 0.01;
                    air.departure = timeS -> timeS < 0
                            ? 0.2 * Math.sin(2 * Math.PI * timeS / 27)
                            : 0.05 * Math.sin(2 * Math.PI * timeS / 15);
                })
                .mapping());

        assertThat(ripples.inbound().rmsPercent().value()).isCloseTo(20 / Math.sqrt(2), withinPercentage(6));
        assertThat(ripples.outbound().rmsPercent().value()).isCloseTo(5 / Math.sqrt(2), withinPercentage(10));
        assertThat(ripples.inbound().wavelengthKm()).isCloseTo(27 * KM_S, withinPercentage(2));
        assertThat(ripples.outbound().wavelengthKm()).isCloseTo(15 * KM_S, withinPercentage(2));
        // A 7-s mean keeps 89% of a 27-s wave, and 68% of a 15-s one.
        assertThat(ripples.inbound().peakToTrough().value()).isCloseTo(Math.exp(2 * 0.2 * 0.89), within(0.04));
        assertThat(ripples.whole().peakToTrough()).isEqualTo(ripples.inbound().peakToTrough());
        assertThat(ripples.outbound().peakToTrough().value()).isLessThan(1.3);
    }

    @Test
    void noiseIsNotTakenForRipples() {
        List<PassRipples.Part> calm = IntStream.range(0, 60)
                .mapToObj(seed -> PassRipples.of(SyntheticAir.with(seed, air -> air.noiseKgKm3 = 0.5)
                                .mapping())
                        .whole())
                .toList();

        assertThat(calm).filteredOn(part -> part.wavelengthKm() > 0).hasSizeLessThan(6);
        assertThat(calm).filteredOn(part -> part.peakToTrough().value() > 0).hasSizeLessThan(3);
        assertThat(calm)
                .filteredOn(part ->
                        !(part.rmsPercent().value() <= 2 * part.rmsPercent().sigma()))
                .hasSizeLessThan(6);
    }

    @Test
    void theSigmaOfTheRmsCoversTheNoise() {
        Samples misses = Samples.generate(100, seed -> {
            Estimate rms = PassRipples.of(SyntheticAir.with(seed, air -> {
                                air.noiseKgKm3 = 0.5;
                                air.departure = timeS -> 0.1 * Math.sin(2 * Math.PI * timeS / 18);
                            })
                            .mapping())
                    .whole()
                    .rmsPercent();
            return (rms.value() - 10 / Math.sqrt(2)) / rms.sigma();
        });

        assertThat(Math.sqrt(misses.times(misses).mean())).isBetween(0.6, 1.3);
    }

    @Test
    void aPassLostInTheNoiseHasNone() {
        assertThat(PassRipples.of(
                        SyntheticAir.with(1, air -> air.noiseKgKm3 = 20).mapping()))
                .isEqualTo(PassRipples.UNKNOWN);
    }
}
