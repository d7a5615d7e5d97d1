package dragpass.input;

import static dragpass.input.Archives.attached;
import static dragpass.input.Archives.columns;
import static dragpass.input.Archives.row;
import static dragpass.input.Archives.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dragpass.files.InputException;
import dragpass.label.LabelledTable;
import dragpass.table.Column;
import dragpass.table.Folder;
import dragpass.table.HeaderMap;
import dragpass.table.Unit;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.ProfilePass;
import dragpass.time.Epoch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every keyword that changes what a value means is applied, or the value is refused. */
class LabelKeywordsTest {

    private static final String START = "START_TIME = 2002-001T12:00:35Z\r\n";

    @TempDir
    Path folder;

    /** An Odyssey profile at 45° and 100°, whose density is 30 but for 77.5 at periapsis. */
    private Dataset profile(String keywords, String longitude, String densityKeywords) throws IOException {
        Fixtures files = new Fixtures(folder);
        files.write(
                "L2P007.TAB",
                attached(
                        keywords,
                        columns(
                                "TIME_FROM_PERIAPSIS:1:8:SECOND",
                                "LATITUDE:9:8:DEGREE",
                                longitude,
                                "LOCAL_SOLAR_TIME:25:8:HOUR",
                                "ALTITUDE:33:8:KM",
                                "DENSITY:41:8:KG/KM**3:" + densityKeywords),
                        rows(
                                -5,
                                5,
                                t -> row(
                                        "%8d%8.2f%8.2f%8.2f%8.2f%8.2f",
                                        t, 45.0, 100.0, 18.0, 101.0, t == 0 ? 77.5 : 30))));
        return files.open();
    }

    private Dataset profile(String keywords, String densityKeywords) throws IOException {
        return profile(keywords, "LONGITUDE:17:8:DEGREE", densityKeywords);
    }

    private static ProfilePass pass(Dataset data) {
        return (ProfilePass) data.passes().get(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "HIGH_INSTR_SATURATION = 77.5",
                "HIGH_REPR_SATURATION = 7.75E1",
                "VALID_MAXIMUM = 70 <KG/KM**3>",
                "VALID_RANGE = (0, 70)",
                "INVALID_CONSTANT = {-5, 77.5}",
                "INFINITY_CONSTANT = 77.50"
            })
    void aSpecialValueIsAGap(String keyword) throws IOException {
        assertThat(pass(profile(START, keyword))
                        .density()
                        .densityKgKm3()
                        .finite()
                        .toArray())
                .hasSize(10)
                .containsOnly(30);
    }

    @Test
    void saturationIsReportedAndAConstantOfTheWholeLabelHolds() throws IOException {
        assertThat(profile(START, "HIGH_INSTR_SATURATION = 77.5").notices())
                .anyMatch(notice -> notice.contains("saturated"));
        assertThat(pass(profile(START + "MISSING_CONSTANT = 77.5", ""))
                        .density()
                        .densityKgKm3()
                        .max())
                .isEqualTo(30);
        assertThat(pass(profile(START, "MAXIMUM = 50")).density().densityKgKm3().max())
                .isEqualTo(77.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"VALID_MAXIMUM = 70", "VALID_MAXIMUM = 7"})
    void aValidRangeIsOfTheWrittenValuesUnlessItAdmitsNone(String keyword) throws IOException {
        assertThat(pass(profile(START, "SCALING_FACTOR = 0.1;" + keyword))
                        .density()
                        .densityKgKm3()
                        .finite()
                        .toArray())
                .hasSize(10)
                .containsOnly(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POSITIVE_LONGITUDE_DIRECTION = WEST|LONGITUDE:17:8:DEGREE",
                "|LONGITUDE:17:8:DEGREE:POSITIVE_LONGITUDE_DIRECTION = \"WEST\"",
                "|WEST_LONGITUDE:17:8:DEGREE",
                "|LONGITUDE:17:8:DEGREES WEST",
                "POSITIVE_LONGITUDE_DIRECTION = WEST|WEST_LONGITUDE:17:8:DEGREE",
                "|LONGITUDE:17:8:DEGREE:DESCRIPTION = \"Measured positive to the west\"",
                "COORDINATE_SYSTEM_NAME = PLANETOGRAPHIC|LONGITUDE:17:8:DEGREE"
            })
    void westLongitudesAreTurnedEast(String way) throws IOException {
        String[] parts = way.split("\\|", -1);
        assertThat(pass(profile(START + parts[0], parts[1], ""))
                        .track()
                        .longitudeDeg()
                        .first())
                .isEqualTo(260);
    }

    @Test
    void aColumnThatSaysEastBeatsTheLabel() throws IOException {
        assertThat(pass(profile(START + "POSITIVE_LONGITUDE_DIRECTION = WEST", "EAST_LONGITUDE:17:8:DEGREE", ""))
                        .track()
                        .longitudeDeg()
                        .first())
                .isEqualTo(100);
    }

