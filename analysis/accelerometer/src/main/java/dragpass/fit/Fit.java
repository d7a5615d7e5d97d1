package dragpass.fit;

import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.telemetry.Track;
import org.jspecify.annotations.Nullable;

/**
 * Density and scale height at one altitude, from a fit to part of a profile. What the data cannot support is
 * {@link Estimate#UNKNOWN}, and {@code shortfall} says why.
 *
 * @param curve the fitted model, or null if there is none
 * @param shortfall empty when both numbers are given
 * @param upperLimitKgKm3 where the air is too thin for a density, what it lies below at two sigma; otherwise NaN
 */
public record Fit(
        double altitudeKm,
        Estimate densityKgKm3,
        Estimate scaleHeightKm,
        Estimate temperatureK,
        @Nullable Curve curve,
        String shortfall,
        double upperLimitKgKm3) {

    public Fit(
            double altitudeKm,
            Estimate densityKgKm3,
            Estimate scaleHeightKm,
            Estimate temperatureK,
            @Nullable Curve curve,
            String shortfall) {
        this(altitudeKm, densityKgKm3, scaleHeightKm, temperatureK, curve, shortfall, Double.NaN);
    }

    /**
     * ρ = exp(C1 + C2 t + C3 h + C4 t h), with t from periapsis and h above the fit's altitude (MAVEN paper, eq. 7). A
     * constant scale height (Odyssey paper, eq. 3) has C2 = C4 = 0.
     *
     * @param logLinear whether it was fitted in ln density rather than in density
     * @param spanS from the first to the last sample fitted
     * @param formalDensitySigmaKgKm3 as if the residuals were independent and the bias exact
     */
    public record Curve(
            double c1,
            Estimate c2PerS,
            double c3PerKm,
            Estimate c4PerSKm,
            boolean logLinear,
            int samples,
            Range spanS,
            double formalDensitySigmaKgKm3,
            double formalScaleHeightSigmaKm) {}

    static Fit refused(double altitudeKm, String why) {
        return new Fit(altitudeKm, Estimate.UNKNOWN, Estimate.UNKNOWN, Estimate.UNKNOWN, null, why);
    }

    /** Noise can make the measurement negative, but not the air. */
    static Fit limit(double altitudeKm, Estimate measuredKgKm3, String why) {
        double limit = Math.max(0, measuredKgKm3.value()) + 2 * measuredKgKm3.sigma();
        return new Fit(
                altitudeKm,
                Estimate.UNKNOWN,
                Estimate.UNKNOWN,
                Estimate.UNKNOWN,
                null,
                why,
                limit > 0 ? limit : Double.NaN);
    }

    /** The model along a track, NaN beyond the samples that were fitted. */
    public Samples densityAlong(Track track) {
        Curve model = curve;
        return Samples.generate(track.size(), i -> {
            double timeS = track.timeS().get(i);
            if (model == null || !model.spanS().contains(timeS)) {
                return Double.NaN;
            }
            double heightKm = track.altitudeKm().get(i) - altitudeKm;
            return Math.exp(model.c1()
                    + model.c2PerS().value() * timeS
                    + (model.c3PerKm() + model.c4PerSKm().value() * timeS) * heightKm);
        });
    }
}
