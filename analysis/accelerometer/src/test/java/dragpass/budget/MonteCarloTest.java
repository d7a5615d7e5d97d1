package dragpass.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.fit.Fit;
import dragpass.fit.Loads;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.reduction.Budgets;
import dragpass.reduction.PassResult;
import dragpass.reduction.Reduction;
import dragpass.spacecraft.Aerodynamics;
import dragpass.spacecraft.Uncertainties;
import dragpass.spacecraft.Uncertainties.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Flies passes that are not what the reduction is told, and holds their errors against the total sigmas. */
class MonteCarloTest {
    private static final int TRIALS = Integer.getInteger("trials", 150);
    private static final double NOISE_MS2 = 1e-4;

    /** The error of each result and its total sigma, both as shares of the result. */
    private static Map<String, Estimate> errors(TrueFlight truth, Reduction reduction) {
        PassResult result = reduction.result();
        Systematics total = result.systematics();
        Fit periapsis = result.periapsisFit();
        Fit level = result.outbound().levels().get(3);
        Loads loads = result.loads();
        int sample = reduction.track().timeS().nearestIndex(-150);
        Samples smoothed = reduction.shorter().densityKgKm3();
        Map<String, Estimate> errors = new LinkedHashMap<>();
        errors.put(
                "periapsis density",
                error(total.densityKgKm3(periapsis), TrueFlight.densityKgKm3(periapsis.altitudeKm())));
        errors.put("periapsis scale height", error(total.scaleHeightKm(periapsis), TrueFlight.SCALE_HEIGHT_KM));
        errors.put("density at 130 km", error(total.densityKgKm3(level), TrueFlight.densityKgKm3(130)));
        errors.put(
                "7-s density at -150 s",
                error(
                        new Estimate(
                                smoothed.get(sample),
                                total.sigmaKgKm3(smoothed, reduction.shorter().sigmaKgKm3(), periapsis)
                                        .get(sample)),
                        TrueFlight.densityKgKm3(reduction.track().altitudeKm().get(sample))));
        errors.put("peak density", error(total.maxDensityKgKm3(loads), 1e9 * truth.peak(0)));
        errors.put("pressure", error(total.dynamicPressurePa(loads), 0.5 * truth.peak(2)));
        errors.put("heat flux", error(total.heatFluxWCm2(loads), 0.5e-4 * truth.peak(3)));
        errors.put("delta V", error(total.deltaVMS(loads), truth.deltaVMS()));
        return errors;
    }

    private static Estimate error(Estimate found, double truth) {
        return new Estimate(Math.log(found.value() / truth), found.sigma() / found.value());
    }

    private static double rms(List<Double> values) {
        return Math.sqrt(Samples.from(values, value -> value * value).mean());
    }

    @Test
    void totalSigmasMatchTheScatterWhenEverythingIsWrongAtOnce() {
        Random random = new Random(16);
        Uncertainties usual = Uncertainties.of(Term::usual);
        Map<String, List<Double>> overSigma = new LinkedHashMap<>();
        for (int trial = 0; trial < TRIALS; trial++) {
            TrueFlight truth = new TrueFlight(term -> term.usual() * random.nextGaussian());
            errors(truth, truth.reduce(TrueFlight.TABLE, usual, NOISE_MS2, random))
                    .forEach((name, error) -> overSigma
                            .computeIfAbsent(name, unseen -> new ArrayList<>())
                            .add(error.value() / error.sigma()));
        }
        overSigma.forEach((name, values) -> {
            System.out.printf("RMS error over total sigma, %s: %.2f%n", name, rms(values));
            // The total of ΔV is mostly its ordinary sigma, which allows for air in the windows.
            assertThat(rms(values)).as(name).isBetween(name.equals("delta V") ? 0.6 : 0.8, 1.25);
        });
    }

