package dragpass.fit;

import dragpass.api.Internal;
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
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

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

    /** Of the expected density, not the measured one: that would keep what noise has raised, and drop the rest. */
    private static final double LEAST_DENSITY_SIGMAS = 3;
    /** The inverse of a slope of n sigma is too great by about 1/n of its own sigma. */
    private static final double LEAST_SLOPE_SIGMAS = 4;

    private static final double LEAST_SLOPE_SIGMAS_IN_WAVES = 2;
    /** With an expected density of this many sigmas, a fit's own noise could tip a choice, so it is left out. */
    private static final Range CLOSE_CALLS = new Range(1.5, 15);
    /** The logarithm of a fainter sample is too low by enough to show in a fit. */
    private static final double LEAST_SIGMAS_FOR_LOGARITHM = 5;

    private static final String TOO_FAINT = "the expected signal is below 3 sigma";
    private static final String NO_SLOPE = "noise or waves hide the scale height";

    /** What a fit spans, which decides how it treats the waves. */
    private enum Kind {
        /** Part of one leg, which cannot tell a long wave from the air. */
        LEG,
        PERIAPSIS,
        GRADIENTS
    }

    private final Profile profile;
    private final Air air;
    private final Geometry geometry;
    private final Samples altitudeKm;
    private final double molecularMassDa;
    private final Samples sigmaKgKm3;
    private final boolean[] clear;

    /** Those with a density and an altitude. */
    private final int[] present;

    private final int[] nearPeriapsis;
    private final Map<Leg, int[]> legSamples = new EnumMap<>(Leg.class);

    public Fitter(Profile profile, Geometry geometry, double molecularMassDa) {
        this.profile = profile;
        this.geometry = geometry;
        this.altitudeKm = geometry.track().altitudeKm();
        this.molecularMassDa = molecularMassDa;
        air = Air.of(profile, altitudeKm);
        sigmaKgKm3 = profile.sigmaKgKm3();
        clear = profile.clear();
        present = profile.densityKgKm3().plus(1, altitudeKm).finiteIndices();
        nearPeriapsis = within(
                present,
                new Range(Double.NEGATIVE_INFINITY, geometry.periapsis().altitudeKm() + PERIAPSIS_DEPTH_KM));
        int lowest = altitudeKm.size() == 0 ? 0 : Leg.INBOUND.outward(altitudeKm)[0];
        legSamples.put(Leg.INBOUND, Samples.filter(present, i -> i <= lowest));
        legSamples.put(Leg.OUTBOUND, Samples.filter(present, i -> i >= lowest));
    }

    /** Whether every sample near periapsis exceeds 3 sigma. */
    public boolean isStrong() {
        return nearPeriapsis.length > 0 && allClear(nearPeriapsis);
    }

    /** A constant scale height up to 10 km above periapsis (Odyssey paper, eq. 3). */
    public Fit atPeriapsis() {
        return fit(nearPeriapsis, geometry.periapsis().altitudeKm(), Kind.PERIAPSIS);
    }

    /** The four-parameter model (MAVEN paper, eq. 7). */
    public Fit withGradients() {
        int[] chosen = isStrong()
                ? nearPeriapsis
                : Samples.filter(present, i -> Math.abs(profile.timeS().get(i)) <= WEAK_PASS_REACH_S);
        if (!coversBothLegs(chosen)) {
            return Fit.refused(geometry.periapsis().altitudeKm(), "gradients need samples on both legs");
        }
        return fit(chosen, geometry.periapsis().altitudeKm(), Kind.GRADIENTS);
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
        return fit(within(Objects.requireNonNull(legSamples.get(leg)), rangeKm), rangeKm.middle(), Kind.LEG);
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

    /** As {@link Mapping#fit}, but without measuring the waves again if this fitter has the unsmoothed profile. */
    @Internal
    public Mapping mapping(Profile unsmoothed, Profile sevenSecond, Mapping.Gradients gradients) {
        return MappingFit.fit(
                unsmoothed.equals(profile) ? air : Air.of(unsmoothed, altitudeKm), sevenSecond, geometry, gradients);
    }

    private int[] within(int[] samples, Range rangeKm) {
        double[] altitudes = altitudeKm.view();
        int[] kept = new int[samples.length];
        int count = 0;
        for (int i : samples) {
            if (rangeKm.contains(altitudes[i])) {
                kept[count++] = i;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /** Where an archive gives no sigma, a positive value has to do. */
    private boolean allClear(int[] chosen) {
        for (int i : chosen) {
            if (!clear[i]
                    && !(Double.isNaN(sigmaKgKm3.get(i))
                            && profile.densityKgKm3().get(i) > 0)) {
                return false;
            }
        }
        return true;
    }

    private Fit fit(int[] chosen, double referenceKm, Kind kind) {
        if (chosen.length < FEWEST_SAMPLES) {
            return Fit.refused(
                    referenceKm,
                    chosen.length == 0 ? "no samples at this altitude" : "only " + chosen.length + " samples");
        }
        Samples heightKm = altitudeKm.select(chosen).map(altitude -> altitude - referenceKm);
        double lowestKm = heightKm.min();
        double highestKm = heightKm.max();
        if (lowestKm > LONGEST_REACH_KM || highestKm < -LONGEST_REACH_KM) {
            return Fit.refused(referenceKm, "the samples do not reach this altitude");
        }
        if (highestKm - lowestKm < LEAST_HEIGHT_KM) {
            return Fit.refused(referenceKm, "the samples span less than " + Digits.fixed(LEAST_HEIGHT_KM, 0) + " km");
        }
        double[][] terms = terms(chosen, heightKm, kind == Kind.GRADIENTS);
        Prospect prospect = Prospect.of(air, chosen, terms)
                .flatMap(first -> kind == Kind.LEG && CLOSE_CALLS.contains(first.densitySigmas())
                        ? Prospect.of(air.without(spanS(chosen)), chosen, terms)
                        : Optional.of(first))
                .orElse(null);
        if (prospect == null) {
            return Fit.refused(referenceKm, "the fit did not converge");
        }
        boolean logLinear = kind == Kind.GRADIENTS ? isStrong() : allClear(chosen);
        double[] start = prospect.expected();
        boolean hasSlope = true;
        if (air.background() == null) {
            // Without stated sigmas nothing can be expected, and the residuals decide.
            Estimate measured = prospect.measuredKgKm3();
            if (measured.sigma() > 0 || !(measured.value() > 0)) {
                return Fit.limit(referenceKm, measured, TOO_FAINT);
            }
            start[0] = Math.log(measured.value());
        } else if (!(prospect.densitySigmas() >= LEAST_DENSITY_SIGMAS)) {
            return Fit.limit(referenceKm, prospect.measuredKgKm3(), TOO_FAINT);
        } else if (kind == Kind.LEG) {
            hasSlope = prospect.slopeSigmas(false) >= LEAST_SLOPE_SIGMAS
                    && prospect.slopeSigmas(true) >= LEAST_SLOPE_SIGMAS_IN_WAVES;
            logLinear &= prospect.faintestSigmas(sigmaKgKm3) >= LEAST_SIGMAS_FOR_LOGARITHM;
            if (!hasSlope && !logLinear) {
                return densityAlone(prospect, chosen, referenceKm);
            }
        } else {
            hasSlope = prospect.slopeSigmas(false) >= LEAST_SLOPE_SIGMAS;
        }
        Optional<ExponentialFit> solution = ExponentialFit.solve(
                profile, chosen, terms, logLinear ? null : start, kind == Kind.LEG ? air.waves() : null);
        if (solution.isEmpty()) {
            return Fit.refused(referenceKm, "the fit did not converge");
        }
        // Over both legs, a gradient along the track is no random error: it moves the result only as far as the two
        // models differ.
        Optional<ExponentialFit> richer = kind == Kind.PERIAPSIS && coversBothLegs(chosen)
                ? ExponentialFit.solve(
                        profile,
                        chosen,
                        terms(chosen, heightKm, true),
                        logLinear ? null : Arrays.copyOf(start, 4),
                        null)
                : Optional.empty();
        return judge(
                richer.map(solution.get()::withErrorsAgainst).orElse(solution.get()),
                chosen,
                referenceKm,
                logLinear,
                hasSlope);
    }

    private boolean coversBothLegs(int[] chosen) {
        int inbound = Samples.filter(chosen, i -> profile.timeS().get(i) < 0).length;
        return Math.min(inbound, chosen.length - inbound) >= Math.max(FEWEST_SAMPLES, chosen.length / 10);
    }

    private double[][] terms(int[] chosen, Samples heightKm, boolean gradients) {
        double[] ones = Samples.constant(chosen.length, 1).view();
        if (!gradients) {
            return new double[][] {ones, heightKm.view()};
        }
        Samples timeS = profile.timeS().select(chosen);
        return new double[][] {
            ones, heightKm.view(), timeS.view(), timeS.times(heightKm).view()
        };
    }

    /** Where the slope is lost in the noise, fitting it would bias the density. The curve has the expected slope. */
    private Fit densityAlone(Prospect prospect, int[] chosen, double referenceKm) {
        Estimate measured = prospect.measuredKgKm3();
        if (!(measured.value() > 0)) {
            return Fit.limit(referenceKm, measured, "the measured density is not above zero");
        }
        Estimate none = new Estimate(0, 0);
        return new Fit(
                referenceKm,
                new Estimate(measured.value(), Math.hypot(measured.sigma(), prospect.waveSigmaKgKm3())),
                Estimate.UNKNOWN,
                Estimate.UNKNOWN,
                new Fit.Curve(
                        Math.log(measured.value()),
                        none,
                        prospect.expected()[1],
                        none,
                        false,
                        chosen.length,
                        spanS(chosen),
                        Double.NaN,
                        Double.NaN),
                NO_SLOPE);
    }

    private Range spanS(int[] chosen) {
        return new Range(profile.timeS().get(chosen[0]), profile.timeS().get(chosen[chosen.length - 1]));
    }

    private Fit judge(ExponentialFit solution, int[] chosen, double referenceKm, boolean logLinear, boolean hasSlope) {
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
                spanS(chosen),
                density * solution.formalSigmas().get(0),
                scaleHeightKm * scaleHeightKm * solution.formalSigmas().get(1));
        Estimate densityKgKm3 = new Estimate(density, density * sigma.get(0));
        if (!hasSlope || !(c.get(1) < -2 * sigma.get(1))) {
            return new Fit(
                    referenceKm,
                    densityKgKm3,
                    Estimate.UNKNOWN,
                    Estimate.UNKNOWN,
                    curve,
                    hasSlope ? "density does not clearly fall with altitude, so there is no scale height" : NO_SLOPE);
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
