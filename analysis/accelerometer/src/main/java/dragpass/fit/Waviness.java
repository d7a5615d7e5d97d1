package dragpass.fit;

import dragpass.density.Profile;
import dragpass.numeric.Columns;
import dragpass.numeric.LocalFit;
import dragpass.numeric.Samples;
import java.util.Arrays;
import java.util.Optional;

/**
 * How the waves of one pass vary and hang together, from its whole length. A fit to 10 km of one leg takes a long wave
 * for the air itself, so its own residuals cannot show that error.
 *
 * <p>The waves in ln density are taken as one stationary process, times an envelope that follows the short waves.
 */
final class Waviness {
    private static final double SHORTEST_SPAN_S = 100;
    private static final int FEWEST_SAMPLES = 30;
    /** The noise of a second's density, as a fraction, up to which samples are used in the roughest and the calmest air. */
    private static final double MOST_NOISE = 0.3;

    private static final double MOST_NOISE_IN_CALM = 0.06;

    /** A polynomial in time with this many terms is the air that is no wave. */
    private static final int TREND_TERMS = 5;
    /** The first band of cosines holds all that the trend took, and as many that it left. */
    private static final int FIRST_BAND = 2 * TREND_TERMS;

    private static final double BAND_RATIO = 1.5;
    /** Whatever is quicker counts as white. */
    private static final double SHORTEST_PERIOD_S = 10;
    /** A band is calm unless it exceeds the noise by this many of the noise's own sigmas. */
    private static final double LEAST_SIGMAS = 1.5;

    private final Profile profile;
    private final Envelope envelope;
    /** By lag, in samples. */
    private final double[] covariance;

    private final double longWavePowerS;

    private Waviness(Profile profile, Envelope envelope, double[] covariance, double longWavePowerS) {
        this.profile = profile;
        this.envelope = envelope;
        this.covariance = covariance;
        this.longWavePowerS = longWavePowerS;
    }

    /** The ln density of the samples that stand well above the noise, about the background. */
    private record Departures(Samples indices, Samples timeS, Samples log, Samples noise) {

        static Departures of(Profile profile, Samples expectedKgKm3, double mostNoise) {
            int[] chosen = expectedKgKm3.indices(
                    i -> profile.has(i) && MeasurementError.noiseKgKm3(profile, i) < mostNoise * expectedKgKm3.get(i));
            return new Departures(
                    Samples.generate(chosen.length, k -> chosen[k]),
                    profile.timeS().select(chosen),
                    Samples.generate(
                            chosen.length,
                            k -> Math.log(Math.max(
                                    0.2, profile.densityKgKm3().get(chosen[k]) / expectedKgKm3.get(chosen[k])))),
                    Samples.generate(
                            chosen.length,
                            k -> MeasurementError.noiseKgKm3(profile, chosen[k]) / expectedKgKm3.get(chosen[k])));
        }

        boolean suffice(double intervalS) {
            return log.size() >= FEWEST_SAMPLES && log.size() * intervalS >= SHORTEST_SPAN_S;
        }

        /** Less the noise. */
        double rms() {
            Samples weights = noise.map(sigma -> 1 / (MOST_NOISE_IN_CALM * MOST_NOISE_IN_CALM + sigma * sigma));
            weights = weights.times(weights);
            double variance = log.times(log).times(weights).mean()
                    - noise.times(noise).times(weights).mean();
            return Math.sqrt(Math.max(0, variance) / weights.mean());
        }

        Departures upTo(double mostNoise) {
            int[] kept = noise.indices(k -> noise.get(k) < mostNoise);
            return new Departures(indices.select(kept), timeS.select(kept), log.select(kept), noise.select(kept));
        }
    }

