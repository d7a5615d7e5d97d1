package dragpass.fit;

import dragpass.density.Profile;
import dragpass.numeric.Samples;

/**
 * Where a profile's errors enter the fits. To first order every fitted number is a weighted sum of densities, whose
 * error the profile knows. An archive that states no sigma adds nothing here, and leaves it all to the residuals.
 */
final class MeasurementError {
    private MeasurementError() {}

    /** Of Σ weight × density, from every cause. */
    static double variance(Profile profile, int[] chosen, double[] weights) {
        double sigma = profile.sigmaOfSum(chosen, Samples.adopt(weights));
        return Double.isNaN(sigma) ? 0 : sigma * sigma;
    }

    /** The part of that which also shows in a fit's residuals, and must not be counted twice. */
    static double scatterVariance(Profile profile, int[] chosen, double[] weights) {
        double variance = 0;
        for (int k = 0; k < chosen.length; k++) {
            double noise = weights[k] * profile.noiseKgKm3().get(chosen[k]);
            variance += noise * noise;
        }
        return Double.isNaN(variance) ? 0 : profile.correlationSamples() * variance;
    }

    /** The noise of one sample, scaled to what independent samples a second apart would need to say as little. */
    static double noiseKgKm3(Profile profile, int index) {
        return profile.noiseKgKm3().get(index) * Math.sqrt(profile.correlationSamples() * profile.intervalS());
    }

    static boolean isStated(Profile profile) {
        return !Double.isNaN(profile.noiseKgKm3().max());
    }
}
