package dragpass.atmosphere;

import dragpass.mars.Place;
import dragpass.time.Epoch;

/** A model of the air's density. Every model may be called from several threads at once. */
@FunctionalInterface
public interface Atmosphere {
    double densityKgKm3(Epoch epoch, Place place);

    /** The height over which density falls by a factor of e here. */
    default double localScaleHeightKm(Epoch epoch, Place place) {
        Place below = new Place(place.altitudeKm() - 0.5, place.latitudeDeg(), place.longitudeDeg());
        Place above = new Place(place.altitudeKm() + 0.5, place.latitudeDeg(), place.longitudeDeg());
        return 1 / Math.log(densityKgKm3(epoch, below) / densityKgKm3(epoch, above));
    }
}