    /** Nothing if too little of the pass stands above the noise. */
    static Optional<Waviness> of(Profile profile, Samples expectedKgKm3) {
        Departures widest = Departures.of(profile, expectedKgKm3, MOST_NOISE);
        if (!widest.suffice(profile.intervalS())) {
            return Optional.empty();
        }
        // Faint waves would drown in the noise of the wings.
        Departures narrower = widest.upTo(Math.max(MOST_NOISE_IN_CALM, 2 * widest.rms()));
        Departures departures = narrower.suffice(profile.intervalS()) ? narrower : widest;
        Envelope envelope = Envelope.of(departures.timeS(), profile.intervalS(), departures.log(), departures.noise());
        Samples sizes = departures.timeS().map(envelope::at);
        return LinearFit.unweighted(Columns.times(
                        LinearFit.powers(departures.timeS(), TREND_TERMS - 1),
                        sizes.map(size -> 1 / size).view()))
                .map(trend -> measure(profile, expectedKgKm3, departures, envelope, sizes, trend));
    }

    /**
     * From a cosine transform, in bands. Waves too long to be told from the trend are taken to be as strong as the
     * longest that can be.
     */
    private static Waviness measure(
            Profile profile,
            Samples expectedKgKm3,
            Departures departures,
            Envelope envelope,
            Samples sizes,
            LinearFit trend) {
        int count = departures.indices().size();
        int[] chosen = new int[count];
        Arrays.setAll(chosen, k -> (int) departures.indices().get(k));
        Samples perDensity = sizes.times(expectedKgKm3.select(chosen)).map(size -> 1 / size);
        Cosines cosines = new Cosines(departures.timeS(), profile.intervalS());
        double[] waves =
                trend.residuals(Samples.generate(count, k -> departures.log().get(k) / sizes.get(k))
                        .toArray());
        double unexplained = LocalFit.dot(waves, waves);
        int end = Math.min(count * 2 / 3, (int)
                Math.max(FIRST_BAND, 2 * cosines.slots() * profile.intervalS() / SHORTEST_PERIOD_S));
        double[] powers = new double[end];
        double noise = 0;
        for (int from = 0, to = FIRST_BAND; from < end; from = to, to = (int) Math.min(end, to * BAND_RATIO)) {
            double sum = 0;
            for (int order = from; order < to; order++) {
                sum += Math.pow(cosines.coefficient(order, waves), 2);
            }
            unexplained -= sum;
            int free = from == 0 ? to - TREND_TERMS : to - from;
            double[] probe = trend.residuals(cosines.basis(to - 1 - free / 2));
            double norm = LocalFit.dot(probe, probe);
            noise = MeasurementError.variance(
                            profile,
                            chosen,
                            Samples.adopt(probe).times(perDensity).view())
                    / norm;
            double excess = sum / free - noise;
            // A variance from few terms is as often too small as too great, and too small costs more.
            double caution = from == 0 ? free / (free - 1.0) : 1;
            Arrays.fill(powers, from, to, excess > LEAST_SIGMAS * noise * Math.sqrt(2.0 / free) ? caution * excess : 0);
        }
        double[] covariance = cosines.covariance(powers);
        double white = unexplained / (count - end) - noise;
        covariance[0] +=
                white > LEAST_SIGMAS * noise * Math.sqrt(2.0 / (count - end)) ? white * (count - end) / count : 0;
        return new Waviness(
                profile, envelope, covariance, powers[0] * sizes.times(sizes).mean() * profile.intervalS());
    }

    /** The variance that long waves give a mean of ln density, times the seconds that it spans. */
    double longWavePowerS() {
        return longWavePowerS;
    }

    /** The variance that the waves give Σ weight × ln density over some samples, which are in order of time. */
    double variance(int[] chosen, double[] weights) {
        double[] timeS = profile.timeS().view();
        double[] byLag = covariance;
        int[] slots = new int[chosen.length];
        double[] scaled = new double[chosen.length];
        double sum = 0;
        for (int k = 0, first = 0; k < chosen.length; k++) {
            int slot = (int) ((timeS[chosen[k]] - timeS[chosen[0]]) / profile.intervalS() + 0.5);
            slots[k] = slot;
            scaled[k] = weights[k] * envelope.at(timeS[chosen[k]]);
            while (slot - slots[first] >= byLag.length) {
                first++;
            }
            double earlier = 0;
            for (int j = first; j < k; j++) {
                earlier += scaled[j] * byLag[slot - slots[j]];
            }
            sum += scaled[k] * (scaled[k] * byLag[0] + 2 * earlier);
        }
        return Math.max(0, sum);
    }
}
