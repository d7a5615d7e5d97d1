package dragpass.telemetry;

import dragpass.mars.Place;
import dragpass.numeric.Samples;

/**
 * Where the spacecraft is at each sample.
 *
 * @param timeS seconds from periapsis, strictly ascending
 * @param longitudeDeg east, from 0 to 360
 * @param localTimeH local true solar time
 */
public record Track(
        Samples timeS,
        Samples altitudeKm,
        Samples latitudeDeg,
        Samples longitudeDeg,
        Samples localTimeH,
        Samples zenithAngleDeg) {

    public int size() {
        return timeS.size();
    }

    public Track select(int[] indices) {
        return new Track(
                timeS.select(indices),
                altitudeKm.select(indices),
                latitudeDeg.select(indices),
                longitudeDeg.select(indices),
                localTimeH.select(indices),
                zenithAngleDeg.select(indices));
    }

    public Place place(int index) {
        return new Place(altitudeKm.get(index), latitudeDeg.get(index), longitudeDeg.get(index));
    }
}
