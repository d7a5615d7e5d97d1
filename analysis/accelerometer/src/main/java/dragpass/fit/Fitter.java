package dragpass.fit;

import dragpass.density.Profile;
import dragpass.geometry.Geometry;
import dragpass.mars.Place;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.telemetry.Leg;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the samples and the method for each fit to one profile, and refuses what they cannot support. */
public final class Fitter {
    private static final double BOLTZMANN_J_K = 1.380649e-23;
    private static final double DALTON_KG = 1.66053906660e-27;

    private static final double PERIAPSIS_DEPTH_KM = 10;
    private static final double WEAK_PASS_REACH_S = 300;
    private static final double LEVEL_REACH_KM = 5;
    private static final int FEWEST_SAMPLES = 8;
    private static final double LEAST_HEIGHT_KM = 2;
    /** How far a fit may be carried beyond its lowest or highest sample. */
    private static final double LONGEST_REACH_KM = 2;

    private static final double USUAL_SCALE_HEIGHT_KM = 9;

    private final Profile profile;
    private final Geometry geometry;
    private final Samples altitudeKm;
    private final double molecularMassDa;
    private final Map<Leg, int[]> legSamples = new EnumMap<>(Leg.class);

    public Fitter(Profile profile, Geometry geometry, double molecularMassDa) {
        this.profile = profile;
        this.geometry = geometry;
        this.altitudeKm = geometry.track().altitudeKm();
        this.molecularMassDa = molecularMassDa;
    }

    /** Whether every sample near periapsis exceeds 3 sigma. */
    public boolean isStrong() {
        int[] near = nearPeriapsis();
        return near.length > 0 && allClear(near);
    }

    /** A constant scale height up to 10 km above periapsis (Odyssey paper, eq. 3). */
    public Fit atPeriapsis() {
        int[] chosen = nearPeriapsis();
        return fit(chosen, geometry.periapsis().altitudeKm(), false, allClear(chosen));
    }

    /** The four-parameter model (MAVEN paper, eq. 7). */
    public Fit withGradients() {
        boolean strong = isStrong();
        int[] chosen =
                strong ? nearPeriapsis() : samples(i -> Math.abs(profile.timeS().get(i)) <= WEAK_PASS_REACH_S);
        if (!coversBothLegs(chosen)) {
            return Fit.refused(geometry.periapsis().altitudeKm(), "gradients need samples on both legs");
        }
        return fit(chosen, geometry.periapsis().altitudeKm(), true, strong);
    }

    /** A constant scale height within 5 km of 100, 110 ... 200 km. */
    public List<Fit> atLevels(Leg leg) {
        return IntStream.rangeClosed(10, 20)
                .mapToObj(tens -> atLevel(leg, 10.0 * tens))
                .toList();
    }

    public Fit atLevel(Leg leg, double levelKm) {
        return over(leg, new Range(levelKm - LEVEL_REACH_KM, levelKm + LEVEL_REACH_KM));
    }

    /** A constant scale height over a range of one leg, referred to the middle of the range. */
    public Fit over(Leg leg, Range rangeKm) {
        int[] onLeg = legSamples.computeIfAbsent(leg, key -> Samples.filter(key.outward(altitudeKm), profile::has));
        int[] chosen = Samples.filter(onLeg, i -> rangeKm.contains(altitudeKm.get(i)));
        Arrays.sort(chosen);
        return fit(chosen, rangeKm.middle(), false, allClear(chosen));
    }

    /** The range of the leg fits until the analyst moves it: clear of the periapsis fit if the signal allows. */
    public Range usualRangeKm() {
        double periapsisKm = geometry.periapsis().altitudeKm();
        if (!isStrong()) {
            return new Range(Math.floor(periapsisKm), Math.floor(periapsisKm) + 2 * PERIAPSIS_DEPTH_KM);
        }
        double levelKm = 10 * Math.ceil((periapsisKm + PERIAPSIS_DEPTH_KM + LEVEL_REACH_KM - 2) / 10);
        return new Range(levelKm - LEVEL_REACH_KM, levelKm + LEVEL_REACH_KM);
    }

    private int[] nearPeriapsis() {
        return samples(i -> altitudeKm.get(i) <= geometry.periapsis().altitudeKm() + PERIAPSIS_DEPTH_KM);
    }

    private int[] samples(IntPredicate wanted) {
        return altitudeKm.indices(i -> profile.has(i) && Double.isFinite(altitudeKm.get(i)) && wanted.test(i));
    }

    /** Where an archive gives no sigma, a positive value has to do. */
    private boolean allClear(int[] chosen) {
        for (int i : chosen) {
            if (!profile.isClear(i)
                    && !(Double.isNaN(profile.sigmaAt(i))
                            && profile.densityKgKm3().get(i) > 0)) {
                return false;
            }
        }
        return true;
    }