    /** To first order the two differ by f sin 2φ, scaled by R / (R + h). */
    @Test
    void planetocentricLatitudesAreMadeAreodetic() throws IOException {
        assertThat(pass(profile(START + "COORDINATE_SYSTEM_NAME = PLANETOCENTRIC", ""))
                        .track()
                        .latitudeDeg()
                        .first())
                .isCloseTo(45 + Math.toDegrees(0.005886) * 3386 / 3487, within(0.002));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SCALING_FACTOR = UNK|not a number",
                "BIT_MASK = 2#0111#|bits",
                "VALID_MAXIMUM = 1E-7 <KG/M**3>|valid range is in",
                "VALID_RANGE = (9, 1)|above its valid maximum"
            })
    void whatCannotBeAppliedIsRefused(String way) {
        String[] parts = way.split("\\|", -1);
        assertThatThrownBy(() -> profile(START, parts[0]))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("DENSITY")
                .hasMessageContaining(parts[1]);
    }

    @Test
    void anotherPlanetAndAContradictionAreRefused() {
        assertThatThrownBy(() -> profile(START + "TARGET_NAME = VENUS", "")).hasMessageContaining("only Mars");
        assertThatThrownBy(() -> profile(
                        START + "POSITIVE_LONGITUDE_DIRECTION = WEST",
                        "LONGITUDE:17:8:DEGREE:DESCRIPTION = \"East longitude\"",
                        ""))
                .hasMessageContaining("disagree");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"The \"calm\" part, where x = 2\"",
                "\"A 6\" boom\"",
                "\"It is called \"peak\"\r\nin the paper\"",
                "\"Ends in a \"quote\"\" /* so */",
                "'Tolson's value'"
            })
    void strayQuotesInProseLoseNoKeyword(String prose) throws IOException {
        assertThat(pass(profile(START, "DESCRIPTION = " + prose + ";SCALING_FACTOR = 0.5"))
                        .density()
                        .densityKgKm3()
                        .first())
                .isEqualTo(15);
    }

    @Test
    void aQuoteThatIsNeverClosedIsRefusedRatherThanSwallowingKeywords() {
        assertThatThrownBy(() -> profile(START, "DESCRIPTION = \"Open;SCALING_FACTOR = 0.5;FORMAT = \"F8.2\""))
                .hasMessageContaining("never closed");
    }

    @Test
    void aTimeThatStopsAtTheMinuteIsReportedOrMendedByNavigation() throws IOException {
        Dataset alone = profile("START_TIME = 2002-001T12:00Z", "");
        assertThat(pass(alone).periapsis()).isEqualTo(Epoch.parse("2002-01-01T12:00:05Z"));
        assertThat(alone.notices()).anyMatch(notice -> notice.contains("up to 60 s"));
        new Fixtures(folder).write("a.orb", Archives.ORBIT_TABLE);
        for (String start : List.of("2002-001T12:00Z", "2002-01-01T12", "2002-01-01")) {
            assertThat(pass(profile("START_TIME = " + start, "")).periapsis())
                    .isEqualTo(Epoch.parse("2002-01-01T12:00:41Z"));
        }
    }

    @Test
    void aPds4LabelOfSeveralFilesGivesTheRightTableWithItsConstants() throws IOException {
        String area = """
                <File_Area_Ancillary><File><file_name>%s</file_name></File><Table_Delimited><offset>0</offset><records>%d</records><Record_Delimited>
                <Field_Delimited><name>note</name><data_type>ASCII_String</data_type></Field_Delimited>
                <Field_Delimited><name>value</name><data_type>%s</data_type><Special_Constants>%s</Special_Constants></Field_Delimited>
                </Record_Delimited></Table_Delimited></File_Area_Ancillary>
                """;
        Fixtures files = new Fixtures(folder);
        files.write(
                "a.xml",
                "<Product>" + row(area, "b.tab", 99, "ASCII_Real", "")
                        + row(
                                area,
                                "a.tab",
                                4,
                                "ASCII_Numeric_Base16",
                                "<low_instrument_saturation>0F</low_instrument_saturation><valid_minimum>2</valid_minimum>")
                        + "</Product>");
        files.write("a.tab", "\"a b \",10\n\"c; d \",0F\n\"e \",1\n\"f \",FF\n");
        Column value = Column.number("value", Unit.NONE);
        assertThat(LabelledTable.open(folder.resolve("a.xml"), Folder.list(folder))
                        .read(List.of(value), new HeaderMap(List.of()))
                        .numbers(value)
                        .toArray())
                .containsExactly(16, Double.NaN, Double.NaN, 255);
    }
}
