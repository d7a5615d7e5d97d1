package dragpass.fit;

import dragpass.density.Profile;
import dragpass.density.Smoothing;
import dragpass.geometry.Geometry;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.LocalFit;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.telemetry.Track;
import java.util.Arrays;
import java.util.Optional;

/**
 * The fit behind {@link Mapping}, in ln density so that every altitude counts. A long wave can pass for a gradient, so
 * the gradients are drawn towards zero as far as the pass's waves leave them in doubt.
 */
final class MappingFit {
    /** The Odyssey paper's bound. */
    private static final double STEEPEST_SCALE_HEIGHT_KM_DEG = 0.5;
    /** The scale height may not fall by more than this fraction over the track, or the mapping would blow up at one end. */
    private static final double GREATEST_FALL = 0.75;

    /** The sigmas of the priors. The paper's steep example is within two of each. */
    private static final double USUAL_DENSITY_PER_DEG = 0.05;

    private static final double USUAL_SCALE_HEIGHT_KM_DEG = 0.25;
    private static final double USUAL_BEND_PER_KM2 = 7e-4;
    /** A gradient whose sigma is over this share of the prior's says more of the prior than of the pass. */
    private static final double MOST_PRIOR_SHARE = 0.8;

    private static final Range SCALE_HEIGHTS_KM = new Range(2, 40);
    /** No air follows so plain a model better than this for a second, so no sample deserves more weight. */
    private static final double LEAST_SCATTER = 0.07;

    private static final int FEWEST_SAMPLES = 30;
    private static final double LEAST_HEIGHT_KM = 3;
    /** Without any signal, this much of the track still shows where the pass went. */
    private static final double BARE_TRACK_S = 60;

    private final Air air;
    private final Profile profile;
    private final int[] chosen;
    private final Mapping.Gradients gradients;
    private final double periapsisKm;
    private final Samples heightKm;
    private final Samples angleDeg;
    private final Samples northDeg;
    private final Samples logDensity;
    /** One over the sigma that each sample would have if all were independent. */
    private final Samples weights;

    private MappingFit(Air air, Profile profile, Geometry geometry, int[] clear, Mapping.Gradients gradients) {
        // Neighbouring 7-s means share most of their samples, so every third says as much as all.
        int stride = clear.length < 3 * FEWEST_SAMPLES ? 1 : 3;
        this.air = air;
        this.profile = profile;
        this.gradients = gradients;
        chosen = Samples.filter(clear, i -> i % stride == 0);
        periapsisKm = geometry.periapsis().altitudeKm();
        heightKm = geometry.track().altitudeKm().select(chosen).map(altitude -> altitude - periapsisKm);
        angleDeg = geometry.downTrackDeg().select(chosen);
        double periapsisDeg = geometry.periapsis().place().latitudeDeg();
        northDeg = geometry.track().latitudeDeg().select(chosen).map(latitude -> latitude - periapsisDeg);
        Samples density = profile.densityKgKm3().select(chosen);
        logDensity = density.map(Math::log);
        double scatterS = LEAST_SCATTER * LEAST_SCATTER
                + (air.waves() == null ? 0 : air.waves().longWavePowerS());
        weights = Samples.generate(
                chosen.length,
                k -> Math.sqrt(stride
                        * profile.intervalS()
                        / (scatterS + Math.pow(MeasurementError.noiseKgKm3(profile, chosen[k]) / density.get(k), 2))));
    }

