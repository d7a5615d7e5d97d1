package dragpass.input;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Invented archive products, laid out as the archives describe theirs. */
record Archives(Fixtures files) {
    static final String ORBIT_TABLE = """
             No.     Event UTC PERI      SC Lon   SC Lat      Alt
            =====  ====================  =======  =======  ==========
                7  2002 JAN 01 12:00:41    10.00    45.00      103.50
                8  2002 JAN 02 12:00:38   350.00     0.00      104.00
                9  Unable to determine
            """;
    static final String OPTG = """
            $$ODY     ORBIT PROPAGATION AND TIMING GEOMETRY FILE V001
            $$EOH
            APOAP, MARS, 2002-001T06:00:00.000, 2452275.75, 64.184, 7, -000T06:01:44.000, 60.0
            PERIAP, MARS, 2002-001T12:01:44.684, 2452276.0012, 64.184, 7, +000T00:00:00.000, 60.0
              0.7000000D+04, 0.5000000D+00, 0.0, 93.0
            $$EOF
            """;

    static String row(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    static String rows(int from, int to, IntFunction<String> row) {
        return IntStream.rangeClosed(from, to)
                .mapToObj(i -> row.apply(i) + "\r\n")
                .collect(Collectors.joining());
    }

    /** Each column is name:start:bytes:unit, and then any further keywords. */
    static String columns(String... columns) {
        return Arrays.stream(columns)
                .map(column -> column.split(":", -1))
                .map(part -> row(
                        "OBJECT = COLUMN\r\n NAME = \"%s\"\r\n DATA_TYPE = %s\r\n START_BYTE = %s\r\n BYTES = %s\r\n UNIT = \"%s\"\r\n%sEND_OBJECT = COLUMN\r\n",
                        part[0],
                        part[3].equals("N/A") ? "TIME" : "ASCII_REAL",
                        part[1],
                        part[2],
                        part[3],
                        part.length > 4 ? part[4].replace(";", "\r\n") + "\r\n" : ""))
                .collect(Collectors.joining());
    }

    static String attached(String keywords, String columns, String rows) {
        String label =
                "PDS_VERSION_ID = PDS3\r\nRECORD_TYPE = STREAM /* lines */\r\n^TABLE = @\r\nNOTE = \"It runs to the\r\nEND\r\nof the pass\"\r\n"
                        + keywords + "\r\nOBJECT = TABLE\r\n ROWS = "
                        + rows.lines().count() + "\r\n" + columns + "END_OBJECT = TABLE\r\nEND\r\n";
        return label.replace("@", String.valueOf(label.lines().count() + 1)) + rows;
    }

    /** Its structure file starts every column but the first a byte early, as the archive's does. */
    Fixtures mroProfile(String data, String labels) throws IOException {
        files.write(
                labels + "PROFILE.FMT",
                columns(
                        "TIME_FROM_PERIAPSIS:1:7:SECONDS",
                        "AREODETIC LATITUDE:8:5:DEGREES",
                        "LONGITUDE:14:6:DEGREES",
                        "LOCAL_SOLAR_TIME:21:4:HOURS",
                        "SOLAR_ZENITH_ANGLE:26:5:DEGREES",
                        "1_SEC_ALTITUDE:32:6:KILOMETERS",
                        "1_SEC_AVG_DENSITY:39:7:KG/KM^3",
                        "1_SEC_SIGMA:47:6:KG/KM^3",
                        "39_SEC_ALTITUDE:54:6:KILOMETERS",
                        "39_SEC_AVG_DENSITY:61:7:KG/KM^3",
                        "39_SEC_SIGMA:69:6:KG/KM^3"));
        files.write(
                data + "L2P150.TAB",
                attached(
                        "START_TIME = 2006-193T05:42:59.000Z",
                        "^STRUCTURE = \"profile.fmt\"\r\n",
                        rows(
                                -5,
                                5,
                                t -> row(
                                        "%7.1f %5.1f %6.1f %4.1f %5.1f %6.2f %7.3f %6.3f %6.2f %7.3f %6.3f",
                                        t + 0.3,
                                        -85.9,
                                        164.5,
                                        1.1,
                                        118.6,
                                        t == 5 ? -1 : 100.71,
                                        t == 4 ? -1 : 39.863,
                                        0.031,
                                        100.85,
                                        39.928,
                                        0.557))));
        return files;
    }

    /** At periapsis the orbit moves along 3° west of +z, and the spacecraft's -y axis is turned onto +z. */
    Fixtures odysseyPass(String folder) throws IOException {
        String pass = "ORBIT_NUMBER = 7";
        IntFunction<String> utc = s -> row("2002-001T12:%02d:%02d.000Z", s / 60, s % 60);
        files.write(
                folder + "ACCEL.TAB",
                attached(
                        pass,
                        columns("UTC:1:22:N/A", "X_ACC:23:10:MM/S**2", "Y_ACC:33:10:MM/S**2", "Z_ACC:43:10:MM/S**2"),
                        rows(
                                0,
                                120,
                                s -> utc.apply(s)
                                        + row(
                                                "%10.4f%10.4f%10.4f",
                                                0.0,
                                                0.1
                                                        + 19.9 * Math.exp(-Math.pow((s - 60) / 26.0, 8))
                                                        + 0.005 * Math.sin(2.4 * s),
                                                0.0))));
        files.write(
                folder + "RATEQUAT.TAB",
                attached(
                        pass,
                        columns(
                                "UTC:1:22:N/A",
                                "RATE:24:29:RAD/SEC:ITEMS = 3;ITEM_BYTES = 9;ITEM_OFFSET = 10",
                                "QUATERNION:54:39:NONE:ITEMS = 4;ITEM_BYTES = 9;ITEM_OFFSET = 10"),
                        rows(
                                0,
                                61,
                                k -> utc.apply(2 * k)
                                        + row(
                                                ",%9.6f,%9.6f,%9.6f,%9.6f,%9.6f,%9.6f,%9.6f",
                                                1e-5 * k,
                                                0.0,
                                                0.0,
                                                k % 2 == 0 ? -0.707107 : 0.707107,
                                                0.0,
                                                0.0,
                                                k % 2 == 0 ? 0.707107 : -0.707107))));
        files.write(
                folder + "THRUSTER.TAB",
                attached(
                        pass,
                        columns("UTC:1:22:N/A", "RCS:23:20:SECONDS:ITEMS = 2"),
                        rows(0, 15, k -> utc.apply(8 * k) + row("%10.2f%10.2f", k > 2 ? 500.4 : 500, 70.0))));
        files.write(
                folder + "ORBELEM.TAB",
                attached(
                        pass,
                        columns(
                                "PERIAPSIS_TIME:1:22:N/A",
                                "SEMI_MAJOR_AXIS:23:8:KILOMETER",
                                "ECCENTRICITY:31:5:NONE",
                                "INCLINATION:36:5:DEGREE",
                                "ASCENDING_NODE:41:5:DEGREE",
                                "ARGUMENT_OF_PERIAPSIS:46:5:DEGREE",
                                "MASS:51:5:KILOGRAM"),
                        utc.apply(60) + "  7000.0  0.5   93   40    0  460\r\n"));
        return files;
    }
}
