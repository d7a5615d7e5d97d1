package dragpass.mars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.fit.Fitter;
import dragpass.numeric.Angles;
import dragpass.reduction.Settings;
import dragpass.time.Epoch;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values from outside the project: Mars24's worked examples, the IERS leap seconds, and the Odyssey paper. */
class PublishedValuesTest {

    @ParameterizedTest
    @CsvSource({
        "2000-01-06T00:00:00Z, 0, 277.18758, 23.64840, 1.39358",
        "2004-01-03T13:46:31Z, 175.298, 327.32416, 0, 1.47767"
    })
    void seasonLocalTimeAndDistance(
            String utc, double longitudeDeg, double lsDeg, double localTimeH, double distanceAu) {
        Sun sun = Sun.at(Epoch.parse(utc));
        assertThat(sun.lsDeg()).isCloseTo(lsDeg, within(1e-4));
        assertThat(Angles.turn(localTimeH, sun.localTimeH(longitudeDeg), 24)).isCloseTo(0, within(3e-4));
        assertThat(sun.distanceAu()).isCloseTo(distanceAu, within(1e-5));
    }

    @Test
    void declination() {
        assertThat(Sun.at(Epoch.parse("2000-01-06T00:00:00Z")).declinationDeg()).isCloseTo(-25.22825, within(1e-4));
    }

    @Test
    void leapSecondsCount() {
        Epoch leap = Epoch.parse("2016-12-31T23:59:60.250Z");
        assertThat(leap).hasToString("2016-12-31T23:59:60.250Z");
        assertThat(Epoch.parse("2017-01-01T00:00:00Z").secondsAfter(Epoch.parse("2016-12-31T23:59:59Z")))
                .isEqualTo(2);
        assertThat(Epoch.parse("2000-01-01T11:58:55.816Z").ttDays()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"6.40, 114", "8.84, 157"})
    void temperaturesOfTheOdysseyPaper(double scaleHeightKm, double temperatureK) {
        assertThat(scaleHeightKm * Fitter.kelvinPerKm(new Place(140, 70, 0), Settings.DEFAULT.molecularMassDa()))
                .isCloseTo(temperatureK, withinPercentage(2));
    }

    @Test
    void thePoleAndTheNodeOfTheMarsEquatorFrame() {
        Rotation toEquator = Frame.EME2000.toMarsEquator(Epoch.ofTtSeconds(0));
        // The IAU pole at J2000, and the node 90° further on in right ascension.
        assertThat(toEquator
                        .applyTo(new Vector3D(0.446158727, -0.406237614, 0.797441779))
                        .distance(Vector3D.PLUS_K))
                .isLessThan(1e-6);
        assertThat(toEquator.applyTo(new Vector3D(Math.toRadians(47.68143), 0)).distance(Vector3D.PLUS_I))
                .isLessThan(1e-9);
    }

    @Test
    void theEllipsoid() {
        assertThat(Place.of(new Vector3D(0, 0, 3476.20), 0).altitudeKm()).isCloseTo(100, within(1e-4));
        Place place = Place.of(new Place(134.6, -44.98, 359.9).positionKm(700), 700);
        assertThat(List.of(place.altitudeKm() - 134.6, place.latitudeDeg() + 44.98, place.longitudeDeg() - 359.9))
                .allMatch(error -> Math.abs(error) < 1e-8);
    }
}
