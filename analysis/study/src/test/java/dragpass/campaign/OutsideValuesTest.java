package dragpass.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.files.Progress;
import dragpass.geometry.Geometry;
import dragpass.input.Inputs;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.reduction.Reduction;
import dragpass.reference.ReferenceAtmosphere;
import dragpass.session.CampaignDisplay;
import dragpass.session.Session;
import dragpass.session.Views;
import dragpass.study.Outcome;
import dragpass.study.Subject;
import dragpass.study.Workbook;
import dragpass.telemetry.RawPass;
import dragpass.testkit.NeedsReferenceData;
import dragpass.testkit.ReferenceData;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;

/** Against values that were worked out without this program. */
@NeedsReferenceData
class OutsideValuesTest {
    @Test
    void persistenceOnRealMavenPassesMatchesSciPy() {
        Session session = Session.of(ReferenceData.path("data/maven-ngims/co2-at-periapsis.csv"));
        Subject subject = new Subject(
                workbook(session),
                session.withViews(Views.INITIAL.withCampaign(display -> display.withPasses(new Range(3665, 4174)))));
        Score score = Score.of(Campaign.of(subject).predictions(), CampaignDisplay.Predictor.PERSISTENCE);

        assertThat(score.ratios().size()).isEqualTo(409);
        assertThat(score.mean()).isCloseTo(1.1824, within(5e-5));
        assertThat(score.standardDeviation()).isCloseTo(0.9150, within(5e-5));
        assertThat(score.gamma().orElseThrow().shape()).isCloseTo(3.473, within(5e-4));
        assertThat(score.gamma().orElseThrow().scale()).isCloseTo(0.3404, within(5e-5));
    }

    @Test
    void gammaIntervalsHoldTheTruthNineteenTimesInTwenty() {
        GammaDistribution source = new GammaDistribution(new Well19937c(4), 7, 0.15);
        List<GammaFit> fits = IntStream.range(0, 500)
                .mapToObj(k -> GammaFit.of(Samples.of(source.sample(200))).orElseThrow())
                .toList();

        assertThat(fits.stream().filter(fit -> fit.shape95().contains(7)).count())
                .isBetween(460L, 490L);
        assertThat(fits.stream().filter(fit -> fit.scale95().contains(0.15)).count())
                .isBetween(460L, 490L);
    }

    @Test
    void theScaledMarsGramProfileGivesThePassItsDeltaV() {
        Session session = Session.of(ReferenceData.path("campaigns/odyssey-like"));
        ReferenceAtmosphere gram =
                ReferenceAtmosphere.read(ReferenceData.path("data/reference-atmosphere/MarsGRAMNominal.txt"), 0);
        Workbook workbook = workbook(session);

        assertThat(gram.densityKgKm3(100)).isCloseTo(63.14, within(1e-6));
        for (int pass : List.of(76, 160, 190, 280)) {
            Reduction reduction = workbook.reduce(session, pass);
            RawPass raw = (RawPass) reduction.pass();
            Geometry geometry = reduction.geometry();
            double multiplier = gram.multiplier(Outcome.of(reduction.result()));
            double deltaVMS = Samples.generate(geometry.track().size(), i -> {
                        double density = multiplier
                                * gram.densityKgKm3(
                                        geometry.track().altitudeKm().get(i));
                        double coefficient = raw.spacecraft()
                                .aerodynamics()
                                .along(Objects.requireNonNull(geometry.wind()).get(i))
                                .applyAsDouble(density);
                        return 0.5e-3
                                * density
                                * Math.pow(geometry.speedKmS().get(i), 2)
                                * coefficient
                                * raw.spacecraft().referenceAreaM2()
                                / raw.massKg()
                                * raw.intervalS();
                    })
                    .finite()
                    .sum();
            assertThat(deltaVMS).isCloseTo(reduction.result().loads().deltaVMS().value(), withinPercentage(1));
        }
    }

    private static Workbook workbook(Session session) {
        return new Workbook(Inputs.open(session.input(), Progress.NONE));
    }
}
