package dragpass.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dragpass.files.InputException;
import dragpass.numeric.Samples;
import dragpass.time.Epoch;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final Column UTC = Column.time("utc");
    private static final Column DENSITY = Column.number("density", Unit.KG_KM3).within(-5, 500);
    private static final Column LATITUDE = Column.number("latitude", Unit.DEG).within(-90, 90);
    private static final Column COUNTS = Column.number("ay", Unit.COUNTS);
    private static final String HEADER = "utc,density_kg_km3,latitude_deg\n";
    private static final String FIRST = "2001-12-25T07:12:09.400Z,1.125,-45\n";
    private static final String SECOND = "2001-12-26T19:00:00.000Z,0.002,90\n";
    private static final String CLEAN = HEADER + FIRST + SECOND;

    @TempDir
    Path folder;

    private Table read(String text, Charset charset) throws IOException {
        return Table.read(
                Files.write(folder.resolve("t.csv"), text.getBytes(charset)), List.of(UTC, DENSITY, LATITUDE, COUNTS));
    }

    private Table read(String text) throws IOException {
        return read(text, StandardCharsets.UTF_8);
    }

    private static void assertClean(Table read) {
        Table table = read.sortedBy(UTC);
        assertThat(table.times(UTC))
                .containsExactly(Epoch.parse("2001-12-25T07:12:09.4Z"), Epoch.parse("2001-12-26T19:00:00Z"));
        assertThat(table.numbers(DENSITY).toArray()).containsExactly(new double[] {1.125, 0.002}, within(1e-12));
        assertThat(table.numbers(LATITUDE).toArray()).containsExactly(new double[] {-45, 90}, within(1e-6));
    }

    static Stream<String> savedAnotherWay() {
        return Stream.of(
                CLEAN,
                CLEAN.strip(),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.replace("\n", "\n\n,,\n"),
                CLEAN.replace("\n", ",,\n"),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(",", "   "),
                CLEAN.replace(",", " , "),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', ' ').replace('T', ' '),
                CLEAN.replace(',', ' ').replaceAll("(?<=\\d)[-T:]", " "),
                CLEAN.replaceAll("[^,\n]+", "\"$0\""),
                CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace('.', ','),
                "Density, by \"utc and latitude\n2001-12-27\n\n" + CLEAN,
                "sep=,\n" + CLEAN,
                "# " + CLEAN + "# the end\n",
                HEADER + SECOND + FIRST,
                CLEAN + FIRST,
                HEADER + FIRST + HEADER + SECOND,
                CLEAN + ",3,4\n",
                " UTC ,Density (kg/km³),Latitude [°]\n" + FIRST + SECOND,
                "utc,density,latitude\n,kg km^-3,deg\n" + FIRST + SECOND,
                CLEAN.replace("1.125", "1125D-3").replace("-45", "−45").replace("90", "+90."),
                CLEAN.replace("kg_km3", "kg_m3").replace("1.125", "1.125e-9").replace("0.002", "2E-12"),
                CLEAN.replace("_deg", " (radians)")
                        .replace("-45", "-0.78539816")
                        .replace("90", "1.57079632"),
                HEADER.strip() + ",note\n" + FIRST.strip() + ",\"two\nlines, \"\"quoted\"\"\"\n" + SECOND);
    }

    @ParameterizedTest
    @MethodSource("savedAnotherWay")
    void readsAsTheCleanFile(String text) throws IOException {
        assertClean(read(text));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsAnyEncoding(String charset, boolean marked) throws IOException {
        assertClean(read(
                (marked ? "\uFEFF" : "") + CLEAN.replace("_kg_km3", " (kg/km³)").replace("_deg", " (°)"),
                Charset.forName(charset)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2001-359T07:12:09.4Z",
                "2001 359 07:12:09.4",
                "2001/12/25 7:12:09.40",
                "2001 DEC 25 07:12:09.4",
                "25-Dec-2001 07:12:09.4 UTC",
                "25.12.2001 07:12:09.4",
                "25/12/2001 07:12:09.4",
                "12/25/2001 7:12:09.4 AM",
                "2001-12-25T09:42:09.4+02:30",
                "2001-12-24T23:12:09.4-0800",
                "20011225T071209.4Z",
                "2001-359 // 07:12:09.4",
                "2001-359::07:12:09.4",
                "Tue Dec 25 07:12:09.4 2001",
                "Tue Dec 25 07:12:09.4 UTC 2001",
                "25DEC2001:07:12:09.4",
                "JD 2452268.8001088",
                "2452268.8001088",
                "MJD 52268.3001088"
            })
    void readsOtherSpellingsOfATime(String time) throws IOException {
        assertClean(read(CLEAN.replace("2001-12-25T07:12:09.400Z", time)));
    }

    @Test
    void aStrayByteSpoilsNoOtherLetter() throws IOException {
        Path file = Files.write(folder.resolve("mixed.txt"), new byte[] {(byte) 0xC3, (byte) 0xA9, (byte) 0xEB, '!'});
        List<String> notices = new ArrayList<>();
        assertThat(TextFile.read(file, 1, notices::add)).isEqualTo("éë!");
        assertThat(notices).singleElement().asString().contains("Windows-1252");
    }

    @Test
    void countsTheLeapSecond() throws IOException {
        Table table = read(
                "utc\n2016-12-31T23:59:59.5\n2016-12-31T23:59:60.5\n2017-01-01T00:00:00.5\n2017-01-01T00:00:60.000\n");
        assertThat(table.secondsAfter(Epoch.parse("2017-01-01T00:00:00Z"), UTC))
                .isEqualTo(Samples.of(-1.5, -0.5, 0.5, 60));
    }

    @Test
    void aDateNeedsNoSeconds() throws IOException {
        Column day = Column.date("date");
        Table table = Table.read(Files.writeString(folder.resolve("flux.csv"), "Date\n2015-02-12\n"), List.of(day));
        assertThat(table.time(0, day)).isEqualTo(Epoch.parse("2015-02-12T00:00:00Z"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "NaN",
                "#N/A",
                "null",
                "-999",
                "-9999.0",
                "-999.99",
                "-1e31",
                "9.96921e36",
                "*****",
                "Inf",
                "-inf",
                "#DIV/0!",
                "#WERT!",
                "UNK",
                "-1.#IND"
            })
    void readsGaps(String gap) throws IOException {
        assertThat(read(CLEAN.replace("1.125", gap)).numbers(DENSITY)).isEqualTo(Samples.of(Double.NaN, 0.002));
    }

    @Test
    void keepsNinesThatAreData() throws IOException {
        assertThat(read("ay_counts\n-990\n-999\n-1010\n").numbers(COUNTS)).isEqualTo(Samples.of(-990, -999, -1010));
        assertThat(read("ay_counts\n-90\n-999\n-101\n").numbers(COUNTS)).isEqualTo(Samples.of(-90, Double.NaN, -101));
    }

    @Test
    void readsThousandsWhereTheTableProvesThem() throws IOException {
        assertThat(read("ay_counts;x\n1.048,5;a\n2.000;b\n").numbers(COUNTS)).isEqualTo(Samples.of(1048.5, 2000));
        assertThat(read("ay_counts,x\n\"1,048.5\",a\n\"2,000\",b\n").numbers(COUNTS))
                .isEqualTo(Samples.of(1048.5, 2000));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.125|abc|line 2: density_kg_km3 \"abc\" is not a number",
                "2001-12-25T07:12:09.400Z|#####|line 2: utc \"#####\" is not a UTC time",
                "09.400Z|09.400 TDB|is not in UTC",
                "1.125|1125|line 2: density_kg_km3 \"1125\" is physically impossible",
                "1.125|\"1,125\"|line 2: density_kg_km3 \"1,125\" is ambiguous",
                "1.125|1,125|line 2: the row has 4 cells",
                "1.125,-45|1.125|line 2: the row has 2 cells",
                "1.125|\"1.125|line 2: a quotation mark",
                "2001-12-25T|05/12/2001T|day or the month could come first",
                "07:12:09.400Z|07:12|has lost its seconds",
                "2001-12-25T07:12:09.400Z|12:09.4|has lost its date",
                "2001-12-25T07:12:09.400Z|37250.30011|is a bare number",
                "09.400|60.400|no leap second",
                "12-25|02-30|not a date in the calendar",
                "25T07:12:09.400|26T19:00:00.000|line 3: utc \"2001-12-26T19:00:00.000Z\" is also on line 2",
                "density_kg_km3|density (slug/ft3)|line 1: the unit of",
                "density_kg_km3|density_kg_km3 (kg/m3)|contradicts",
                "density_kg_km3|densty|there is no column density_kg_km3; not recognised: \"densty\"",
                "latitude_deg|Density_kg_km3|columns 2 and 3 both give"
            })
    void namesTheCause(String from, String to, String message) {
        assertThatThrownBy(() -> read(CLEAN.replace(from, to)).sortedBy(UTC).numbers(DENSITY))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("t.csv")
                .hasMessageContaining(message);
    }

    @Test
    void saysWhenItAssumesAUnit() throws IOException {
        Table table = read(CLEAN.replace("_kg_km3", ""));
        assertClean(table);
        assertThat(table.notices()).containsExactly("\"density\" gives no unit, and was read as kg/km³");
    }

    @Test
    void refusesBeyondItsLimits() throws IOException {
        assertThatThrownBy(() -> read(CLEAN + "1,".repeat(60_000)))
                .hasMessageContaining("line 4: the line is longer than the limit");
        assertThatThrownBy(() -> read(HEADER + "1\n".repeat(2_000_001))).hasMessageContaining("limit of 2000000 rows");
        Path huge = folder.resolve("huge.csv");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(129L << 20);
        }
        assertThatThrownBy(() -> Table.read(huge, List.of(UTC))).hasMessageContaining("limit of 128 MB");
    }
}
