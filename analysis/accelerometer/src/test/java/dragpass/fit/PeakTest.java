package dragpass.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.density.Profile;
import dragpass.density.Smoothing;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class PeakTest {
    private static final Samples TIME_S = Samples.generate(601, k -> k - 300.0);

    /** A bell with a ripple of 10%, whose crest is at -20 s. */
    private static double air(double timeS) {
        return 2 * Math.exp(-timeS * timeS / 20_000) * (1 + 0.1 * Math.cos((timeS + 20) * 2 * Math.PI / 50));
    }

    private static Peak peak(DoubleUnaryOperator density, DoubleUnaryOperator noise) {
        Profile profile = new Profile(TIME_S, 1, TIME_S.map(density), TIME_S.map(noise), 1, List.of());
        return Peak.of(profile, Smoothing.MEAN_7_S.applyTo(profile)).orElseThrow();
    }

    private static double top(Peak peak) {
        return peak.times(Samples.constant(TIME_S.size(), 1)).value();
    }

    private static final double TRUE_TOP =
            Smoothing.MEAN_7_S.applyTo(TIME_S, 1, TIME_S.map(PeakTest::air)).max();

    @Test
    void anArchivesSigmaThatGrowsWithDensityDoesNotFlattenTheRipples() {
        assertThat(top(peak(PeakTest::air, t -> 0.005 + 0.1 * air(t)))).isCloseTo(TRUE_TOP, withinPercentage(0.1));
    }

    @Test
    void aShortGapInATroughHidesNothingButOneOverTheCrestMay() {
        Peak beside = peak(t -> Math.abs(t - 2) <= 2 ? Double.NaN : air(t), t -> 0.005);
        assertThat(beside.mayBeHidden()).isFalse();
        assertThat(top(beside)).isCloseTo(TRUE_TOP, withinPercentage(0.1));
        assertThat(peak(t -> Math.abs(t + 20) <= 8 ? Double.NaN : air(t), t -> 0.005)
                        .mayBeHidden())
                .isTrue();
    }
}
