package dragpass.field;

import dragpass.api.Internal;
import dragpass.mars.Place;
import dragpass.mars.Sun;
import dragpass.time.Epoch;
import java.time.LocalDate;

/**
 * A circle of latitude at one altitude and moment, seen at one local time.
 *
 * @param day UTC days from 1970-01-01
 * @param latitudeDeg NaN if the input has none
 * @param localTimeH matters only to a field whose data span the local times
 */
@Internal
public record Site(double day, double altitudeKm, double latitudeDeg, double localTimeH) {
    private static final long DAY_MS = 86_400_000;

    /** With the local true solar time of the place. */
    public static Site of(Epoch epoch, Place place) {
        return new Site(
                epoch.utcDays(),
                place.altitudeKm(),
                place.latitudeDeg(),
                Sun.at(epoch).localTimeH(place.longitudeDeg()));
    }

    /** The moment that is so many UTC days from 1970-01-01, to the millisecond. */
    public static Epoch epochOf(double day) {
        long milliseconds = Math.round(day * Epoch.DAY_S * 1000);
        return Epoch.ofUtc(
                LocalDate.ofEpochDay(Math.floorDiv(milliseconds, DAY_MS)),
                Math.floorMod(milliseconds, DAY_MS) * 1_000_000);
    }

    /** The season. */
    public double lsDeg() {
        return Sun.at(epochOf(day)).lsDeg();
    }

    public Site atAltitude(double otherKm) {
        return new Site(day, otherKm, latitudeDeg, localTimeH);
    }

    public Site atLatitude(double otherDeg) {
        return new Site(day, altitudeKm, otherDeg, localTimeH);
    }
}