    static Mapping fit(Air air, Profile sevenSecond, Geometry geometry, Mapping.Gradients gradients) {
        Profile unsmoothed = air.profile();
        Samples timeS = sevenSecond.timeS();
        boolean[] standsOut = sevenSecond.clear();
        Range spanS = sevenSecond.clearSpanS(geometry.track().altitudeKm(), standsOut);
        int[] clear = Samples.filter(
                timeS.indicesWithin(spanS),
                i -> standsOut[i] && Double.isFinite(geometry.downTrackDeg().get(i)));
        Mapping.Model model = null;
        Mapping.Slopes downTrack = Mapping.Slopes.UNKNOWN;
        Mapping.Slopes northward = Mapping.Slopes.UNKNOWN;
        String note = "too little of the profile stands above the noise";
        Samples altitudeKm = geometry.track().altitudeKm().select(clear);
        if (clear.length >= FEWEST_SAMPLES && altitudeKm.max() - altitudeKm.min() >= LEAST_HEIGHT_KM) {
            MappingFit fit = new MappingFit(air, sevenSecond, geometry, clear, gradients);
            model = fit.bounded().orElse(null);
            note = model == null ? "no likely scale height fits the profile" : model.bounded() ? boundNote(model) : "";
            if (model != null) {
                downTrack = fit.downTrack(model);
                northward = fit.northward(model.scaleHeightKm());
            }
        }
        int[] kept = timeS.indices(i -> spanS.contains(timeS.get(i)) || Math.abs(timeS.get(i)) <= BARE_TRACK_S);
        Track track = geometry.track().select(kept);
        return new Mapping(
                new Track(
                        track.timeS(),
                        track.altitudeKm().compact(),
                        track.latitudeDeg().compact(),
                        track.longitudeDeg().compact(),
                        track.localTimeH().compact(),
                        track.zenithAngleDeg().compact()),
                geometry.downTrackDeg().select(kept).compact(),
                unsmoothed.densityKgKm3().select(kept).compact(),
                unsmoothed.noiseKgKm3().select(kept).compact(),
                sevenSecond
                        .densityKgKm3()
                        .where(i -> standsOut[i] && spanS.contains(timeS.get(i)))
                        .select(kept)
                        .compact(),
                model,
                note,
                downTrack,
                northward);
    }

    private static String boundNote(Mapping.Model model) {
        return "the gradient of the scale height is held at its bound ("
                + Digits.signed(model.scaleHeightGradientKmDeg(), 2) + " km/°)";
    }

    /** Parameters are g, s, H₀ and ln ρ₀. */
    private Optional<Mapping.Model> bounded() {
        double[] start = {0, 0, 8, logDensity.get(logDensity.size() / 2)};
        double[] level = solve(start, false).orElse(null);
        if (level == null || gradients == Mapping.Gradients.DENSITY) {
            return Optional.ofNullable(level).map(p -> model(p, false));
        }
        double[] free = solve(level, true).orElse(level);
        double bound = Math.min(
                STEEPEST_SCALE_HEIGHT_KM_DEG,
                GREATEST_FALL * free[2] / angleDeg.map(Math::abs).max());
        if (Math.abs(free[1]) <= bound) {
            return Optional.of(model(free, false));
        }
        free[1] = Math.copySign(bound, free[1]);
        return solve(free, false).map(p -> model(p, true));
    }

    private Mapping.Model model(double[] p, boolean bounded) {
        return new Mapping.Model(periapsisKm, Math.exp(p[3]), p[0], p[2], p[1], bounded);
    }

    /** The two priors follow the samples, as observations of zero. */
    private Optional<double[]> solve(double[] start, boolean freeHeightGradient) {
        return Solver.solve(
                        (p, gradients) -> values(p, freeHeightGradient, gradients),
                        Arrays.copyOf(logDensity.times(weights).view(), chosen.length + 2),
                        start)
                .filter(p -> SCALE_HEIGHTS_KM.contains(p[2]));
    }

    private double[] values(double[] p, boolean freeHeightGradient, double[][] columns) {
        int count = chosen.length;
        double[] values = new double[count + 2];
        double[] byDensityGradient = new double[count + 2];
        double[] byHeightGradient = new double[count + 2];
        double[] byHeight = new double[count + 2];
        for (int k = 0; k < count; k++) {
            double angle = angleDeg.get(k);
            double weight = weights.get(k);
            // The floor keeps a trial step that overshoots finite.
            double scaleHeightKm = p[2] + p[1] * angle < 1e-2 ? 1e-2 : p[2] + p[1] * angle;
            double heights = heightKm.get(k) / scaleHeightKm;
            byDensityGradient[k] = weight * angle;
            byHeight[k] = weight * heights / scaleHeightKm;
            byHeightGradient[k] = byHeight[k] * angle;
            values[k] = weight * (p[3] + p[0] * angle - heights);
        }
        byDensityGradient[count] = 1 / USUAL_DENSITY_PER_DEG;
        byHeightGradient[count + 1] = 1 / USUAL_SCALE_HEIGHT_KM_DEG;
        values[count] = p[0] / USUAL_DENSITY_PER_DEG;
        values[count + 1] = p[1] / USUAL_SCALE_HEIGHT_KM_DEG;
        columns[0] = byDensityGradient;
        columns[1] = freeHeightGradient ? byHeightGradient : new double[count + 2];
        columns[2] = byHeight;
        columns[3] = Arrays.copyOf(weights.view(), count + 2);
        return values;
    }

