package dragpass.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.numeric.Angles;
import dragpass.numeric.Samples;
import dragpass.session.CampaignChoices;
import dragpass.session.Review;
import dragpass.telemetry.DensityPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WavesTest {
    @Test
    void recoversADriftingAndAStandingWave() {
        Campaign campaign = Series.campaign(
                Series.waves(200, 0.02), choices -> choices.withWaves(new CampaignChoices.Waves(2, 12, 3, true)));

        for (WaveFit fit : campaign.waves()) {
            assertThat(fit.waves().get(0).amplitude().value()).isCloseTo(0.3, within(0.03));
            assertThat(Angles.turn(
                            40 + 15 * Series.dayOf(fit),
                            fit.waves().get(0).phaseDeg().value(),
                            360))
                    .isCloseTo(0, within(5.0));
            assertThat(fit.waves().get(1).phaseDeg().value()).isCloseTo(100, within(6.0));
        }
        assertThat(campaign.drifts())
                .extracting(Drift::motion)
                .containsExactly(Drift.Motion.DRIFTING, Drift.Motion.STATIONARY);
        assertThat(campaign.drifts().get(0).rateDegDay().value()).isCloseTo(15, within(0.2));
    }

    @Test
    void statedSigmasMatchTheErrors() {
        List<WaveFit> fits = Series.campaign(
                        Series.waves(3000, 0.1),
                        choices -> choices.withWaves(new CampaignChoices.Waves(2, 12, 3, true)))
                .waves();

        assertThat(rms(
                        fits,
                        fit -> (fit.waves().get(0).amplitude().value() - 0.3)
                                / fit.waves().get(0).amplitude().sigma()))
                .isBetween(0.85, 1.25);
        assertThat(rms(
                        fits,
                        fit -> Angles.turn(
                                        40 + 15 * Series.dayOf(fit),
                                        fit.waves().get(0).phaseDeg().value(),
                                        360)
                                / fit.waves().get(0).phaseDeg().sigma()))
                .isBetween(0.85, 1.25);
    }

    @Test
    void findsWaveFiveWherePassesAreEnoughAndNoDriftInNoise() {
        Random random = new Random(2);
        List<DensityPoint> points = IntStream.range(0, 300)
                .mapToObj(pass -> Series.point(
                        pass,
                        150,
                        Series.longitudeDeg(pass),
                        1 + 0.2 * Angles.cosDeg(5 * (Series.longitudeDeg(pass) - 30)) + 0.02 * random.nextGaussian()))
                .toList();
        Campaign campaign =
                Series.campaign(points, choices -> choices.withWaves(new CampaignChoices.Waves(5, 30, 3, false)));

        assertThat(campaign.waves().get(20).wave(5).orElseThrow().phaseDeg().value())
                .isCloseTo(30, within(1.0));
        assertThat(campaign.drifts().subList(0, 4)).extracting(Drift::motion).doesNotContain(Drift.Motion.DRIFTING);
    }

    @Test
    void refusesPassesThatKeepToOneSideOfThePlanet() {
        List<DensityPoint> points = IntStream.range(0, 40)
                .mapToObj(pass -> Series.point(pass, 150, Series.longitudeDeg(pass) / 3, 1 + 0.01 * pass))
                .toList();

        assertThat(Series.campaign(points, choices -> choices).waves())
                .isNotEmpty()
                .allSatisfy(fit -> {
                    assertThat(fit.waves()).isEmpty();
                    assertThat(fit.shortfall()).contains("cannot support wave 1");
                });
    }

    @Test
    void aFarOffOrRejectedPassChangesAFitNoMoreThanItsAbsence() {
        List<DensityPoint> points = new ArrayList<>(Series.waves(60, 0.02));
        points.set(30, Series.point(30, 1150, Series.longitudeDeg(30), 1e-4));
        points.set(31, Series.point(31, 150, Series.longitudeDeg(31), 50));
        List<WaveFit> fits = Campaign.of(Series.subject(
                        points, session -> session.withEntry(31, entry -> entry.withReview(Review.REJECTED))))
                .waves();

        points.subList(30, 32).clear();
        assertThat(fits).isEqualTo(Series.campaign(points, choices -> choices).waves());
    }

    @Test
    void aBoundaryNeedsEdgesAllRoundThePole() {
        Samples angleDeg = Samples.generate(20, k -> 18.0 * k);
        Samples latitudeDeg = angleDeg.map(angle -> 76 + 2 * Angles.cosDeg(2 * angle));

        assertThat(Boundary.through(angleDeg, latitudeDeg)
                        .orElseThrow()
                        .latitudeDeg()
                        .get(45))
                .isCloseTo(74, within(1e-9));
        assertThat(Boundary.through(angleDeg.map(angle -> angle / 3), latitudeDeg))
                .isEmpty();
    }

    private static double rms(List<WaveFit> fits, ToDoubleFunction<WaveFit> value) {
        return Math.sqrt(
                fits.stream().mapToDouble(value).map(z -> z * z).average().orElseThrow());
    }
}
