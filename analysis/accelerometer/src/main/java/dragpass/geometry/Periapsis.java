package dragpass.geometry;

import dragpass.mars.Place;
import dragpass.time.Epoch;

/** When and where a pass has its time 0, and the light there. */
public record Periapsis(Epoch epoch, Place place, double localTimeH, double zenithAngleDeg, double lsDeg) {

    public double altitudeKm() {
        return place.altitudeKm();
    }
}
