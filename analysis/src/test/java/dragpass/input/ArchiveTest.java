package dragpass.input;

import static dragpass.input.Archives.attached;
import static dragpass.input.Archives.columns;
import static dragpass.input.Archives.row;
import static dragpass.input.Archives.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dragpass.archive.RawChoices;
import dragpass.archive.UnansweredException;
import dragpass.comparison.PeriapsisComparison;
import dragpass.files.Progress;
import dragpass.mars.Frame;
import dragpass.mars.Place;
import dragpass.spacecraft.RamAxis;
import dragpass.table.HeaderMap;
import dragpass.table.UnknownHeadersException;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.DensityPoint;
import dragpass.telemetry.NavigationEvent;
import dragpass.telemetry.ProfilePass;
import dragpass.telemetry.RawPass;
import dragpass.telemetry.Telemetry;
import dragpass.testkit.NeedsReferenceData;
import dragpass.testkit.ReferenceData;
import dragpass.time.Epoch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
    @TempDir
    Path folder;

    private Fixtures files() {
        return new Fixtures(folder);
    }

    private Dataset open(RawChoices raw, HeaderMap.Entry... meanings) {
        return Inputs.open(folder, new ImportChoices(List.of(meanings), raw, List.of(), 0, false), Progress.NONE);
    }

    private static RawChoices vehicle(double massKg, double areaM2) {
        return new RawChoices(massKg, areaM2, null, null, null, null, null, false, true);
    }

    @Test
    void readsAnMroProfileThroughItsMisplacedStructureFile() throws IOException {
        Dataset data = new Archives(files())
                .mroProfile("data/profile_data/P100_199/", "label/")
                .open();
        ProfilePass pass = (ProfilePass) data.passes().get(0);
        assertThat(data.name()).isEqualTo("MRO archive");
        assertThat(pass.periapsis()).isEqualTo(Epoch.parse("2006-07-12T05:43:03.7Z"));
        assertThat(pass.track().latitudeDeg().first()).isEqualTo(-85.9);
        assertThat(pass.density().densityKgKm3().toArray()).hasSize(10).startsWith(39.863);
        assertThat(pass.density().densityKgKm3().last()).isNaN();
        assertThat(pass.smoothed().get(0).widthS()).isEqualTo(39);
        assertThat(pass.smoothed().get(0).sigmaKgKm3().first()).isEqualTo(0.557);
        assertThat(data.notices()).anyMatch(notice -> notice.contains("byte positions"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void readsFieldsThatTouchAndCorrectsTheUnitOfDensity(int late) throws IOException {
        List<String> names = List.of(
                "TIME_AFTER_PERI:SECOND",
                "ALTITUDE:KILOMETER",
                "LATITUDE:DEGREES NORTH",
                "LONGITUDE:DEGREES EAST",
                "RHO7:KILOGRAM PER CUBIC METER",
                "SRHO7:KILOGRAM PER CUBIC METER");
        files().write(
                        "ACCPROFP100.LBL",
                        "PDS_VERSION_ID = PDS3\n^TABLE = (\"ACCPROFP100.TAB\", 1)\nSTART_TIME = 2001-12-12T15:11:59.702\nOBJECT = TABLE\nROWS = 12\n"
                                + columns(IntStream.range(0, 6)
                                        .mapToObj(i -> names.get(i).replace(":", ":" + (7 * i + 1 + late) + ":7:"))
                                        .toArray(String[]::new))
                                + "END_OBJECT\nEND\n");
        files().write(
                        "accprofp100.tab",
                        rows(
                                -5,
                                5,
                                t -> row(
                                        "%7.2f%7.3f%7.3f%7.3f%7.3f%7.3f",
                                        (double) t, 100.125, -76.5, 200.25, t == -5 ? 0 : 60.5, 1.25)));
        Dataset data = files().open();
        ProfilePass pass = (ProfilePass) data.passes().get(0);
        assertThat(pass.track().place(0)).isEqualTo(new Place(100.125, -76.5, 200.25));
        assertThat(pass.density().densityKgKm3().first()).isNaN();
        assertThat(pass.density().densityKgKm3().last()).isEqualTo(60.5);
        assertThat(pass.density().sigmaKgKm3().last()).isEqualTo(1.25);
        assertThat(pass.density().widthS()).isEqualTo(7);
        assertThat(pass.altitudeDatum()).isEqualTo("the areoid");
        assertThat(data.notices())
                .anyMatch(notice -> notice.contains("read as kg/km³"))
                .anyMatch(notice -> notice.contains("counts 12 rows"));
    }

    @Test
    void readsADelimitedPds4TableBelowItsHeader() throws IOException {
        String fields = Stream.of(
                        "Time from Periapsis:s", "Altitude:m", "Latitude:deg", "Longitude:deg", "Density:kg/m**3")
                .map(
                        field -> "<Field_Delimited><name>" + field.replace(":", "</name><unit>")
                                + "</unit><Special_Constants><missing_constant>-7</missing_constant></Special_Constants></Field_Delimited>")
                .collect(Collectors.joining());
        files().write(
                        "orbit-p00042.xml",
                        "<P><start_date_time>2015-02-12T02:00:00Z</start_date_time><File_Area_Observational><file_name>ROWS.CSV</file_name><Header><offset>0</offset></Header><Table_Delimited><offset>11</offset><records>11</records><Record_Delimited>"
                                + fields + "</Record_Delimited></Table_Delimited></File_Area_Observational></P>");
        files().write(
                        "rows.csv",
                        "1,2,3,4,5\r\n" + rows(-5, 5, t -> t + ",135000,40,10," + (t == 5 ? "-7.0" : "\"2D-9\"")));
        ProfilePass pass = (ProfilePass) Inputs.open(folder.resolve("orbit-p00042.xml"), Progress.NONE)
                .passes()
                .get(0);
        assertThat(pass.track().altitudeKm().first()).isEqualTo(135);
        assertThat(pass.density().densityKgKm3().first()).isCloseTo(2, within(1e-9));
        assertThat(pass.density().densityKgKm3().last()).isNaN();
    }

    @Test
    void settlesTheConventionsOfARawPassAndJoinsItsTimeGrids() throws IOException {
        Dataset data = new Archives(files()).odysseyPass("DATA/P007/").open();
        RawPass pass = (RawPass) data.passes().get(0);
        Telemetry telemetry = pass.telemetry();
        assertThat(pass.spacecraft().ramAxis()).isEqualTo(RamAxis.MINUS_Y);
        assertThat(pass.massKg()).isEqualTo(460);
        assertThat(pass.timeS().first()).isEqualTo(-59.5);
        assertThat(telemetry.accelerationMS2().y().get(60)).isCloseTo(0.0199975, within(1e-12));
        assertThat(Objects.requireNonNull(telemetry.ratesRadS()).x().get(60)).isCloseTo(30.25e-5, within(1e-10));
        assertThat(Objects.requireNonNull(telemetry.attitude())
                        .toBody(60, Vector3D.PLUS_K)
                        .getY())
                .isCloseTo(-1, within(1e-7));
        assertThat(pass.timeS().indices(telemetry::firesAt)).containsExactly(16, 17, 18, 19, 20, 21, 22, 23);
        assertThat(Objects.requireNonNull(telemetry.thrusterOnS()).finite().sum())
                .isCloseTo(0.4, within(1e-7));
        assertThat(String.join("\n", data.notices()))
                .contains("scalar-last, body-to-inertial, in mars-equator", "approximation", "drag positive");
    }

    @Test
    void saysSoWhereNoConventionFitsAndLetsTheAnalystOverrule() throws IOException {
        Fixtures files =
                new Archives(files()).odysseyPass("P007/").edit("P007/ORBELEM.TAB", "   40    0", "    0   55");
        assertThatThrownBy(files::open)
                .isInstanceOf(UnansweredException.class)
                .hasMessageContaining("no reading of the quaternions");
        assertThat(open(new RawChoices(
                                null,
                                null,
                                RawChoices.Order.SCALAR_LAST,
                                RawChoices.Direction.BODY_TO_INERTIAL,
                                Frame.MARS_EQUATOR,
                                null,
                                null,
                                false,
                                false))
                        .notices())
                .anyMatch(notice -> notice.contains("does NOT fit"));
    }

    @Test
    void asksForUnknownElementsAndTakesAMappingOrAnOrbitsFile() throws IOException {
        Fixtures files =
                new Archives(files()).odysseyPass("P007/").edit("P007/ORBELEM.TAB", "ASCENDING_NODE", "BIG_OMEGA");
        assertThatThrownBy(files::open)
                .isInstanceOf(UnknownHeadersException.class)
                .hasMessageContaining("BIG_OMEGA");
        assertThat(((RawPass) open(RawChoices.INITIAL, new HeaderMap.Entry("big omega", "node"))
                                .passes()
                                .get(0))
                        .orbit()
                        .elements()
                        .nodeDeg())
                .isEqualTo(40);
        files.write(
                "orbits.csv",
                "pass,periapsis_utc,semi_major_axis_km,eccentricity,inclination_deg,node_deg,periapsis_argument_deg\n7,2002-01-01T12:01:00Z,7000,0.5,93,41,0\n");
        assertThatThrownBy(files::open).isInstanceOf(UnansweredException.class).hasMessageContaining("mass");
        assertThat(((RawPass) open(vehicle(450, 11)).passes().get(0))
                        .orbit()
                        .elements()
                        .nodeDeg())
                .isEqualTo(41);
    }

    @Test
    void spreadsMgsCountsOverTheirSecond() throws IOException {
        files().write(
                        "P0040/counts.tab",
                        attached(
                                "",
                                columns("UTC:1:22:N/A", "COUNTS:23:40:COUNTS:ITEMS = 10"),
                                rows(
                                        0,
                                        120,
                                        s -> row("1997-320T12:%02d:%02d.000Z", s / 60, s % 60)
                                                + (Math.abs(s - 60) < 20
                                                        ? "   5".repeat(9) + "   6"
                                                        : "   0".repeat(10)))));
        files().write(
                        "orbits.csv",
                        "pass,periapsis_utc,semi_major_axis_km,eccentricity,inclination_deg,node_deg,periapsis_argument_deg\n40,1997-11-16T12:01:00Z,7000,0.5,93,41,0\n");
        assertThatThrownBy(files()::open).hasMessageContaining("MGS's mass or reference area");
        RawPass pass = (RawPass) open(vehicle(760, 17)).passes().get(0);
        assertThat(pass.spacecraft().ramAxis()).isEqualTo(RamAxis.MINUS_Z);
        assertThat(pass.timeS().get(609)).isCloseTo(0.95, within(1e-9));
        assertThat(pass.telemetry().accelerationMS2().z().get(609)).isCloseTo(6 * 0.332e-3 / 0.1, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {" %s", ",%s,"})
    void readsMrosSingleAxis(String values) throws IOException {
        new Archives(files())
                .odysseyPass("P007/")
                .edit("P007/ORBELEM.TAB", "2002", "2006")
                .edit("P007/RATEQUAT.TAB", "2002", "2006");
        files().write(
                        "P007/ACCEL.TAB",
                        rows(
                                0,
                                120,
                                s -> row(
                                        "2006-001T12:%02d:%02d.000Z" + values,
                                        s / 60,
                                        s % 60,
                                        Math.abs(s - 60) < 20 ? "-0.02" : "0")));
        RawPass pass = (RawPass) open(vehicle(1400, 37)).passes().get(0);
        assertThat(pass.spacecraft().name()).isEqualTo("MRO");
        assertThat(pass.telemetry().accelerationMS2().y().get(60)).isEqualTo(-0.02);
    }

    @Test
    void comparesWithNavigationTables() throws IOException {
        files().campaign().write("nav.optg", Archives.OPTG);
        assertThat(PeriapsisComparison.of(files().open()))
                .singleElement()
                .satisfies(row -> assertThat(row.navigationTimeS()).isCloseTo(-0.5, within(1e-9)));
        files().write("nav.orb", Archives.ORBIT_TABLE);
        assertThat(PeriapsisComparison.of(files().open()))
                .extracting(PeriapsisComparison::navigationTimeS)
                .containsExactly(-1.0, 2.0);
    }

    @NeedsReferenceData
    @Test
    void realOrbit718AgreesWithNaifsTable() {
        Path table = ReferenceData.path("data/orbit-tables/maven_orb_rec.orb");
        Dataset data = Inputs.open(
                ReferenceData.path("data/maven-acc"),
                new ImportChoices(List.of(), RawChoices.INITIAL, List.of(table), 0, false),
                Progress.NONE);
        PeriapsisComparison row = PeriapsisComparison.of(data).get(0);
        assertThat(row.navigationTimeS()).isZero();
        assertThat(row.navigationAltitudeKm()).isCloseTo(134.607 - 134.61, within(1e-9));
        assertThat(NavigationEvent.near(
                                data.extras().navigation(), data.passes().get(0).periapsis())
                        .orElseThrow()
                        .place()
                        .latitudeDeg())
                .isCloseTo(
                        ((ProfilePass) data.passes().get(0))
                                .track()
                                .latitudeDeg()
                                .get(300),
                        within(0.02));
        assertThat(Inputs.open(table, Progress.NONE).series()).hasSize(1187);
    }

    @NeedsReferenceData
    @Test
    void parsesARealPds3LabelOfABinaryTable() {
        Path label = ReferenceData.path("data/tracking/mromagr2017_096_0820xmmmv1.lbl.txt");
        assertThatThrownBy(() -> Inputs.open(label, Progress.NONE)).hasMessageContaining("binary table");
    }

    @Test
    void mapsASeriesWithUnknownHeaders() throws IOException {
        files().write("air.csv", "My notes\nWann;Höhe;Dichte\n2002-01-01 00:00:07;110000;2,5E-8\n");
        assertThatThrownBy(files()::open)
                .isInstanceOfSatisfying(
                        UnknownHeadersException.class,
                        unknown -> assertThat(unknown.preview().headers()).containsExactly("Wann", "Höhe", "Dichte"));
        DensityPoint point = open(
                        RawChoices.INITIAL,
                        new HeaderMap.Entry("Wann", "utc"),
                        new HeaderMap.Entry("Höhe", "altitude_m"),
                        new HeaderMap.Entry("Dichte", "density_kg_m3"))
                .series()
                .get(0);
        assertThat(point.place().altitudeKm()).isEqualTo(110);
        assertThat(point.densityKgKm3().value()).isCloseTo(25, within(1e-9));
    }
}
