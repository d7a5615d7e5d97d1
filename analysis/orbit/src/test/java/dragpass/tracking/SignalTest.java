package dragpass.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.arcfile.Term;
import dragpass.ephemeris.EarthOrientation;
import dragpass.ephemeris.Planets;
import dragpass.ephemeris.Tdb;
import dragpass.ephemeris.ThirdBody;
import dragpass.files.InputException;
import dragpass.time.Epoch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What delays a signal beyond its geometry, against closed forms. */
class SignalTest {
    private static final double TT_S = Tdb.ttS(Epoch.parse("2010-01-01T01:00:00Z"));
    private static final Weather.Zenith STANDARD = new Weather.Zenith(2, 0.08);

    @TempDir
    Path folder;

    private Weather weather(String row) throws IOException {
        Weather weather = new Weather();
        weather.read(Files.writeString(
                folder.resolve("weather.csv"),
                "utc,station,pressure_hpa,temperature_c,humidity_percent\n2010-01-01T01:00:00Z," + row + "\n"));
        return weather;
    }

    /** Saastamoinen's delays are 2.277 mm for each hPa, and 0.1 m for the 10.2 hPa of vapour in this air. */
    @Test
    void theWeatherOfAComplexGivesItsZenithDelaysAndFadesAwayFromTheReadings() throws IOException {
        Weather weather = weather("DSS 14,900,15,60");

        assertThat(weather.zenith("DSS-26", TT_S, STANDARD).dryM()).isCloseTo(900 * 0.002277, withinPercentage(0.5));
        assertThat(weather.zenith("DSS-26", TT_S, STANDARD).wetM()).isCloseTo(0.102, withinPercentage(10));
        assertThat(weather.zenith("DSS-43", TT_S, STANDARD)).isEqualTo(STANDARD);
        assertThat(weather.zenith("DSS-14", TT_S + Epoch.DAY_S, STANDARD)).isEqualTo(STANDARD);
        assertThatThrownBy(() -> weather("DSS 14,90000,15,60")).isInstanceOf(InputException.class);
    }

    private static double tripM(Term... terms) {
        return Planets.LIGHT_M_S
                * new Radio(
                                Planets.MEAN,
                                EarthOrientation.STEADY,
                                Stations.at(TT_S, Map.of()),
                                Math.floor(TT_S),
                                Set.of(terms))
                        .trip(new Link("DSS-14", "DSS-14", 0, 0, 0), TT_S, 0, (originS, afterS) -> Vector3D.ZERO)
                        .lengthS();
    }

    /** Far from a body, the delay is 2GM/c² times the length of the path over its distance. */
    @Test
    void jupiterAndSaturnDelayTheSignalByTheirPotential() {
        Vector3D middleM = Planets.MEAN
                .fromMarsM(Planets.Body.EARTH, TT_S)
                .scalarMultiply(0.5)
                .subtract(Planets.MEAN.fromMarsM(Planets.Body.SUN, TT_S));
        double expectedM = tripM()
                * (2.820 / middleM.distance(ThirdBody.JUPITER.fromPrimaryM(TT_S))
                        + 0.844 / middleM.distance(ThirdBody.SATURN.fromPrimaryM(TT_S)));

        assertThat(tripM(Term.PLANET_DELAY) - tripM()).isCloseTo(expectedM, withinPercentage(2));
    }
}
