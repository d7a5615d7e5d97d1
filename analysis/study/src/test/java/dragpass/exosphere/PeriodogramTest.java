package dragpass.exosphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.atmosphere.SolarFlux;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.testkit.NeedsReferenceData;
import dragpass.testkit.ReferenceData;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PeriodogramTest {
    private static final Range PERIODS_DAYS = new Range(10, 60);

    @NeedsReferenceData
    @Test
    void agreesWithSciPyOnTheRealSolarFlux() {
        SolarFlux flux = SolarFlux.read(ReferenceData.path("data/solar/sw19571001.txt"));
        Samples sfu = Samples.from(
                LocalDate.of(2003, 5, 23).datesUntil(LocalDate.of(2004, 3, 19)).toList(), flux::dailySfu);
        Periodogram found = Periodogram.of(Samples.generate(sfu.size(), day -> day), sfu, PERIODS_DAYS)
                .orElseThrow();
        assertThat(found.count()).isEqualTo(301);
        assertThat(found.peakDays()).isCloseTo(27.83, within(0.01));
        assertThat(found.peakPower()).isCloseTo(15.65, within(0.01));
    }

    @Test
    void noiseRaisesFalseAlarmsAtAboutTheStatedRate() {
        Random random = new Random(1);
        Samples days = Samples.generate(120, day -> day + 0.8 * random.nextDouble());
        for (double persistence : new double[] {0, 0.6}) {
            int white = 0;
            int persistent = 0;
            for (int trial = 0; trial < 400; trial++) {
                double[] noise = new double[days.size()];
                Arrays.setAll(noise, i -> random.nextGaussian() + (i == 0 ? 0 : persistence * noise[i - 1]));
                Periodogram found =
                        Periodogram.of(days, Samples.of(noise), PERIODS_DAYS).orElseThrow();
                white += found.peakFalseAlarm() < 0.1 ? 1 : 0;
                persistent += found.persistentFalseAlarm() < 0.1 ? 1 : 0;
            }
            assertThat(persistence == 0 ? white : persistent).isBetween(persistence == 0 ? 20 : 1, 60);
        }
    }

    @Test
    void aShortOrFlatSeriesHasNone() {
        Samples days = Samples.generate(15, day -> day);
        assertThat(Periodogram.of(days, days.map(Math::sin), PERIODS_DAYS)).isEmpty();
        assertThat(Periodogram.of(days.map(day -> 5 * day), Samples.constant(15, 2), PERIODS_DAYS))
                .isEmpty();
    }
}
