package dragpass.budget;

import dragpass.api.Internal;
import dragpass.density.Cause;
import dragpass.density.Profile;
import dragpass.fit.Fit;
import dragpass.numeric.Samples;
import dragpass.telemetry.Track;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The variance of one fitted density, split by source.
 *
 * @param variances relative to the square of the density
 */
@Internal
public record Budget(double altitudeKm, Map<Source, Double> variances) {

    /** Those up to the waves make the ordinary sigma. */
    public enum Source {
        NOISE("Noise"),
        BIAS("Bias"),
        THRUST("Thrust"),
        TIMING("Timing"),
        WAVES("Waves"),
        TRAJECTORY("Trajectory"),
        /** With the area, the mass and the scale factor, which no result can tell from it. */
        COEFFICIENT("Coefficient");

        private final String label;

        Source(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        static Source of(Cause cause) {
            return switch (cause) {
                case BIAS -> BIAS;
                case SLOW_NOISE -> NOISE;
                case THRUST -> THRUST;
                case TIMING -> TIMING;
            };
        }
    }

    public Budget {
        variances = Map.copyOf(variances);
    }

    /**
     * Carries each error of the profile through a constant-scale-height fit that has a curve. What they leave of the fit's
     * own sigma is the air's departure from the model: waves.
     */
    public static Budget of(Fit fit, Profile profile, Track track, Systematics systematics) {
        Samples model = fit.densityAlong(track);
        int[] chosen = model.indices(i -> profile.has(i) && Double.isFinite(model.get(i)));
        Samples response = response(
                model.select(chosen),
                track.altitudeKm().select(chosen).map(altitude -> altitude - fit.altitudeKm()),
                Objects.requireNonNull(fit.curve()));
        Map<Source, Double> variances = new EnumMap<>(Source.class);
        Samples noise = response.times(profile.noiseKgKm3().select(chosen));
        variances.put(
                Source.NOISE,
                profile.correlationSamples() * noise.times(noise).finite().sum());
        for (int k = 0; k < profile.causes().size(); k++) {
            double shift = response.times(profile.commonErrorsKgKm3().get(k).select(chosen))
                    .finite()
                    .sum();
            variances.merge(Source.of(profile.causes().get(k)), shift * shift, Double::sum);
        }
        double density = fit.densityKgKm3().value();
        double known =
                variances.values().stream().mapToDouble(Double::doubleValue).sum();
        variances.put(Source.WAVES, Math.max(0, Math.pow(fit.densityKgKm3().sigma() / density, 2) - known));
        variances.put(Source.TRAJECTORY, Math.pow(systematics.trajectory(fit), 2));
        variances.put(Source.COEFFICIENT, Math.pow(systematics.vehicle(density), 2));
        return new Budget(fit.altitudeKm(), variances);
    }

    /** How the fitted ln density answers to each sample. A fit in density is one in ln density with weights ρ². */
    private static Samples response(Samples modelKgKm3, Samples heightKm, Fit.Curve curve) {
        Samples weights = modelKgKm3.map(density -> curve.logLinear() ? 1 : density * density);
        double total = weights.finite().sum();
        // Where no slope was fitted, its error does not lever the density.
        double centreKm = Double.isNaN(curve.formalScaleHeightSigmaKm())
                ? 0
                : weights.times(heightKm).finite().sum() / total;
        Samples offsetKm = heightKm.map(height -> height - centreKm);
        double spread = weights.times(offsetKm).times(offsetKm).finite().sum();
        return Samples.generate(
                weights.size(),
                k -> weights.get(k) * (1 / total - centreKm * offsetKm.get(k) / spread) / modelKgKm3.get(k));
    }

    /** Of budgets at one altitude. */
    public static Budget mean(List<Budget> budgets) {
        Map<Source, Double> variances = new EnumMap<>(Source.class);
        for (Source source : Source.values()) {
            variances.put(
                    source,
                    Samples.from(budgets, budget -> budget.variance(source)).mean());
        }
        return new Budget(budgets.get(0).altitudeKm(), variances);
    }

    public double variance(Source source) {
        return variances.getOrDefault(source, 0.0);
    }

    /** Of this source and all before it. */
    public double varianceUpTo(Source last) {
        return Arrays.stream(Source.values())
                .filter(source -> source.compareTo(last) <= 0)
                .mapToDouble(this::variance)
                .sum();
    }

    public double totalVariance() {
        return varianceUpTo(Source.COEFFICIENT);
    }
}
