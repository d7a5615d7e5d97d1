package dragpass.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.bias.BiasLine;
import dragpass.bias.BiasModel;
import dragpass.density.Smoothing;
import dragpass.fit.Fit;
import dragpass.fit.Loads;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.spacecraft.RamAxis;
import dragpass.telemetry.Leg;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReducerTest {
    private static final Reducer PLAIN = new Synthetic().reducer();
    private static final PassResult RESULT = PLAIN.reduce(Choices.AUTOMATIC).result();

    private static void assertWithinSigmas(Estimate estimate, double truth) {
        assertThat(estimate.value()).isCloseTo(truth, within(3.5 * estimate.sigma()));
    }

    @Test
    void recoversTheAtmosphereAndTheBias() {
        assertThat(RESULT.periapsisFit().densityKgKm3().value()).isCloseTo(40, withinPercentage(0.3));
        assertWithinSigmas(RESULT.periapsisFit().densityKgKm3(), 40);
        assertWithinSigmas(RESULT.periapsisFit().scaleHeightKm(), 7);
        assertWithinSigmas(RESULT.gradientFit().curve().c2PerS(), 0);
        assertWithinSigmas(RESULT.bias().at(0), 3e-4);
        assertWithinSigmas(RESULT.bias().ratePerS(), 4e-7);
        BiasLine line = RESULT.bias();
        double varianceAt100S = Math.pow(line.at(0).sigma(), 2)
                + 200 * line.covarianceAtZero()
                + Math.pow(100 * line.ratePerS().sigma(), 2);
        assertThat(Math.sqrt(varianceAt100S)).isCloseTo(line.at(100).sigma(), withinPercentage(1e-6));
        assertThat(RESULT.noise()).isCloseTo(1e-4, withinPercentage(15));
        assertThat(RESULT.flags()).containsExactly(Flag.NO_ATTITUDE);
    }

    @Test
    void givesLevelsOnlyWhereTheSignalSupportsThem() {
        for (Leg leg : Leg.values()) {
            List<Fit> levels = RESULT.on(leg).levels();
            assertThat(levels.get(0).curve()).isNull();
            assertWithinSigmas(levels.get(2).densityKgKm3(), 40 * Math.exp(-15 / 7.0));
            assertWithinSigmas(levels.get(2).scaleHeightKm(), 7);
            assertThat(levels.get(9).densityKgKm3().value()).isNaN();
            assertThat(levels.get(9).shortfall()).contains("3 sigma");
        }
    }

    @Test
    void statedSigmasMatchTheScatterOfWeakPasses() {
        List<PassResult> results = IntStream.range(0, 60)
                .mapToObj(seed -> Synthetic.with(s -> {
                            s.densityKgKm3 = 1;
                            s.seed = seed;
                        })
                        .reduce()
                        .result())
                .toList();
        assertThat(results)
                .allMatch(result -> result.flags().contains(Flag.WEAK_SIGNAL)
                        && !result.gradientFit().curve().logLinear());
        assertThat(rmsInSigmas(results, result -> result.gradientFit().densityKgKm3(), 1))
                .isBetween(0.7, 1.3);
        assertThat(rmsInSigmas(results, result -> result.periapsisFit().scaleHeightKm(), 7))
                .isBetween(0.7, 1.3);
        assertThat(rmsInSigmas(results, result -> result.bias().at(0), 3e-4)).isBetween(0.7, 1.3);
    }

    private static double rmsInSigmas(List<PassResult> results, Function<PassResult, Estimate> estimate, double truth) {
        return Math.sqrt(results.stream()
                .map(estimate)
                .mapToDouble(value -> Math.pow((value.value() - truth) / value.sigma(), 2))
                .average()
                .orElseThrow());
    }

    @Test
    void pureNoiseGivesNoNumberAndSaysWhy() {
        PassResult result = Synthetic.with(s -> s.densityKgKm3 = 0).reduce().result();
        assertThat(result.periapsisFit().densityKgKm3().value()).isNaN();
        assertThat(result.loads().maxDensityKgKm3().value()).isNaN();
        assertThat(result.loads().deltaVMS().value()).isNaN();
        assertThat(result.mapping().model()).isNull();
        assertThat(result.flags()).contains(Flag.NO_FIT);
        assertThat(result.remarks()).anyMatch(remark -> remark.contains("below 3 sigma"));
    }

    @Test
    void aRecordThatEndsInTheAirGetsAConstantBiasWiderErrorsAndNoDeltaV() {
        PassResult cut = Synthetic.with(s -> s.toS = 90).reduce().result();
        assertThat(cut.flags()).contains(Flag.NO_OUTBOUND_WINDOW).doesNotContain(Flag.GAP, Flag.NO_INBOUND_WINDOW);
        assertThat(cut.bias().ratePerS().value()).isZero();
        assertThat(cut.bias().at(0).sigma())
                .isGreaterThan(5 * RESULT.bias().at(0).sigma());
        assertWithinSigmas(cut.bias().at(0), 3e-4);
        assertWithinSigmas(cut.periapsisFit().densityKgKm3(), 40);
        assertThat(cut.loads().deltaVMS().value()).isNaN();
    }

    @Test
    void aRecordWhollyInTheAirHasNoWindowAndRemovesNoBias() {
        PassResult result = Synthetic.with(s -> s.recorded = timeS -> Math.abs(timeS) < 160)
                .reduce()
                .result();
        assertThat(result.flags()).contains(Flag.NO_INBOUND_WINDOW, Flag.NO_OUTBOUND_WINDOW);
        assertThat(result.bias()).isNull();
        assertWithinSigmas(result.periapsisFit().densityKgKm3(), 40);
    }

    @Test
    void meansStopAtAGapAndDeltaVCrossesIt() {
        Reduction reduction = Synthetic.with(s -> s.recorded = timeS -> timeS < 20 || timeS > 35)
                .reduce();
        Samples timeS = reduction.track().timeS();
        assertThat(reduction.result().flags()).contains(Flag.GAP);
        assertThat(reduction.shorter().has(timeS.nearestIndex(16))).isTrue();
        assertThat(reduction.shorter().has(timeS.nearestIndex(17))).isFalse();
        assertThat(reduction.longer().has(timeS.nearestIndex(54))).isFalse();
        assertThat(reduction.longer().has(timeS.nearestIndex(55))).isTrue();
        assertThat(reduction.result().loads().deltaVMS().value())
                .isCloseTo(RESULT.loads().deltaVMS().value(), withinPercentage(0.3));
    }

    @Test
    void aLongGapOverThePeakGivesNoPeak() {
        Loads loads = PLAIN.reduce(Choices.AUTOMATIC.withExcluded(List.of(new Range(-25, 15))))
                .result()
                .loads();
        assertThat(loads.heatFluxWCm2().value()).isNaN();
        assertThat(loads.shortfall()).contains("where samples are missing");
        assertThat(PLAIN.reduce(Choices.AUTOMATIC.withExcluded(List.of(new Range(100, 150))))
                        .result()
                        .loads()
                        .maxDensityKgKm3()
                        .value())
                .isCloseTo(40, withinPercentage(1.5));
    }

    @Test
    void spikesAndFiringsStayOutOfTheBias() {
        Reduction reduction = Synthetic.with(s -> {
                    s.thrusterOnS = timeS -> timeS >= 350 && timeS < 360 ? 1 : 0;
                    s.extraMS2 = timeS ->
                            timeS == -370 || timeS == 10 ? 0.01 : 1.4 * 2e-3 * s.thrusterOnS.applyAsDouble(timeS);
                })
                .reduce();
        assertThat(reduction.result().flags())
                .contains(Flag.SPIKES, Flag.FIRING_IN_WINDOW)
                .doesNotContain(Flag.GAP);
        assertThat(reduction.result().bias().rejected()).hasSizeBetween(13, 15);
        assertThat(reduction.result().bias().valueAt(0)).isCloseTo(RESULT.bias().valueAt(0), within(5e-6));
        assertThat(reduction.density().has(reduction.track().timeS().nearestIndex(10)))
                .isFalse();
        assertWithinSigmas(reduction.result().periapsisFit().densityKgKm3(), 40);
    }

    @Test
    void aSuddenRealStepIsNoSpike() {
        assertThat(Synthetic.with(s -> s.extraMS2 = timeS -> timeS > 0 && timeS < 30 ? -0.006 : 0)
                        .reduce()
                        .result()
                        .flags())
                .contains(Flag.JUMPS)
                .doesNotContain(Flag.SPIKES);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6, 10})
    void aBurstIsLeftOutWhole(int samples) {
        PassResult result = Synthetic.with(s -> s.extraMS2 = timeS -> timeS >= 10 && timeS < 10 + samples ? -0.5 : 0)
                .reduce()
                .result();
        assertThat(result.flags()).contains(Flag.SPIKES).doesNotContain(Flag.JUMPS);
        assertThat(result.loads().maxDensityKgKm3().value()).isCloseTo(40, withinPercentage(1.5));
        assertThat(result.loads().deltaVMS().value())
                .isCloseTo(RESULT.loads().deltaVMS().value(), withinPercentage(0.2));
    }

    @Test
    void theSamplesBetweenTwoSpikesAreKept() {
        Reduction reduction = Synthetic.with(s -> s.extraMS2 = timeS -> timeS == 10 || timeS == 16 ? 0.01 : 0)
                .reduce();
        Samples timeS = reduction.track().timeS();
        assertThat(timeS.select(timeS.indices(i -> !reduction.density().has(i))))
                .isEqualTo(Samples.of(10, 16));
    }

    @Test
    void theAirInAnAutomaticWindowIsPartOfTheSigma() {
        List<PassResult> results = IntStream.range(0, 40)
                .mapToObj(seed -> Synthetic.with(s -> {
                            s.densityKgKm3 = 1.5;
                            s.toS = 170;
                            s.seed = seed;
                        })
                        .reduce()
                        .result())
                .filter(result -> result.flags().contains(Flag.WINDOW_IN_ATMOSPHERE))
                .toList();
        assertThat(results).hasSizeGreaterThan(10);
        assertThat(rmsInSigmas(results, result -> result.gradientFit().densityKgKm3(), 1.5))
                .isBetween(0.5, 1.5);
    }

    @Test
    void smoothingLeavesTheBiasError() {
        Reduction reduction = PLAIN.reduce(Choices.AUTOMATIC
                .withWindow(Leg.INBOUND, new Range(-400, -390))
                .withWindow(Leg.OUTBOUND, new Range(390, 400)));
        int i = reduction.track().timeS().nearestIndex(250);
        assertThat(reduction.longer().sigmaAt(i))
                .isGreaterThan(1.5 * reduction.density().noiseKgKm3().get(i) / Math.sqrt(39));
        assertThat(reduction.result().flags()).contains(Flag.SHORT_WINDOW, Flag.CHOSEN_WINDOWS);
    }

    @Test
    void warnsOfAWindowInTheAir() {
        assertThat(PLAIN.reduce(Choices.AUTOMATIC.withWindow(Leg.INBOUND, new Range(-400, -170)))
                        .warnings())
                .extracting(WindowWarning::leg, WindowWarning::flag)
                .containsExactly(org.assertj.core.groups.Tuple.tuple(Leg.INBOUND, Flag.WINDOW_IN_ATMOSPHERE));
    }

    @Test
    void excludedSamplesLeaveTheFits() {
        Reducer reducer = Synthetic.with(s -> s.extraMS2 = timeS -> timeS > 0 && timeS < 30 ? -0.006 : 0)
                .reducer();
        assertThat(reducer.reduce(Choices.AUTOMATIC)
                        .result()
                        .periapsisFit()
                        .densityKgKm3()
                        .value())
                .isGreaterThan(41);
        PassResult cleaned = reducer.reduce(Choices.AUTOMATIC.withExcluded(List.of(new Range(0, 30))))
                .result();
        assertThat(cleaned.periapsisFit().densityKgKm3().value()).isCloseTo(40, withinPercentage(0.4));
        assertThat(cleaned.flags()).contains(Flag.EXCLUDED_SAMPLES).doesNotContain(Flag.GAP);
    }

    @Test
    void aWrongRamAxisIsCalledOut() {
        PassResult result =
                Synthetic.with(s -> s.ramAxis = RamAxis.MINUS_Y).reduce().result();
        assertThat(result.flags()).contains(Flag.NEGATIVE_DRAG);
        assertThat(result.periapsisFit().densityKgKm3().value()).isNaN();
    }

    @Test
    void fastTelemetryIsAveragedOverSeconds() {
        Reduction reduction = Synthetic.with(s -> s.intervalS = 0.125).reduce();
        assertThat(reduction.density().size()).isEqualTo(800);
        assertThat(reduction.result().noise()).isCloseTo(1e-4 / Math.sqrt(8), withinPercentage(15));
        assertWithinSigmas(reduction.result().periapsisFit().densityKgKm3(), 40);
    }

    @Test
    void settingsActAsTheDragLawSays() {
        double density = RESULT.periapsisFit().densityKgKm3().value();
        assertThat(under(Settings.DEFAULT.withVehicle(
                                new Settings.Vehicle(2 * Synthetic.MASS_KG, 4 * Synthetic.AREA_M2, 1.05, null)))
                        .periapsisFit()
                        .densityKgKm3()
                        .value())
                .isCloseTo(density, withinPercentage(1e-6));
        assertThat(under(Settings.DEFAULT.withMolecularMassDa(43.49 / 2))
                        .periapsisFit()
                        .temperatureK()
                        .value())
                .isCloseTo(RESULT.periapsisFit().temperatureK().value() / 2, within(1e-9));
        assertThat(under(Settings.DEFAULT.withBiasModel(BiasModel.CONSTANT))
                        .bias()
                        .ratePerS()
                        .value())
                .isZero();
        // A 39-s mean lowers the peak, and a quadratic of the same width does not.
        assertThat(under(fitting(Smoothing.MEAN_39_S))
                        .periapsisFit()
                        .densityKgKm3()
                        .value())
                .isBetween(0.97 * density, 0.995 * density);
        assertThat(under(fitting(new Smoothing(Smoothing.Shape.QUADRATIC, 39)))
                        .periapsisFit()
                        .densityKgKm3()
                        .value())
                .isCloseTo(density, withinPercentage(0.1));
    }

    private static Settings fitting(Smoothing longer) {
        return Settings.DEFAULT.withSmoothings(
                new Settings.Smoothings(Smoothing.MEAN_7_S, longer, Settings.Series.LONGER));
    }

    private static PassResult under(Settings settings) {
        return Reducer.of(PLAIN.pass(), settings).reduce(Choices.AUTOMATIC).result();
    }

    @Test
    void sensitivityPassesThroughThePresentChoiceAndFallsInTheAir() {
        Reduction reduction = PLAIN.reduce(Choices.AUTOMATIC);
        Sensitivity sweep = Sensitivity.of(reduction, Leg.INBOUND, new Sensitivity.Target(Leg.INBOUND, 130))
                .orElseThrow();
        assertThat(sweep.present()).isEqualTo(RESULT.inbound().levels().get(3));
        assertThat(sweep.presentEdgeS()).isEqualTo(RESULT.windows().inboundS().to());
        Choices innermost = Choices.AUTOMATIC.withWindow(
                Leg.INBOUND, new Range(-400, sweep.edgeS().last()));
        assertThat(sweep.fits().get(sweep.fits().size() - 1))
                .isEqualTo(PLAIN.reduce(innermost).result().inbound().levels().get(3));
        assertThat(Samples.from(sweep.fits(), fit -> fit.densityKgKm3().value()).min())
                .isLessThan(sweep.present().densityKgKm3().value()
                        - sweep.present().densityKgKm3().sigma());
    }
}
