package dragpass.atmosphere;

import dragpass.mars.Place;
import dragpass.time.Epoch;

/** One scale height throughout, with the density given at one altitude. */
public record ExponentialAtmosphere(double densityKgKm3, double altitudeKm, double scaleHeightKm)
        implements Atmosphere {
    public ExponentialAtmosphere {
        if (!(densityKgKm3 > 0 && scaleHeightKm > 0 && Double.isFinite(densityKgKm3 + altitudeKm + scaleHeightKm))) {
            throw new IllegalArgumentException(
                    "an exponential atmosphere needs an altitude, and a density and a scale height above zero");
        }
    }

    @Override
    public double densityKgKm3(Epoch epoch, Place place) {
        return densityKgKm3 * Math.exp((altitudeKm - place.altitudeKm()) / scaleHeightKm);
    }
}
