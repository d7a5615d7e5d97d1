package dragpass.fit;

import dragpass.api.Internal;
import dragpass.density.Profile;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import org.jspecify.annotations.Nullable;

/**
 * What the pass did to the spacecraft. The peaks are those of the 7-s density.
 *
 * @param heatFluxWCm2 the free-stream ½ρV³
 * @param shortfall why a number is missing; empty if none is
 * @param atLeast for the numbers that saturation or a gap hides
 */
public record Loads(
        Estimate maxDensityKgKm3,
        Estimate dynamicPressurePa,
        Estimate heatFluxWCm2,
        Estimate deltaVMS,
        String shortfall,
        @Internal Bounds atLeast) {
    /** Lower bounds: what was seen, less two sigma. NaN where there is a value, or nothing is known. */
    @Internal
    public record Bounds(
            double periapsisDensityKgKm3,
            double maxDensityKgKm3,
            double dynamicPressurePa,
            double heatFluxWCm2,
            double deltaVMS) {
        public static final Bounds NONE = new Bounds(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    public Loads(
            Estimate maxDensityKgKm3,
            Estimate dynamicPressurePa,
            Estimate heatFluxWCm2,
            Estimate deltaVMS,
            String shortfall) {
        this(maxDensityKgKm3, dynamicPressurePa, heatFluxWCm2, deltaVMS, shortfall, Bounds.NONE);
    }

    /**
     * Finds the peaks and integrates the drag.
     *
     * @param dragPerDensity the drag in m/s² that 1 kg/km³ gives at each sample, or null if that is unknown
     */
    public static Loads of(Profile profile, Profile sevenSecond, Samples speedKmS, @Nullable Samples dragPerDensity) {
        Impulse impulse = Impulse.of(profile, dragPerDensity);
        Peak peak = Peak.of(profile, sevenSecond).orElse(null);
        if (peak == null) {
            return withoutPeaks(
                    impulse.deltaVMS(), joined("no peak stands out from the noise", impulse.shortfall()), Bounds.NONE);
        }
        Samples squares = speedKmS.times(speedKmS);
        Loads seen = new Loads(
                peak.times(Samples.constant(speedKmS.size(), 1)),
                peak.times(squares.scaled(0.5e-3)),
                peak.times(squares.times(speedKmS).scaled(0.5e-4)),
                impulse.deltaVMS(),
                impulse.shortfall());
        return peak.mayBeHidden()
                ? withoutPeaks(
                        impulse.deltaVMS(),
                        joined("no peak: it may lie where samples are missing", impulse.shortfall()),
                        seen.asBounds(Double.NaN, Double.NaN))
                : seen;
    }

    /** Only lower bounds, for loads that come from saturated readings taken at their word. */
    @Internal
    public Loads saturated(Estimate periapsisDensityKgKm3) {
        return withoutPeaks(
                Estimate.UNKNOWN,
                "the sensor saturated, so the peak and ΔV are only lower bounds",
                asBounds(bound(periapsisDensityKgKm3, Double.NaN), bound(deltaVMS, Double.NaN)));
    }

    private Bounds asBounds(double leastPeriapsisKgKm3, double leastDeltaVMS) {
        return new Bounds(
                leastPeriapsisKgKm3,
                bound(maxDensityKgKm3, atLeast.maxDensityKgKm3()),
                bound(dynamicPressurePa, atLeast.dynamicPressurePa()),
                bound(heatFluxWCm2, atLeast.heatFluxWCm2()),
                leastDeltaVMS);
    }

    private static double bound(Estimate seen, double otherwise) {
        return Double.isNaN(seen.value()) ? otherwise : seen.value() - (seen.sigma() > 0 ? 2 * seen.sigma() : 0);
    }

    private static Loads withoutPeaks(Estimate deltaVMS, String shortfall, Bounds atLeast) {
        return new Loads(Estimate.UNKNOWN, Estimate.UNKNOWN, Estimate.UNKNOWN, deltaVMS, shortfall, atLeast);
    }

    private static String joined(String first, String second) {
        return second.isEmpty() ? first : first + "; " + second;
    }
}