    /** With next to no noise, one sigma of one term moves each result by its total sigma: by nothing, where it cancels. */
    @ParameterizedTest
    @EnumSource(Term.class)
    void eachTermAloneMovesAResultByWhatItIsCharged(Term wrong) {
        TrueFlight right = new TrueFlight(term -> 0);
        Map<String, Estimate> base =
                errors(right, right.reduce(TrueFlight.TABLE, Uncertainties.of(term -> 0.0), 1e-7, new Random(1)));
        // A wind also moves the density at which the table is read.
        double slack = wrong == Term.WIND ? 2e-3 : 6e-4;
        TrueFlight truth = new TrueFlight(term -> term == wrong ? term.usual() : 0);
        errors(
                        truth,
                        truth.reduce(
                                TrueFlight.TABLE,
                                Uncertainties.of(term -> term == wrong ? term.usual() : 0),
                                1e-7,
                                new Random(1)))
                .forEach((name, error) -> {
                    Estimate floor = base.getOrDefault(name, Estimate.UNKNOWN);
                    double charged = Math.sqrt(Math.max(0, Math.pow(error.sigma(), 2) - Math.pow(floor.sigma(), 2)));
                    assertThat(Math.abs(error.value() - floor.value()))
                            .as(name)
                            .isCloseTo(charged, within(0.1 * charged + slack));
                });
    }

    @Test
    void oneCoefficientIsChargedTheWholeFall() {
        TrueFlight truth = new TrueFlight(term -> 0);
        Uncertainties fallAlone = Uncertainties.of(term -> term == Term.TRANSITION ? null : 0.0);
        Map<String, Estimate> errors =
                errors(truth, truth.reduce(new Aerodynamics.Constant(2.1), fallAlone, 1e-6, new Random(1)));
        for (String name : List.of("periapsis density", "periapsis scale height", "heat flux")) {
            Estimate error = errors.getOrDefault(name, Estimate.UNKNOWN);
            assertThat(Math.abs(error.value()) / error.sigma()).as(name).isBetween(0.8, 1.2);
        }
    }

    @Test
    void theSplitAddsUpAndItsNoiseAndBiasMatchTheScatter() {
        Random random = new Random(3);
        TrueFlight truth = new TrueFlight(term -> 0);
        List<Double> overSigma = new ArrayList<>();
        for (int trial = 0; trial < TRIALS / 2; trial++) {
            Reduction reduction = truth.reduce(TrueFlight.TABLE, Uncertainties.UNSTATED, NOISE_MS2, random);
            Systematics total = reduction.result().systematics();
            for (Fit fit : reduction.result().inbound().levels().subList(2, 5)) {
                Budget budget = Budget.of(fit, reduction.density(), reduction.track(), total);
                Estimate error = error(total.densityKgKm3(fit), TrueFlight.densityKgKm3(fit.altitudeKm()));
                assertThat(Math.sqrt(budget.totalVariance()) / error.sigma()).isCloseTo(1, within(0.02));
                overSigma.add(error.value() / Math.sqrt(budget.varianceUpTo(Budget.Source.TIMING)));
            }
        }
        System.out.printf("RMS error over the budget's noise and bias: %.2f%n", rms(overSigma));
        assertThat(rms(overSigma)).isBetween(0.75, 1.25);
    }

    @Test
    void theCoefficientRulesAtPeriapsisAndTheInstrumentGainsWithHeight() {
        List<Budget> budgets = Budgets.byAltitude(
                new TrueFlight(term -> 0).reduce(TrueFlight.TABLE, Uncertainties.UNSTATED, NOISE_MS2, new Random(2)));
        Budget lowest = budgets.get(0);
        Budget highest = budgets.get(budgets.size() - 1);
        assertThat(lowest.variance(Budget.Source.COEFFICIENT) / lowest.totalVariance())
                .isGreaterThan(0.8);
        assertThat(highest.varianceUpTo(Budget.Source.BIAS) / highest.totalVariance())
                .isGreaterThan(0.25);
        assertThat(highest.altitudeKm()).isBetween(140.0, 170.0);
    }
}
