package dragpass.input;

import static dragpass.input.Archives.attached;
import static dragpass.input.Archives.columns;
import static dragpass.input.Archives.row;
import static dragpass.input.Archives.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.archive.RawChoices;
import dragpass.comparison.ComparisonTables;
import dragpass.comparison.LevelComparison;
import dragpass.files.Progress;
import dragpass.mars.Frame;
import dragpass.session.Session;
import dragpass.spacecraft.AeroTable;
import dragpass.study.Subject;
import dragpass.study.Workbook;
import dragpass.table.HeaderMap;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.DensityPoint;
import dragpass.telemetry.ProfilePass;
import dragpass.telemetry.RawPass;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole volumes, invented after the archives' descriptions of theirs. */
class VolumeTest {

    private static final String START = "1998-314T05:00:00";
    private static final double[] LEVELS_KM = {115, 122.5, 122.5, 130, 130, 140, 140, 150, 150, 160, 160};

    @TempDir
    Path folder;

    private Fixtures files() {
        return new Fixtures(folder);
    }

    private Dataset open(Path input, HeaderMap.Entry... meanings) {
        return Inputs.open(
                input, new ImportChoices(List.of(meanings), RawChoices.INITIAL, List.of(), 0, false), Progress.NONE);
    }

    private static double airKgKm3(double altitudeKm) {
        return 40 * Math.exp((115 - altitudeKm) / 8);
    }

    /** Its outbound values are twice the air's, and its last row has none. */
    private static String altitudes() {
        return Pds3ProfileTest.table(
                START,
                "ALTITUDE:KM,LATITUDE:DEGREES,LONGITUDE:DEGREES,LOCAL SOLAR TIME:HOURS,LONGITUDE OF THE SUN:DEGREES,SOLAR ZENITH ANGLE:DEGREES,DENSITY,SIGMA DENSITY,SCALE HEIGHT:KM,SIGMA SCALE HEIGHT:KM",
                5,
                t -> new double[] {
                    LEVELS_KM[t + 5],
                    40,
                    10,
                    15,
                    50,
                    70,
                    t == 5 ? -1 : airKgKm3(LEVELS_KM[t + 5]) * (t > -5 && t % 2 != 0 ? 2 : 1),
                    0.01,
                    8,
                    0.5
                });
    }