    private Fit fit(int[] chosen, double referenceKm, boolean gradients, boolean logLinear) {
        if (chosen.length < FEWEST_SAMPLES) {
            return Fit.refused(
                    referenceKm,
                    chosen.length == 0 ? "no samples at this altitude" : "only " + chosen.length + " samples");
        }
        Samples heightKm = altitudeKm.select(chosen).map(altitude -> altitude - referenceKm);
        if (heightKm.min() > LONGEST_REACH_KM || heightKm.max() < -LONGEST_REACH_KM) {
            return Fit.refused(referenceKm, "the samples do not reach this altitude");
        }
        if (heightKm.max() - heightKm.min() < LEAST_HEIGHT_KM) {
            return Fit.refused(referenceKm, "the samples span less than " + Digits.fixed(LEAST_HEIGHT_KM, 0) + " km");
        }
        double[] start = null;
        if (!logLinear) {
            Estimate guess = densityGuess(chosen, heightKm);
            if (!(guess.value() > 0) || guess.value() < 3 * guess.sigma()) {
                return Fit.refused(referenceKm, "the signal is below 3 sigma");
            }
            start = new double[] {Math.log(guess.value()), -1 / USUAL_SCALE_HEIGHT_KM};
        }
        Optional<ExponentialFit> solution = solve(chosen, heightKm, gradients, start);
        if (solution.isEmpty()) {
            return Fit.refused(referenceKm, "the fit did not converge");
        }
        // Over both legs, a gradient along the track is no random error: it moves the result only as far as the two
        // models differ.
        Optional<ExponentialFit> richer =
                !gradients && referenceKm == geometry.periapsis().altitudeKm() && coversBothLegs(chosen)
                        ? solve(chosen, heightKm, true, start)
                        : Optional.empty();
        return judge(
                richer.map(solution.get()::withErrorsAgainst).orElse(solution.get()), chosen, referenceKm, logLinear);
    }

    private boolean coversBothLegs(int[] chosen) {
        long inbound =
                Arrays.stream(chosen).filter(i -> profile.timeS().get(i) < 0).count();
        return Math.min(inbound, chosen.length - inbound) >= Math.max(FEWEST_SAMPLES, chosen.length / 10);
    }

    private Optional<ExponentialFit> solve(
            int[] chosen, Samples heightKm, boolean gradients, double @Nullable [] start) {
        double[][] terms = new double[chosen.length][];
        Arrays.setAll(terms, k -> {
            double timeS = profile.timeS().get(chosen[k]);
            double height = heightKm.get(k);
            return gradients ? new double[] {1, height, timeS, timeS * height} : new double[] {1, height};
        });
        return ExponentialFit.solve(
                profile, chosen, terms, start == null ? null : Arrays.copyOf(start, terms[0].length));
    }

    /** The best density for a usual scale height, which is a linear problem and so always has an answer. */
    private Estimate densityGuess(int[] chosen, Samples heightKm) {
        Samples shape = heightKm.map(height -> Math.exp(-height / USUAL_SCALE_HEIGHT_KM));
        double norm = chosen.length * shape.times(shape).mean();
        Samples weights = shape.map(value -> value / norm);
        return new Estimate(
                chosen.length
                        * profile.densityKgKm3().select(chosen).times(weights).mean(),
                profile.sigmaOfSum(chosen, weights));
    }

    private Fit judge(ExponentialFit solution, int[] chosen, double referenceKm, boolean logLinear) {
        Samples c = solution.coefficients();
        Samples sigma = solution.sigmas();
        if (!(sigma.get(0) < 0.5)) {
            return Fit.refused(referenceKm, "the density would be under twice its sigma");
        }
        // MAVEN paper, eqs. 11 and 12.
        double density = Math.exp(c.get(0));
        double scaleHeightKm = -1 / c.get(1);
        Fit.Curve curve = new Fit.Curve(
                c.get(0),
                c.size() > 2 ? new Estimate(c.get(2), sigma.get(2)) : new Estimate(0, 0),
                c.get(1),
                c.size() > 2 ? new Estimate(c.get(3), sigma.get(3)) : new Estimate(0, 0),
                logLinear,
                chosen.length,
                new Range(profile.timeS().get(chosen[0]), profile.timeS().get(chosen[chosen.length - 1])),
                density * solution.formalSigmas().get(0),
                scaleHeightKm * scaleHeightKm * solution.formalSigmas().get(1));
        Estimate densityKgKm3 = new Estimate(density, density * sigma.get(0));
        if (!(c.get(1) < -2 * sigma.get(1))) {
            return new Fit(
                    referenceKm,
                    densityKgKm3,
                    Estimate.UNKNOWN,
                    Estimate.UNKNOWN,
                    curve,
                    "density does not clearly fall with altitude, so there is no scale height");
        }
        Estimate scaleHeight = new Estimate(scaleHeightKm, scaleHeightKm * scaleHeightKm * sigma.get(1));
        Place place = new Place(referenceKm, geometry.track().latitudeDeg().get(chosen[chosen.length / 2]), 0);
        return new Fit(
                referenceKm,
                densityKgKm3,
                scaleHeight,
                scaleHeight.times(kelvinPerKm(place, molecularMassDa)),
                curve,
                "");
    }

    /** T = m g H / k, for air that is isothermal and hydrostatic. */
    public static double kelvinPerKm(Place place, double molecularMassDa) {
        return 1000 * molecularMassDa * DALTON_KG * place.gravityMS2() / BOLTZMANN_J_K;
    }
}
