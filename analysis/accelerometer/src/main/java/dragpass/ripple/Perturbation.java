package dragpass.ripple;

import dragpass.api.Internal;
import dragpass.fit.LinearFit;
import dragpass.fit.Mapping;
import dragpass.numeric.Samples;
import dragpass.telemetry.Leg;
import dragpass.telemetry.Track;
import java.util.Optional;

/**
 * Density about its smooth background, within 20 km above the lowest altitude. The background is a polynomial in time,
 * in ln density.
 *
 * @param distanceKm flown since periapsis
 * @param fraction density over background, less one
 * @param noise the sigma that the instrument alone gives it
 */
@Internal
public record Perturbation(Track track, Samples distanceKm, Samples fraction, Samples noise) {
    private static final double DEPTH_KM = 20;
    /** Judged against the mapping's model: judging by the sample would keep the crests and drop the troughs. */
    private static final double MOST_NOISE = 0.25;

    private static final int HIGHEST_DEGREE = 7;
    /** A short record gets a lower degree, or its background would follow the waves. */
    private static final double SECONDS_A_DEGREE = 30;

    private static final int FEWEST_SAMPLES = 60;
    private static final int REFINEMENTS = 2;

    /** Nothing if too little of the pass stands above the noise. */
    public static Optional<Perturbation> of(Mapping mapping) {
        Samples altitudeKm = mapping.track().altitudeKm();
        Samples model = mapping.modelKgKm3();
        double topKm = altitudeKm.min() + DEPTH_KM;
        int[] kept = altitudeKm.indices(i -> altitudeKm.get(i) <= topKm
                && Double.isFinite(mapping.unsmoothedKgKm3().get(i))
                && mapping.unsmoothedNoiseKgKm3().get(i) < MOST_NOISE * model.get(i));
        if (kept.length < FEWEST_SAMPLES) {
            return Optional.empty();
        }
        Track track = mapping.track().select(kept);
        Samples density = mapping.unsmoothedKgKm3().select(kept);
        Samples roughly = Samples.generate(kept.length, k -> {
            double mean = mapping.densityKgKm3().get(kept[k]);
            return mean > 0 ? mean : model.get(kept[k]);
        });
        return background(track.timeS(), density, roughly)
                .map(background -> new Perturbation(
                        track,
                        distanceKm(track, mapping.downTrackDeg().select(kept)),
                        Samples.generate(kept.length, k -> density.get(k) / background.get(k) - 1),
                        Samples.generate(
                                kept.length, k -> mapping.unsmoothedNoiseKgKm3().get(kept[k]) / background.get(k))));
    }

    /** The logarithm of a noisy sample is biased, so that of a rough profile is fitted, and refined by the samples. */
    private static Optional<Samples> background(Samples timeS, Samples density, Samples roughly) {
        double spanS = timeS.last() - timeS.first();
        int degree = (int) Math.max(2, Math.min(HIGHEST_DEGREE, spanS / SECONDS_A_DEGREE));
        return LinearFit.unweighted(LinearFit.powers(timeS, degree)).map(fit -> {
            double[] log = fit.fitted(roughly.map(Math::log).toArray());
            for (int round = 0; round < REFINEMENTS; round++) {
                for (int k = 0; k < log.length; k++) {
                    log[k] += density.get(k) / Math.exp(log[k]) - 1;
                }
                log = fit.fitted(log);
            }
            return Samples.of(log).map(Math::exp);
        });
    }

    private static Samples distanceKm(Track track, Samples downTrackDeg) {
        double radiusKm =
                track.place(track.timeS().nearestIndex(0)).positionKm(0).getNorm()
                        + track.altitudeKm().mean()
                        - track.altitudeKm().min();
        return downTrackDeg.map(angleDeg -> radiusKm * Math.toRadians(angleDeg));
    }

    public int size() {
        return fraction.size();
    }

    /** The part on one side of the lowest altitude, about the same background. */
    public Perturbation on(Leg leg) {
        int lowest = leg.outward(track.altitudeKm())[0];
        int[] kept = leg == Leg.INBOUND ? fraction.indicesFrom(0, lowest) : fraction.indicesFrom(lowest, size());
        return new Perturbation(track.select(kept), distanceKm.select(kept), fraction.select(kept), noise.select(kept));
    }

    /** The mean of the noise's variance. */
    double noiseVariance() {
        return noise.times(noise).mean();
    }
}
