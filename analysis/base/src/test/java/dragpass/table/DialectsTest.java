package dragpass.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dragpass.files.InputException;
import dragpass.numeric.Samples;
import dragpass.time.Epoch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One table of three rows, as R, pandas, IDL, MATLAB and Fortran write it. */
class DialectsTest {
    private static final Column UTC = Column.date("utc").or("time", "date");
    private static final Column PASS = Column.text("pass");
    private static final Column ALTITUDE = Column.number("altitude", Unit.KM).within(20, 9000);
    private static final Column DENSITY = Column.number("density", Unit.KG_KM3).within(-5, 500);
    private static final Column SIGMA =
            Column.number("density_sigma", Unit.KG_KM3).sigmaOf(DENSITY);
    private static final Column LONGITUDE = Column.number("longitude", Unit.DEG).within(-360, 360);
    private static final Column HEIGHT = Column.number("scale_height", Unit.KM).ninesFrom(99);
    private static final List<Column> ALL = List.of(UTC, PASS, ALTITUDE, DENSITY, SIGMA, LONGITUDE, HEIGHT);
    private static final String METRES = "7 2002-01-05T06:30:10 101500 4.0e-8\n8 2002-01-05T18:00:20 99250 5.5e-8\n";

    @TempDir
    Path folder;

    private Table read(String text) throws IOException {
        return Table.read(Files.writeString(folder.resolve("t.txt"), text), ALL);
    }

