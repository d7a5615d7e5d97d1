package dragpass.input;

import static dragpass.input.Archives.attached;
import static dragpass.input.Archives.columns;
import static dragpass.input.Archives.row;
import static dragpass.input.Archives.rows;
import static org.assertj.core.api.Assertions.assertThat;

import dragpass.mars.Place;
import dragpass.telemetry.ProfilePass;
import dragpass.time.Epoch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The profiles of MGS and of Tolson's Odyssey volume, whose column names are not known. */
class Pds3ProfileTest {
    private static final String GEOMETRY =
            "TIME_FROM_PERIAPSIS:SECOND,LATITUDE:DEGREE,LONGITUDE:DEGREE,LOCAL_SOLAR_TIME:HOUR,SOLAR_ZENITH_ANGLE:DEGREE,ALTITUDE:KILOMETER,";

    @TempDir
    Path folder;

    /** Each value has nine bytes, and each name may be followed by a colon and its unit. */
    static String table(String start, String names, int reachS, IntFunction<double[]> values) {
        List<String> all = List.of(names.split(",", -1));
        return attached(
                "START_TIME = " + start,
                columns(IntStream.range(0, all.size())
                        .mapToObj(i -> (all.get(i).contains(":") ? all.get(i) : all.get(i) + ":KG/KM**3")
                                .replace(":", ":" + (9 * i + 1) + ":9:"))
                        .toArray(String[]::new)),
                rows(
                        -reachS,
                        reachS,
                        t -> Arrays.stream(values.apply(t))
                                .mapToObj(value -> row("%9.3f", value))
                                .collect(Collectors.joining())));
    }

    static String odyssey(String start, int reachS, IntFunction<double[]> values) {
        return table(start, GEOMETRY + "DENSITY,SIGMA", reachS, values);
    }

    private ProfilePass open(String name, String text) throws IOException {
        Fixtures files = new Fixtures(folder);
        files.write(name, text);
        return (ProfilePass) files.open().passes().get(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "6.7_SEC_DENSITY,6.7_SEC_SIGMA,40_SEC_DENSITY,40_SEC_SIGMA",
                "RHO67,SRHO67,RHO40,SRHO40",
                "DENSITY_SHORT,SIGMA_SHORT,DENSITY_LONG,SIGMA_LONG",
                "DENSITY_1,SIGMA_1,DENSITY_2,SIGMA_2",
                "A,B,C,D"
            })
    void readsBothMeansOfAnMgsProfile(String densities) throws IOException {
        ProfilePass pass = open("data/P0120.tab", table("1998-040T03:00:00.000", GEOMETRY + densities, 5, t ->
                new double[] {t, -1, -20, 11.5, 60, 121.5, t == 5 ? -1 : 4.25, 0.5, 4.125, 0.25}));
        assertThat(pass.number()).isEqualTo(120);
        assertThat(pass.periapsis()).isEqualTo(Epoch.parse("1998-02-09T03:00:05Z"));
        assertThat(pass.track().place(0)).isEqualTo(new Place(121.5, -1, 340));
        assertThat(pass.altitudeDatum()).contains("MGS");
        assertThat(pass.density().widthS()).isEqualTo(6.7);
        assertThat(pass.density().densityKgKm3().first()).isEqualTo(4.25);
        assertThat(pass.density().densityKgKm3().last()).isNaN();
        assertThat(pass.density().sigmaKgKm3().first()).isEqualTo(0.5);
        assertThat(pass.smoothed()).singleElement().satisfies(mean -> {
            assertThat(mean.widthS()).isEqualTo(40);
            assertThat(mean.densityKgKm3().first()).isEqualTo(4.125);
            assertThat(mean.sigmaKgKm3().first()).isEqualTo(0.25);
        });
    }

    @Test
    void warnsThatALostFirstTimeMovesPeriapsis() throws IOException {
        open("L2P120.TAB", odyssey("2001-350T10:00:00Z", 5, t ->
                new double[] {t == -5 ? Double.NaN : t, 80, 200, 18, 110, 101, 35, 1}));
        assertThat(new Fixtures(folder).open().notices()).anyMatch(notice -> notice.contains("periapsis is early"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"DENSITY,SIGMA", "RHO,RHO_UNCERTAINTY", "A,B"})
    void readsAnOdysseyProfileOfEightColumns(String densities) throws IOException {
        ProfilePass pass = open("P100_199/L2P120.TAB", table("2001-350T10:00:00.000Z", GEOMETRY + densities, 5, t ->
                new double[] {t, 80.5, 200, 18.25, 110, 101.5, t == 5 ? -1 : 35.5, 0.75}));
        assertThat(pass.number()).isEqualTo(120);
        assertThat(pass.periapsis()).isEqualTo(Epoch.parse("2001-12-16T10:00:05Z"));
        assertThat(pass.track().place(0)).isEqualTo(new Place(101.5, 80.5, 200));
        assertThat(pass.track().localTimeH().first()).isEqualTo(18.25);
        assertThat(pass.altitudeDatum()).contains("a = 3396 km, f = 0.005206");
        assertThat(pass.density().widthS()).isEqualTo(1);
        assertThat(pass.density().densityKgKm3().first()).isEqualTo(35.5);
        assertThat(pass.density().densityKgKm3().last()).isNaN();
        assertThat(pass.density().sigmaKgKm3().first()).isEqualTo(0.75);
        assertThat(pass.smoothed()).isEmpty();
    }
}