    /** The model's own values, with the sigmas of its linear twin. A value on its bound has none. */
    private Mapping.Slopes downTrack(Mapping.Model model) {
        Mapping.Slopes twin = slopes(angleDeg, model.scaleHeightKm());
        return new Mapping.Slopes(
                new Estimate(model.densityGradientPerDeg(), twin.densityPerDeg().sigma()),
                new Estimate(
                        model.scaleHeightGradientKmDeg(),
                        model.bounded() ? Double.NaN : twin.scaleHeightKmDeg().sigma()));
    }

    /** Nothing where the track keeps to one latitude, or turns so that latitude cannot be told from altitude. */
    private Mapping.Slopes northward(double scaleHeightKm) {
        Mapping.Slopes slopes = slopes(northDeg, scaleHeightKm);
        return new Mapping.Slopes(
                ifMeasured(slopes.densityPerDeg(), USUAL_DENSITY_PER_DEG),
                ifMeasured(slopes.scaleHeightKmDeg(), USUAL_SCALE_HEIGHT_KM_DEG));
    }

    private static Estimate ifMeasured(Estimate estimate, double priorSigma) {
        return estimate.sigma() < MOST_PRIOR_SHARE * priorSigma ? estimate : Estimate.UNKNOWN;
    }

    /** ln ρ = c + g x - h / H + s x h / H², with a bend in h that would otherwise pass for a gradient near the pole. */
    private Mapping.Slopes slopes(Samples xDeg, double scaleHeightKm) {
        boolean both = gradients == Mapping.Gradients.DENSITY_AND_SCALE_HEIGHT;
        double[][] terms = {
            xDeg.view(),
            xDeg.times(heightKm)
                    .scaled(both ? 1 / (scaleHeightKm * scaleHeightKm) : 0)
                    .view(),
            heightKm.map(Background::bend).view(),
            heightKm.view(),
            Samples.constant(chosen.length, 1).view()
        };
        double[] priors = {USUAL_DENSITY_PER_DEG, USUAL_SCALE_HEIGHT_KM_DEG, USUAL_BEND_PER_KM2};
        return LinearFit.of(terms, weights.times(weights).view(), priors)
                .map(fit -> new Mapping.Slopes(
                        estimate(fit, 0, priors), both ? estimate(fit, 1, priors) : Estimate.UNKNOWN))
                .orElse(Mapping.Slopes.UNKNOWN);
    }

    /** Its error is that of the instrument, of the waves, and of each prior's pull. */
    private Estimate estimate(LinearFit fit, int coefficient, double[] priors) {
        double[] perLog = fit.response(coefficient);
        double[] perDensity = new double[chosen.length];
        Arrays.setAll(perDensity, k -> perLog[k] / profile.densityKgKm3().get(chosen[k]));
        double variance = air.waveVariance(chosen, perLog) + measurementVariance(perDensity);
        for (int j = 0; j < priors.length; j++) {
            variance += Math.pow(fit.covariance(coefficient, j) / priors[j], 2);
        }
        return new Estimate(LocalFit.dot(perLog, logDensity.view()), Math.sqrt(variance));
    }

    /** Each 7-s mean hands its weight back to the samples that it was made of. */
    private double measurementVariance(double[] perMean) {
        int reach = (int) Math.round((Smoothing.MEAN_7_S.widthS() / profile.intervalS() - 1) / 2);
        double[] perSample = new double[profile.size()];
        int[] used = new int[perSample.length];
        int count = 0;
        for (int k = 0, next = 0; k < chosen.length; k++) {
            double share = perMean[k] / (2 * reach + 1);
            int last = Math.min(perSample.length - 1, chosen[k] + reach);
            for (int i = Math.max(0, chosen[k] - reach); i <= last; i++) {
                perSample[i] += share;
                if (i >= next && air.profile().has(i)) {
                    used[count++] = i;
                }
            }
            next = last + 1;
        }
        int[] samples = Arrays.copyOf(used, count);
        return MeasurementError.variance(
                air.profile(), samples, Samples.adopt(perSample).select(samples).view());
    }
}