    static Stream<String> dialects() {
        return Stream.of(
                "\"pass\" \"utc\" \"altitude_km\" \"density_kg_km3\"\n\"12\" 7 \"2002-01-05 06:30:10\" 101.5 40\n\"3\" 8 \"2002-01-05 18:00:20\" 99.25 55\n",
                "\"pass\",\"utc\",\"altitude_km\",\"density_kg_km3\"\n\"a\",7,2002-01-05 06:30:10,101.5,40\n\"b\",8,2002-01-05 18:00:20,99.25,55\n",
                "utc\taltitude_km\tdensity_kg_km3\n5\t2002-01-05 06:30:10\t101.5\t40\n2\t2002-01-05 18:00:20\t99.25\t55\n",
                ";utc;altitude_km;density_kg_km3\n0;2002-01-05 06:30:10;101,5;40\n1;2002-01-05 18:00:20;99,25;55\n",
                ",altitude_km,density_kg_km3\n2002-01-05 06:30:10,101.5,40\n2002-01-05 18:00:20,99.25,55\n",
                """
   pass                 utc  altitude_km  density_kg_km3
0     7 2002-01-05 06:30:10       101.50            40.0
1     8 2002-01-05 18:00:20        99.25            55.0

[2 rows x 4 columns]
""",
                """
                     altitude_km  density_kg_km3
utc
2002-01-05 06:30:10       101.50            40.0
2002-01-05 18:00:20        99.25            55.0
""",
                """
                     altitude_km  density_kg_km3
2002-01-05 06:30:10       101.50            40.0
2002-01-05 18:00:20        99.25            55.0
""",
                """
          mjd altitude_km density_kg_km3
4 52279.27095      101.50             40
2 52279.75023       99.25             55
""",
                """
; from IDL
; utc altitude_km density_kg_km3
Sat Jan  5 06:30:10 2002 101.5 40 ; a good pass
; and another
Sat Jan  5 18:00:20 2002 99.25 55
""",
                "% from MATLAB\n% utc,altitude_km,density_kg_km3\n05-Jan-2002 06:30:10,101.5,40\n  % again\n05-Jan-2002 18:00:20,99.25,55\n",
                "JD,altitude_km,density_kg_km3\n2452279.770949074,101.5,40\n2452280.250231481,99.25,55\n",
                "Time (MJD),altitude_km,density_kg_km3\n52279.2709491,101.5,40\n52279.7502315,99.25,55\n",
                "date,mjd,altitude_km,density_kg_km3\n2002-01-05,52279.2709491,101.5,40\n2002-01-05,52279.7502315,99.25,55\n",
                "YYYY MM DD hh mm ss altitude_km density_kg_km3\n2002 1 5 6 30 10 101.5 40\n2.002e+03 1.0e+00 5.0e+00 1.8e+01 0 2.0e+01 99.25 55\n",
                "yr mo dy hr mn sc altitude_km density_kg_km3\n2002 1 5 6 30 10 101.5 40\n2002 1 5 18 0 20 99.25 55\n",
                "year,month,day,ut_h,altitude_km,density_kg_km3\n2002,1,5,6.502777777778,101.5,40\n2002,1,5,18.005555555556,99.25,55\n",
                "year,doy,sod,altitude_km,density_kg_km3\n2002,5,23410,101.5,40\n2002,5,64820,99.25,55\n",
                "year,doy,altitude_km,density_kg_km3\n2002,5.27094907407,101.5,40\n2002,5.75023148148,99.25,55\n",
                "Year,Month,Day,Time,altitude_km,density_kg_km3\n2002,Jan,5,06:30:10,101.5,40\n2002,January,5,18:00:20,99.25,55\n",
                "date,hour,min,sec,altitude_km,density_kg_km3\n2002-01-05,6,30,10,101.5,40\n2002-01-05,18,0,20,99.25,55\n",
                "date time altitude_km density_kg_km3\n2002-01-05 06:30:10 101.5 40\n2002-01-05 18:00:20 99.25 55\n",
                "utc,time,altitude_km,density_kg_km3\n2002-01-05T00:00:00,06:30:10,101.5,40\n2002-01-05,18:00:20,99.25,55\n",
                "# pass utc altitude density\n# - UTC m kg/m^3\n" + METRES,
                "# pass utc altitude density\n# ----------\n# units: m kg m-3\n" + METRES,
                "pass utc altitude density\n  [m] [kg m^-3]\n" + METRES,
                "# - - m kg/m3\n# pass utc altitude density\n" + METRES,
                "# Altitudes in m; density: kg / m3\npass utc altitude density\n" + METRES,
                "pass,utc,altitude,density\n#,,m,kg/m3\n" + METRES.replace(' ', ','),
                "pass,utc,altitude,density\n% m kg/m3\n" + METRES.replace(' ', ','),
                "pass,utc,altitude,density\nUnits,yyyy-mm-dd hh:mm:ss,m,kg/m3\n" + METRES.replace(' ', ','));
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void givesTheSameValues(String text) throws IOException {
        Table table = read(text);
        assertThat(table.times(UTC))
                .containsExactly(Epoch.parse("2002-01-05T06:30:10Z"), Epoch.parse("2002-01-05T18:00:20Z"));
        assertThat(table.numbers(ALTITUDE).toArray()).containsExactly(new double[] {101.5, 99.25}, within(1e-9));
        assertThat(table.numbers(DENSITY).toArray()).containsExactly(new double[] {40, 55}, within(1e-9));
        assertThat(table.notices()).noneMatch(notice -> notice.contains("gives no unit"));
        assertThat(table.unknownHeaders()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void aMutatedTableGivesValuesOrAMessage(String text) throws IOException {
        List<String> scraps = List.of(
                "",
                " ",
                "\t",
                "\n",
                ",",
                ";",
                "#",
                "%",
                "\"",
                "[",
                "-",
                ".",
                ":",
                "/",
                "0",
                "60",
                "99999999999",
                "e999",
                "e-999999999",
                "NaN",
                "Inf",
                "JD",
                "Z",
                "+99");
        Random random = new Random(text.hashCode());
        for (int trial = 0; trial < 30; trial++) {
            StringBuilder mutated = new StringBuilder(text);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(mutated.length());
                mutated.replace(at, at + random.nextInt(4), scraps.get(random.nextInt(scraps.size())));
            }
            Throwable failure = catchThrowable(() -> {
                Table table = read(mutated.toString());
                table.require(UTC, DENSITY);
                assertThat(table.times(UTC)).hasSize(table.numbers(DENSITY).size());
            });
            if (failure != null) {
                assertThat(failure).as(mutated.toString()).isInstanceOf(InputException.class);
            }
        }
    }

    @Test
    void aBlankCellOfAFixedWidthRowIsAGapInItsOwnColumn() throws IOException {
        Table table = read("""
pass utc                  altitude_km  density_kg_km3  density_sigma_kg_km3
   1 2002 01 05 06 30 10       101.50            40.0                  0.10
   2 2002 01 05 07 30 11                         41.0                  0.20
   3 2002 01 05 08 30 12       103.50                                  0.30
   4 2002 01 05 09 30 13       104.50            43.0
     2002 01 05 10 30 14       105.50            44.0                  0.50
""");
        assertThat(table.numbers(ALTITUDE)).isEqualTo(Samples.of(101.5, Double.NaN, 103.5, 104.5, 105.5));
        assertThat(table.numbers(DENSITY)).isEqualTo(Samples.of(40, 41, Double.NaN, 43, 44));
        assertThat(table.numbers(SIGMA)).isEqualTo(Samples.of(0.1, 0.2, 0.3, Double.NaN, 0.5));
        assertThat(table.times(UTC)).allMatch(time -> time.toString().matches(".*:30:1[0-4].000Z"));
    }

    @Test
    void aColumnThatIsBlankInEveryRowIsFoundByTheHeader() throws IOException {
        Table table = read("""
utc                  altitude_km  density_sigma_kg_km3  density_kg_km3
2002 01 05 06 30 50       101.50                                  40.0
""");
        assertThat(table.numbers(ALTITUDE)).isEqualTo(Samples.of(101.5));
        assertThat(table.numbers(DENSITY)).isEqualTo(Samples.of(40));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2002 01 05 07 30 50 102.50 41.000",
                "2002 01 05 07 30 50 41.000 10.200",
                "2002-01-05 07:30:50 41.0 0.2"
            })
    void neverGuessesTheColumnsOfAShortRow(String row) {
        assertThatThrownBy(() ->
                        read("utc altitude_km density_kg_km3 density_sigma_kg_km3\n2002 01 05 06 30 10 101.50 40.000 10.100\n"
                                        + row)
                                .numbers(DENSITY))
                .hasMessageContainingAll("line 3", "write NaN in an empty cell");
    }

    @ParameterizedTest
    @CsvSource({
        "density_sigma (%),5",
        "density_sigma_%,5",
        "density_sigma_pct,5",
        "density_sigma,5%",
        "density_sigma [fraction],0.05",
        "density_sigma,2e-9"
    })
    void aSigmaIsAShareOfItsValueOrHasItsUnit(String header, String cell) throws IOException {
        assertThat(read("density_kg_m3," + header + "\n4e-8," + cell)
                        .numbers(SIGMA)
                        .first())
                .isCloseTo(2, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "Longitude (°W),-30",
        "west_longitude_deg,-30",
        "longitude_west,-30",
        "Longitude [degrees west],-30",
        "east_longitude,30",
        "Longitude (deg E),30"
    })
    void westIsAUnit(String header, double eastDeg) throws IOException {
        assertThat(read("pass," + header + "\n1,30\n").numbers(LONGITUDE).first())
                .isEqualTo(eastDeg);
    }

    @Test
    void ninesAreAFillUnlessOtherValuesComeNear() throws IOException {
        assertThat(read("scale_height_km\n8\n9999\n99.9\n999.99\n").numbers(HEIGHT))
                .isEqualTo(Samples.of(8, Double.NaN, Double.NaN, Double.NaN));
        assertThat(read("scale_height_km\n91\n99\n").numbers(HEIGHT)).isEqualTo(Samples.of(91, 99));
    }

    @Test
    void aMappedHeaderKeepsTheUnitThatEndsIt() throws IOException {
        Table table = Table.read(
                Files.writeString(folder.resolve("t.csv"), "pass,rho_kg_m3\n1,4e-8\n"),
                ALL,
                new HeaderMap(List.of(new HeaderMap.Entry("rho_kg_m3", "density"))));
        assertThat(table.numbers(DENSITY).first()).isCloseTo(40, within(1e-9));
        assertThat(table.notices()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "utc altitude scale_height density~m~2002-01-05 101 8 40|which column each of these units belongs to",
                "utc,altitude (%),density~2002-01-05,101,40|the unit of",
                "utc,altitude,density~#,furlong,kg/km3~2002-01-05,101,40|the unit of",
                "utc,altitude,density~#,km,kg/km3~2002-01-05,101,40~#,m,kg/km3~2002-01-06,101,40|with other units",
                "#utc,altitude,density~2002-01-05,101,40~#utc,density,altitude~2002-01-06,40,101|with other columns",
                "utc,altitude,density~52279.27,101,40|name the column mjd",
                "jd,altitude,density~52279.27,101,40|name the column mjd",
                "year,month,day,altitude~2002,2,30,101|the time \"2002 2 30\" is not a date"
            })
    void namesTheCauseAndTheWayOut(String text, String message) {
        assertThatThrownBy(() -> {
                    Table table = read(text.replace('~', '\n'));
                    table.times(UTC);
                    table.numbers(ALTITUDE);
                })
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
