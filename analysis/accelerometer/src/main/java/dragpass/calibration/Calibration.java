package dragpass.calibration;

import dragpass.api.Internal;
import dragpass.bias.BiasPrior;
import dragpass.bias.NoiseSpectrum;
import dragpass.numeric.LocalFit;
import dragpass.numeric.Vectors;
import dragpass.telemetry.RawPass;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a campaign has shown of its instrument. A part is null where it is switched off, or nothing stood out.
 *
 * @param noise the spectrum of each axis
 */
@Internal
public record Calibration(
        @Nullable SharedBias bias,
        @Nullable Thrust thrust,
        @Nullable List<NoiseSpectrum> noise) {
    /** A straight bias, the nominal thrust, and white noise. */
    public static final Calibration NONE = new Calibration(null, null, null);

    public Calibration {
        noise = noise == null ? null : Axes.three(noise);
    }

    /** What is known of each axis's bias in one pass before its windows are fitted. */
    public List<BiasPrior> priors(RawPass pass, Vectors accelerationMS2) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> {
                    BiasPrior prior =
                            new BiasPrior(null, List.of(), noise == null ? NoiseSpectrum.WHITE : noise.get(axis));
                    return bias == null
                            ? prior
                            : bias.addTo(prior, pass, axis, LocalFit.noise(accelerationMS2.axis(axis)));
                })
                .toList();
    }
}
