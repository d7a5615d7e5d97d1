package dragpass.vortex;

import dragpass.api.Internal;
import dragpass.fit.Mapping;
import dragpass.numeric.Samples;
import dragpass.telemetry.Track;

/**
 * How rough the air is at each place along one track, in a form that can be averaged with other tracks.
 *
 * @param logPower ln of the squared {@link Ripples ripple} over 12 s, with the noise topped up to one level everywhere
 */
@Internal
public record Transect(Samples latitudeDeg, Samples altitudeKm, Samples logPower) {
    public static final Transect EMPTY = new Transect(Samples.of(), Samples.of(), Samples.of());

    /** Noisier bins are left out, and the rest raised to this, so that thin air does not pass for rough air. */
    private static final double NOISE = 0.08;

    public static Transect of(Mapping mapping) {
        Ripples ripples = Ripples.of(mapping);
        Samples timeS = ripples.timeS();
        int[] kept = timeS.indices(k -> k > 0
                && k + 1 < timeS.size()
                && timeS.get(k + 1) - timeS.get(k - 1) < 3 * Ripples.BIN_S
                && ripples.noise().get(k) <= NOISE);
        Track track = mapping.track();
        return new Transect(
                timeS.select(kept).map(atS -> track.timeS().interpolate(track.latitudeDeg(), atS)),
                timeS.select(kept).map(atS -> track.timeS().interpolate(track.altitudeKm(), atS)),
                Samples.generate(kept.length, j -> {
                    double power = 0;
                    for (int k = kept[j] - 1; k <= kept[j] + 1; k++) {
                        power += (Math.pow(ripples.deviation().get(k), 2)
                                        - Math.pow(ripples.noise().get(k), 2))
                                / 3;
                    }
                    return Math.log(Math.max(power, -NOISE * NOISE / 2) + NOISE * NOISE);
                }));
    }

    /** The RMS ripple, as a fraction, that has this {@code logPower}. */
    static double rms(double logPower) {
        return Math.sqrt(Math.max(0, Math.exp(logPower) - NOISE * NOISE));
    }

    public int size() {
        return logPower.size();
    }
}
