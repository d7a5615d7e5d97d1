package dragpass.campaign;

import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.Optional;

/**
 * A smooth line through vortex edges: a mean latitude, and up to three waves round the pole.
 *
 * @param angleDeg every other degree from 0 to 360
 * @param scatterDeg the RMS distance of the edges from the line, in latitude
 */
public record Boundary(Samples angleDeg, Samples latitudeDeg, Estimate meanLatitudeDeg, double scatterDeg) {
    private static final int HIGHEST_WAVE = 3;

    /** Empty unless the edges, all of one hemisphere, go well enough round the pole. */
    public static Optional<Boundary> through(Samples angleDeg, Samples latitudeDeg) {
        Samples around = Samples.generate(181, k -> 2.0 * k);
        return Harmonics.fit(wave -> angleDeg, latitudeDeg, HIGHEST_WAVE)
                .map(fit -> new Boundary(
                        around,
                        around.map(angle -> new Range(-90, 90).clamp(fit.at(angle))),
                        fit.mean(),
                        fit.residualRms()));
    }
}