    private void mgsProfile() throws IOException {
        Random random = new Random(1);
        files().write(
                        "data/profile/p07xx/p0700.tab",
                        Pds3ProfileTest.table(
                                START,
                                "TIME FROM PERIAPSIS:SECONDS,LATITUDE:DEGREES,LONGITUDE:DEGREES,LOCAL SOLAR TIME:HOURS,SOLAR ZENITH ANGLE:DEGREES,ALTITUDE:KM,7 SECOND DENSITY,SIGMA 7 SECOND DENSITY,40 SECOND DENSITY,SIGMA 40 SECOND DENSITY",
                                260,
                                t -> {
                                    double altitudeKm = 115 + 0.001 * t * t;
                                    return new double[] {
                                        t,
                                        40 + 0.07 * t,
                                        10,
                                        15,
                                        70,
                                        altitudeKm,
                                        airKgKm3(altitudeKm) + 0.002 * random.nextGaussian(),
                                        0.002,
                                        airKgKm3(altitudeKm),
                                        0.002
                                    };
                                }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"by its data set", "by its columns", "without a label"})
    void anAltitudeTableHidesNoProfileAndIsComparedWithOurLevels(String known) throws IOException {
        mgsProfile();
        String table = altitudes();
        files().write(
                        "data/a/p07xx/p0700.tab",
                        switch (known) {
                            case "by its data set" ->
                                table.replace("START_TIME", "DATA_SET_ID = \"MGS-M-ACCEL-5-ALTITUDE-V1.1\" START_TIME");
                            case "by its columns" -> table;
                            default -> table.substring(table.lastIndexOf("END\r\n") + 5);
                        });
        Dataset data = open(folder);
        assertThat(data.passes())
                .singleElement()
                .satisfies(pass -> assertThat(pass.timeS().size()).isEqualTo(521));
        Subject subject = new Subject(new Workbook(data), Session.of(folder));
        List<LevelComparison> rows = LevelComparison.of(subject);
        assertThat(rows).hasSize(10);
        assertThat(rows.subList(0, 3))
                .extracting(LevelComparison::where)
                .containsExactly("periapsis", "inbound", "outbound");
        rows.subList(0, 7)
                .forEach(row -> assertThat(row.densityRatio())
                        .isCloseTo(row.where().equals("outbound") ? 0.5 : 1, within(0.01)));
        assertThat(ComparisonTables.of(subject)).containsKey("level_comparison.csv");
    }

    @Test
    void altitudeTablesAloneOpenAsASeries() throws IOException {
        files().write("p0700.tab", altitudes());
        assertThat(open(folder).series()).singleElement().satisfies(point -> {
            assertThat(point.pass()).isEqualTo(700);
            assertThat(point.densityKgKm3().value()).isEqualTo(40);
        });
    }

    @Test
    void whateverIsSkippedIsNamed() throws IOException {
        mgsProfile();
        for (String name : List.of("index/index.tab", "data/wind/w01.tab", "data/wind/w02.tab", "document/sis.txt")) {
            files().write(name, "1 2 3\n");
        }
        assertThat(open(folder).notices())
                .filteredOn(notice -> notice.startsWith("Not read"))
                .singleElement()
                .asString()
                .contains("index/index.tab", "data/wind/w01.tab and 1 like it", "document/sis.txt")
                .doesNotContain("p0700");
    }

    private void calibration(String first, String second, String unit) throws IOException {
        new Archives(files()).odysseyPass("ACC/P00XX/P007/");
        files().write(
                        "CALIB/AERODYN.FMT",
                        columns(
                                "DENSITY:1:8:KG/KM**3",
                                first + ":9:8:" + unit,
                                second + ":17:8:" + unit,
                                "CX:25:8:NONE",
                                "CY:33:8:NONE"));
        double step = unit.equals("NONE") ? 0.5 : 30;
        files().write(
                        "CALIB/AERODYN.TAB",
                        attached(
                                "",
                                "^STRUCTURE = \"AERODYN.FMT\"\r\n",
                                rows(
                                        0,
                                        7,
                                        k -> row(
                                                "%8.2f%8.2f%8.2f%8.2f%8.2f",
                                                k < 4 ? 0.1 : 100,
                                                k % 4 < 2 ? -step : step,
                                                k % 2 == 0 ? -step : step,
                                                0.1,
                                                k < 4 ? -2.25 : -1.75))));
        files().write(
                        "CALIB/SC_DATA.TAB",
                        attached("", columns("REFERENCE_AREA:1:8:M**2", "MASS:9:8:KG"), "   17.03   760.0\r\n"));
    }

    private static AeroTable table(Dataset data) {
        return (AeroTable) ((RawPass) data.passes().get(0)).spacecraft().aerodynamics();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ACC/P00XX/P007"})
    void theVolumesOwnCoefficientsAndAreaAreUsed(String opened) throws IOException {
        calibration("U_X", "U_Z", "NONE");
        Dataset data = open(folder.resolve(opened));
        assertThat(table(data).coefficients().toArray())
                .containsExactly(2.25, 2.25, 2.25, 2.25, 1.75, 1.75, 1.75, 1.75);
        assertThat(((RawPass) data.passes().get(0)).spacecraft().referenceAreaM2())
                .isEqualTo(17.03);
        assertThat(data.passes().get(0).massKg()).isEqualTo(460);
        assertThat(data.files()).anyMatch(file -> file.endsWith("AERODYN.FMT"));
    }

    @Test
    void coefficientsThatCannotBeMatchedAreAskedFor() throws IOException {
        calibration("YAW", "PITCH", "DEGREES");
        Dataset data = open(folder);
        assertThat(table(data).approximation()).isPresent();
        assertThat(data.notices()).anyMatch(notice -> notice.matches(".*NOT used.*YAW.*--map.*"));
        assertThat(data.extras().tables()).anyMatch(preview -> preview.file().endsWith("AERODYN.TAB"));
        AeroTable mapped =
                table(open(folder, new HeaderMap.Entry("YAW", "ux_angle"), new HeaderMap.Entry("PITCH", "uz_angle")));
        assertThat(mapped.first().values().last()).isCloseTo(0.5, within(1e-12));
    }

    private void withers(String acceleration) throws IOException {
        files().write(
                        "DATA/RAW/ACCHIP007.TAB",
                        attached(
                                "",
                                columns("TIME_AFTER_PERI:1:8:SECOND", "FLAG:9:4:NONE", acceleration + ":13:10:MM/S**2"),
                                rows(-60, 60, s -> row("%8d%4d%10.3f", s, 1, Math.abs(s) < 20 ? 20.0 : 0.1))));
        files().write(
                        "DATA/ANC/ACCANC.TAB",
                        attached(
                                "",
                                columns(
                                        "ORBIT_NUMBER:1:3:NONE",
                                        "PERIAPSIS_TIME:4:20:N/A",
                                        "SEMI_MAJOR_AXIS:24:6:KM",
                                        "ECCENTRICITY:30:4:NONE",
                                        "INCLINATION:34:4:DEGREE",
                                        "NODE:38:4:DEGREE",
                                        "ARG_PERI:42:4:DEGREE",
                                        "MASS:46:4:KG"),
                                rows(6, 7, n -> row("%3d 2002-01-01T%02d:01:00  7000 0.5  93  40   0 460", n, n + 5))));
        files().write("DATA/PROF/ACCPROFP007.TAB", Pds3ProfileTest.odyssey("2002-001T12:00:45", 15, t ->
                new double[] {t, 0, 10, 18, 110, 103, 20, 0.1}));
    }

    @Test
    void withersRawTablesAreReadByTheirNames() throws IOException {
        withers("ACC_Y");
        RawPass pass = (RawPass)
                open(folder.resolve("DATA/RAW/ACCHIP007.TAB")).passes().get(0);
        assertThat(pass.periapsis().toString()).startsWith("2002-01-01T12:01:00");
        assertThat(pass.telemetry().accelerationMS2().y().get(60)).isCloseTo(0.02, within(1e-12));
    }

    @Test
    void withersProfilesServeUntilHisRawColumnsAreMatched() throws IOException {
        withers("PUSH");
        Dataset data = open(folder);
        assertThat(data.passes()).singleElement().isInstanceOf(ProfilePass.class);
        assertThat(data.notices()).anyMatch(notice -> notice.matches(".*raw tables were NOT used.*PUSH.*--map.*"));
        Dataset mapped = Inputs.open(
                folder,
                new ImportChoices(
                        List.of(new HeaderMap.Entry("PUSH", "ay")),
                        new RawChoices(null, null, null, null, null, Frame.MARS_EQUATOR, null, false, false),
                        List.of(),
                        0,
                        false),
                Progress.NONE);
        assertThat(mapped.passes()).singleElement().isInstanceOf(RawPass.class);
        assertThat(mapped.extras().profiles()).containsKey(7);
    }

    @Test
    void aSeriesIsReadThroughItsLabel() throws IOException {
        files().write(
                        "air.csv",
                        "utc,altitude_km,density_kg_km3,longitude\n2002-01-01T00:00:07,110,20,30\n2002-01-02T00:00:07,110,55,30\n");
        files().write(
                        "air.lbl",
                        "PDS_VERSION_ID = PDS3\n^TABLE = (\"air.csv\", 2)\nPOSITIVE_LONGITUDE_DIRECTION = WEST\nOBJECT = TABLE\nROWS = 2\n"
                                + columns(
                                        "UTC:1:19:N/A",
                                        "ALTITUDE:21:3:KM",
                                        "DENSITY:25:2:KG/KM**3:MISSING_CONSTANT = 55",
                                        "LONGITUDE:28:2:DEGREE")
                                + "END_OBJECT\nEND\n");
        for (Path input : List.of(folder, folder.resolve("air.lbl"))) {
            List<DensityPoint> series = open(input).series();
            assertThat(series).extracting(point -> point.densityKgKm3().value()).containsExactly(20.0, Double.NaN);
            assertThat(series.get(0).place().longitudeDeg()).isEqualTo(330);
        }
    }
}
