package dragpass.fit;

import dragpass.density.Profile;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import org.jspecify.annotations.Nullable;

/**
 * A profile, and what its whole length says of the air. Each fit to a part of it is judged by that.
 *
 * @param background null without a signal, or without stated sigmas
 * @param waves null where too little stands above the noise to show them
 */
record Air(
        Profile profile,
        @Nullable Background background,
        @Nullable Waviness waves) {

    static Air of(Profile profile, Samples altitudeKm) {
        Background background = MeasurementError.isStated(profile)
                ? Background.of(profile, altitudeKm).orElse(null)
                : null;
        if (background == null) {
            return new Air(profile, null, null);
        }
        Samples expected = Samples.adopt(background.logDensities(altitudeKm.indicesFrom(0, altitudeKm.size())))
                .map(Math::exp);
        return new Air(profile, background, Waviness.of(profile, expected).orElse(null));
    }

    /** With a background that owes nothing to the samples of this span. */
    Air without(Range spanS) {
        return background == null ? this : new Air(profile, background.without(spanS), waves);
    }

    /** The variance that the waves give Σ weight × ln density; 0 if they are not known. */
    double waveVariance(int[] chosen, double[] weights) {
        return waves == null ? 0 : waves.variance(chosen, weights);
    }
}
