package dragpass.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.session.FieldChoices;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FieldTest {
    private static final Field FIELD = KnownAir.field(KnownAir.profiles(48, 1), FieldChoices.LEARNED);

    @Test
    void recoversTheDensityWithinItsSigma() {
        Random random = new Random(2);
        List<Estimate> errors = IntStream.range(0, 200)
                .mapToObj(k -> {
                    Site site = KnownAir.site(
                            random.nextDouble(1, 7), random.nextDouble(100, 125), random.nextDouble(66, 80));
                    double longitudeDeg = random.nextDouble(360);
                    Estimate found = FIELD.at(Field.Measure.LN_VALUE, site, longitudeDeg);
                    return new Estimate(found.value() - KnownAir.lnDensity(site, longitudeDeg), found.sigma());
                })
                .toList();
        assertThat(rms(Samples.from(errors, Estimate::value))).isLessThan(0.03);
        assertThat(rms(Samples.from(errors, error -> error.value() / error.sigma())))
                .isBetween(0.4, 1.5);
    }

    @Test
    void findsTheTemperatureOfIsothermalAirAndThePolarWarming() {
        List<Estimate> errors = new ArrayList<>();
        for (int seed = 1; seed <= 8; seed++) {
            Field field = KnownAir.field(KnownAir.profiles(24, seed), FieldChoices.LEARNED);
            Site site = KnownAir.site(2, 110, 78);
            Estimate kelvin = field.at(Field.Measure.TEMPERATURE_K, site, Double.NaN);
            Estimate warming = field.contrast(Field.Measure.TEMPERATURE_K, site, 68);
            errors.add(new Estimate(kelvin.value() - KnownAir.kelvin(78), kelvin.sigma()));
            errors.add(new Estimate(warming.value() - 10, warming.sigma()));
        }
        assertThat(rms(Samples.from(errors, Estimate::value))).isLessThan(1);
        assertThat(rms(Samples.from(errors, error -> error.value() / error.sigma())))
                .isBetween(0.4, 1.5);
    }

    @Test
    void learnsTheDriftOfTheWave() {
        assertThat(FIELD.scale(Scale.DRIFT_1_DEG_DAY)).isCloseTo(KnownAir.DRIFT_DEG_DAY, within(4.0));
    }

    @Test
    void theScatterIsThatOfThePassesOwnWeather() {
        assertThat(FIELD.scatter(KnownAir.site(4, 102, 73))).isBetween(0.8 * KnownAir.WEATHER, 1.4 * KnownAir.WEATHER);
    }

    @Test
    void aWholeRingAgreesWithItsPoints() {
        Site site = KnownAir.site(3, 108, 72);
        Samples longitudesDeg = Samples.generate(24, k -> 15.0 * k);
        for (Field.Measure measure : List.of(Field.Measure.LN_VALUE, Field.Measure.DEPARTURE)) {
            Estimate inRing = FIELD.ring(measure, site, longitudesDeg).get(5);
            Estimate alone = FIELD.at(measure, site, 75);
            assertThat(inRing.value()).isCloseTo(alone.value(), within(1e-9));
            assertThat(inRing.sigma()).isCloseTo(alone.sigma(), within(1e-7));
        }
        assertThat(FIELD.values(Field.Measure.DEPARTURE, site, longitudesDeg).mean())
                .isCloseTo(0, within(1e-9));
    }

    @Test
    void vouchesForNoAirThatThePassesMissed() {
        assertThat(FIELD.nearness(KnownAir.site(4, 110, 73))).isEqualTo(1);
        assertThat(List.of(KnownAir.site(4, 110, 45), KnownAir.site(4, 170, 73), KnownAir.site(20, 110, 73)))
                .allSatisfy(site -> assertThat(FIELD.nearness(site)).isZero());
        assertThat(FIELD.objection(KnownAir.site(4, 110, -70)).orElseThrow()).contains("latitude");
        assertThat(FIELD.objection(KnownAir.site(100, 110, 73)).orElseThrow()).contains("no pass within");
    }

    @Test
    void onePassSpeaksForItsOwnSideOfThePlanetAlone() {
        Field field = KnownAir.field(KnownAir.profiles(1, 1), FieldChoices.LEARNED);
        Samples longitudesDeg = Samples.of(350, 10, 180, Double.NaN);
        assertThat(field.sides(KnownAir.site(0, 110, 68), longitudesDeg).toArray())
                .containsExactly(1, 1, 0, 1);
        assertThat(field.notes()).singleElement().asString().contains("assumed");
        assertThat(FIELD.sides(KnownAir.site(4, 110, 68), longitudesDeg).min()).isEqualTo(1);
        assertThat(FIELD.notes()).isEmpty();
    }

    @Test
    void keepsAScaleThatIsSet() {
        Field field = KnownAir.field(
                KnownAir.profiles(12, 1), FieldChoices.LEARNED.with(FieldChoices.Setting.LATITUDE, 17.0));
        assertThat(field.scale(Scale.LATITUDE_DEG)).isEqualTo(17);
        assertThat(field.scale(Scale.SEASON_DEG)).isNaN();
    }

    @Test
    void aLongCampaignHasNoStepWhereItsWindowsMeet() {
        List<Sounding> soundings = KnownAir.profiles(150, 3);
        Field field = KnownAir.field(soundings, FieldChoices.LEARNED);
        Range handover = new Subsets(soundings).handover(1);
        for (double day : List.of(handover.from(), handover.to())) {
            Site site = new Site(day, 105, 75, 3);
            Estimate before = field.at(Field.Measure.LN_VALUE, new Site(day - 1e-5, 105, 75, 3), 40);
            assertThat(field.at(Field.Measure.LN_VALUE, new Site(day + 1e-5, 105, 75, 3), 40)
                            .value())
                    .isCloseTo(before.value(), within(1e-4));
            assertThat(before.value()).isCloseTo(KnownAir.lnDensity(site, 40), within(3 * before.sigma()));
        }
    }

    private static double rms(Samples values) {
        return Math.sqrt(values.times(values).mean());
    }
}
