package dragpass.ripple;

import dragpass.api.Internal;
import dragpass.numeric.Lomb;
import dragpass.numeric.Samples;
import java.util.Optional;

/**
 * The amplitude of the best sinusoid at each wavelength along the track, from a Lomb periodogram.
 *
 * @param wavelengthKm descending
 * @param amplitude as a fraction of the background
 * @param noiseAmplitude what the noise alone exceeds, anywhere in the band, on about one pass in a hundred
 * @param strongestKm NaN unless a peak inside the band stands above the noise
 */
@Internal
public record Spectrum(Samples wavelengthKm, Samples amplitude, double noiseAmplitude, double strongestKm) {
    /** About four 1-s samples. */
    private static final double SHORTEST_KM = 20;

    private static final double FEWEST_SAMPLES_A_WAVE = 3;
    private static final double FEWEST_WAVES = 2;
    private static final double FALSE_ALARM = 0.01;
    /** Enough for a parabola through three points to find a peak. */
    private static final int SEARCH_OVERSAMPLING = 3;

    private static final int DRAWING_OVERSAMPLING = 12;

    /** Fine enough to draw. Nothing if the track is too short for any wavelength. */
    public static Optional<Spectrum> of(Perturbation perturbation) {
        return of(perturbation, DRAWING_OVERSAMPLING)
                .map(fine -> new Spectrum(
                        fine.wavelengthKm, fine.amplitude, fine.noiseAmplitude, strongestKm(perturbation)));
    }

    static double strongestKm(Perturbation perturbation) {
        return of(perturbation, SEARCH_OVERSAMPLING).map(Spectrum::strongestKm).orElse(Double.NaN);
    }

    private static Optional<Spectrum> of(Perturbation perturbation, int oversampling) {
        int count = perturbation.size();
        double lengthKm =
                perturbation.distanceKm().last() - perturbation.distanceKm().first();
        double lowest = FEWEST_WAVES / lengthKm;
        double highest = Math.min(1 / SHORTEST_KM, count / (FEWEST_SAMPLES_A_WAVE * lengthKm));
        double independent = (highest - lowest) * lengthKm;
        if (!(independent >= 2)) {
            return Optional.empty();
        }
        double step = 1 / (oversampling * lengthKm);
        double mean = perturbation.fraction().mean();
        Samples amplitude = Lomb.power(
                        perturbation.distanceKm().toArray(),
                        perturbation.fraction().map(value -> value - mean).toArray(),
                        lowest,
                        step,
                        (int) (oversampling * independent) + 1)
                .map(power -> amplitude(power, count));
        // A search between the independent frequencies gives noise some three times their number of chances.
        double noise = amplitude(perturbation.noiseVariance() * Math.log(3 * independent / FALSE_ALARM), count);
        return Optional.of(new Spectrum(
                Samples.generate(amplitude.size(), k -> 1 / (lowest + k * step)),
                amplitude,
                noise,
                1 / (lowest + step * highestPeak(amplitude, noise))));
    }

    private static double amplitude(double power, int count) {
        return 2 * Math.sqrt(Math.max(0, power) / count);
    }

    /** Its fractional index, or NaN if none exceeds the floor. */
    private static double highestPeak(Samples values, double floor) {
        double best = Double.NaN;
        double height = floor;
        for (int k = 1; k + 1 < values.size(); k++) {
            double rise = values.get(k) - values.get(k - 1);
            double fall = values.get(k) - values.get(k + 1);
            if (rise > 0 && fall >= 0) {
                double offset = (rise - fall) / (2 * (rise + fall));
                double top = values.get(k) + offset * (rise - fall) / 4;
                if (top > height) {
                    best = k + offset;
                    height = top;
                }
            }
        }
        return best;
    }
}
