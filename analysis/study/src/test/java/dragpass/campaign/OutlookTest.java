package dragpass.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.files.InputException;
import dragpass.mars.Mars;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.session.CampaignChoices;
import dragpass.session.CampaignDisplay;
import dragpass.session.Corridor;
import dragpass.session.Review;
import dragpass.session.Session;
import dragpass.session.Views;
import dragpass.study.Subject;
import dragpass.study.Workbook;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.DensityPoint;
import dragpass.telemetry.Extras;
import dragpass.telemetry.Phase;
import dragpass.time.Epoch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlookTest {
    private static final CampaignChoices.Waves DRIFTING = new CampaignChoices.Waves(2, 12, 3, true);

    @Test
    void noPredictionKnowsItsOwnPassOrALaterOne(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("reference.csv"), "altitude_km,density_kg_km3\n140,1\n180," + Math.exp(-5) + "\n");
        UnaryOperator<CampaignChoices> choices =
                each -> each.withWaves(DRIFTING).withReference(new CampaignChoices.Reference(file, 0));
        List<DensityPoint> points = Series.waves(120, 0.05);
        // Spoilt rather than cut off: the size of the field's matrix sets the order of its sums, and so their rounding.
        List<DensityPoint> spoilt = new ArrayList<>(points.subList(0, 80));
        spoilt.add(Series.point(80, points.get(80).place().altitudeKm(), Series.longitudeDeg(80), 7));
        IntStream.range(81, 120).forEach(pass -> spoilt.add(Series.point(pass, 170, 10, 3)));

        Prediction whole =
                Series.campaign(points, choices).predictionsWithField().get(79);
        Prediction blind =
                Series.campaign(spoilt, choices).predictionsWithField().get(79);
        for (CampaignDisplay.Predictor method : CampaignDisplay.Predictor.values()) {
            assertThat(blind.predictedKgKm3(method)).isPositive().isEqualTo(whole.predictedKgKm3(method));
        }
    }

    @Test
    void rowsOfOnePassShareAWaveFitThatKnowsNoLaterRow() {
        List<DensityPoint> points = new ArrayList<>(Series.waves(40, 0.02));
        DensityPoint last = points.get(39);
        for (int pass = 40; pass < 43; pass++) {
            points.add(new DensityPoint(
                    pass,
                    last.epoch().plusSeconds(pass - 39),
                    last.place(),
                    12,
                    last.densityKgKm3().times(pass - 38),
                    Estimate.UNKNOWN,
                    true));
        }

        List<Prediction> predictions = Series.campaign(points, each -> each).predictions();

        assertThat(predictions.get(41).wavesKgKm3())
                .isCloseTo(predictions.get(39).wavesKgKm3(), withinPercentage(0.01));
        assertThat(predictions.get(41).persistenceKgKm3())
                .isCloseTo(3 * last.densityKgKm3().value(), withinPercentage(0.01));
    }

    @Test
    void theWaveModelBeatsPersistenceWhereThereAreWavesAndForecastsTheUnflownPass() {
        List<DensityPoint> points = Series.waves(151, 0.02);
        Campaign campaign = Series.campaign(points.subList(0, 150), each -> each.withWaves(DRIFTING));

        assertThat(Score.of(campaign.predictions(), CampaignDisplay.Predictor.WAVES)
                        .rmsLnRatio())
                .isLessThan(0.3
                        * Score.of(campaign.predictions(), CampaignDisplay.Predictor.PERSISTENCE)
                                .rmsLnRatio());
        assertThat(campaign.forecast().longitudeDeg()).isCloseTo(Series.longitudeDeg(150), within(1e-3));
    }

    @Test
    void persistenceSkipsMissingPassesAndGreatLeapsInAltitude() {
        List<DensityPoint> points = List.of(
                Series.point(1, 150, 0, 1),
                Series.point(2, 158, 0, 1),
                Series.point(4, 158, 0, 1),
                Series.point(5, 500, 0, 1e-5),
                Series.point(6, 500, 0, Double.NaN));

        assertThat(Score.of(Series.campaign(points, each -> each).predictions(), CampaignDisplay.Predictor.PERSISTENCE)
                        .ratios()
                        .toArray())
                .containsExactly(new double[] {Math.E}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0.09, NO_MANOEUVRE", "0.25, UP", "0.03, DOWN"})
    void advisesTheStepThatCentresTheCorridor(double density, Advice.Action action) {
        Advice advice = Series.campaign(
                        steady(density, 60), each -> each.withCorridor(Corridor.Preset.SCIENCE.corridor()))
                .advice();

        assertThat(advice.action()).isEqualTo(action);
        assertThat(advice.chanceAfter()).isLessThan(0.01);
        if (action != Advice.Action.NO_MANOEUVRE) {
            assertThat(advice.chanceOfLeaving()).isGreaterThan(0.95);
            assertThat(advice.periapsisChangeKm()).isCloseTo(8 * Math.log(density / 0.091), within(0.8));
            // Gauss's equation for a burn at apoapsis: Δv = n Δr / 4 × √((1 + e) / (1 - e)).
            double motion = 2 * Math.PI / (3600 * Series.PERIOD_H);
            double eccentricity = 1 - (Mars.EQUATORIAL_RADIUS_KM + 150) / Math.cbrt(Mars.GM_KM3_S2 / (motion * motion));
            assertThat(advice.burnMS())
                    .isCloseTo(
                            250
                                    * motion
                                    * advice.periapsisChangeKm()
                                    * Math.sqrt((1 + eccentricity) / (1 - eccentricity)),
                            withinPercentage(0.5));
        }
    }

    @Test
    void theStatedChanceOfLeavingComesTrue() {
        Subject subject = Series.subject(
                steady(0.1, 600),
                session -> session.withCampaign(
                        each -> each.withCorridor(new Corridor(Corridor.Measure.DENSITY, new Range(0.088, 0.112)))));
        double stated = IntStream.range(99, 599)
                .mapToDouble(last -> Campaign.of(new Subject(
                                subject.workbook(),
                                subject.session()
                                        .withViews(Views.INITIAL.withCampaign(
                                                display -> display.withPasses(new Range(0, last))))))
                        .advice()
                        .chanceOfLeaving())
                .average()
                .orElseThrow();
        long left = steady(0.1, 600).stream()
                .skip(100)
                .filter(point -> Math.abs(point.densityKgKm3().value() - 0.1) > 0.012)
                .count();

        assertThat(stated).isCloseTo(left / 500.0, within(0.06));
    }

    @Test
    void withoutACorridorThereIsAForecastButNoManoeuvre() {
        Campaign campaign = Series.campaign(steady(0.25, 60), each -> each);
        assertThat(campaign.expectation().expected()).isCloseTo(0.25, withinPercentage(10));
        assertThat(campaign.outlook().advice()).isEmpty();
        assertThatThrownBy(campaign::advice)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No corridor is set");
    }

    @Test
    void adviceKeepsToThePhaseOfTheNextPassWhateverIsInView() {
        Range science = new Range(0.05, 0.15);
        Range dip = new Range(2, 3.5);
        Workbook workbook = declared(
                new Phase("Science", before(20), science, null),
                new Phase("Dip", before(40), dip, null),
                new Phase("", before(50), null, null));
        assertThat(inView(workbook, 0, 18).nextCorridor()).isEmpty();
        assertThat(inView(workbook, 0, 38).advice().corridor().limits()).isEqualTo(science);
        Advice first = inView(workbook, 0, 39).advice();
        assertThat(first.corridor().limits()).isEqualTo(dip);
        assertThat(first.action()).isEqualTo(Advice.Action.DOWN);
        assertThat(first.reasons().get(0)).contains("the campaign declares for “Dip”");
        assertThat(inView(workbook, 38, 39).advice()).isEqualTo(first);
        assertThat(inView(workbook, 0, 59).nextCorridor()).isEmpty();
    }

    @Test
    void theHeadlineWarnsOfFewPassesAndOfLaterOnes() {
        Workbook workbook = declared(new Phase("", before(0), new Range(0.05, 0.15), null));
        assertThat(inView(workbook, 0, 59).advice().headline()).isEqualTo("No manoeuvre");
        assertThat(inView(workbook, 0, 58).advice().headline())
                .isEqualTo("No manoeuvre. Not for the latest pass, P059.");
        assertThat(inView(workbook, 0, 1).advice().headline()).endsWith("From only 2 passes.");
        assertThat(inView(workbook, 0, 7).advice().headline()).endsWith("From only 8 passes.");
        assertThat(inView(workbook.only(30), 0, 59).advice().headline())
                .endsWith("Not for the latest pass, P059. From only 1 pass.");
        Session rejected = Session.of(Path.of("series.csv")).withEntry(59, entry -> entry.withReview(Review.REJECTED));
        assertThat(Campaign.of(new Subject(workbook, rejected)).advice().headline())
                .contains("Not for the latest pass");
    }

    private static Epoch before(int pass) {
        return Series.point(pass, 150, 0, 1).epoch().plusSeconds(-3600);
    }

    private static Workbook declared(Phase... phases) {
        return new Workbook(new Dataset(
                "series",
                List.of(),
                steady(0.09, 60),
                List.of(),
                List.of(),
                List.of(),
                new Extras(Map.of(), List.of(), List.of(), List.of(), List.of(phases))));
    }

    private static Campaign inView(Workbook workbook, int first, int last) {
        return Campaign.of(new Subject(
                workbook,
                Session.of(Path.of("series.csv"))
                        .withViews(Views.INITIAL.withCampaign(display -> display.withPasses(new Range(first, last))))));
    }

    @Test
    void saysWhyThereIsNoAdvice() {
        assertThatThrownBy(() -> Series.campaign(List.of(Series.point(1, 1150, 0, Double.NaN)), each -> each)
                        .advice())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no periapsis density above zero near 1150 km");
    }

    private static List<DensityPoint> steady(double density, int count) {
        Random random = new Random(3);
        return IntStream.range(0, count)
                .mapToObj(pass ->
                        Series.point(pass, 150, Series.longitudeDeg(pass), density * (1 + 0.1 * random.nextGaussian())))
                .toList();
    }
}
