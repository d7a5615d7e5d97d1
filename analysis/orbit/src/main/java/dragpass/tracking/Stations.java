package dragpass.tracking;

import dragpass.ephemeris.Tdb;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The antennas of the Deep Space Network (DSN handbook 810-005, module 301), and any that an arc adds. */
public final class Stations {
    private static final Pattern DSS = Pattern.compile("(?i)(?:DSS)?[-_ ]?(\\d{1,3})");
    private static final double YEAR_S = Tdb.CENTURY_S / 100;

    /** The number, and the place in ITRF93 at 2003.0, in metres. */
    private static final double[][] PLACES = {
        {14, -2353621.420, -4641341.472, 3677052.318},
        {15, -2353538.958, -4641649.429, 3676669.984},
        {24, -2354906.711, -4646840.095, 3669242.325},
        {25, -2355022.014, -4646953.204, 3669040.567},
        {26, -2354890.797, -4647166.328, 3668871.755},
        {34, -4461147.093, 2682439.239, -3674393.133},
        {35, -4461273.090, 2682568.925, -3674152.093},
        {36, -4461168.415, 2682814.657, -3674083.901},
        {43, -4460894.917, 2682361.507, -3674748.152},
        {45, -4460935.578, 2682765.661, -3674380.982},
        {54, 4849434.488, -360723.900, 4114618.835},
        {55, 4849525.256, -360606.093, 4114495.084},
        {63, 4849092.518, -360180.348, 4115109.251},
        {65, 4849339.634, -360427.664, 4114750.733}
    };

    /** Metres a year at Goldstone, Canberra and Madrid. */
    private static final List<Vector3D> DRIFTS = List.of(
            new Vector3D(-0.0180, 0.0065, -0.0038),
            new Vector3D(-0.0335, -0.0041, 0.0392),
            new Vector3D(-0.0100, 0.0242, 0.0156));

    /** DSS 65 was moved by some 60 m in 2005, and only its later place is known here. */
    private static final double DSS_65_MOVED_S = 5.2 * YEAR_S;

    private Stations() {}

    static String name(long number) {
        return "DSS-" + number;
    }

    static String name(String written) {
        Matcher number = DSS.matcher(written.strip());
        return number.matches()
                ? name(Integer.parseInt(number.group(1)))
                : written.strip().toUpperCase(Locale.ROOT);
    }

    /** Places fixed in the Earth at a date, by name. */
    public static Map<String, Vector3D> at(double ttS, Map<String, Vector3D> addedM) {
        Map<String, Vector3D> placesM = new HashMap<>();
        for (double[] row : PLACES) {
            int number = (int) row[0];
            if (number != 65 || ttS > DSS_65_MOVED_S) {
                placesM.put(
                        name(number),
                        new Vector3D(row[1], row[2], row[3]).add(ttS / YEAR_S - 3, DRIFTS.get((number - 10) / 20)));
            }
        }
        addedM.forEach((written, placeM) -> placesM.put(name(written), placeM));
        return placesM;
    }

    /** Whether both are of the Deep Space Network and at one site, whose weather they share. */
    static boolean ofOneComplex(String one, String other) {
        return complex(one) >= 0 && complex(one) == complex(other);
    }

    private static int complex(String name) {
        Matcher number = DSS.matcher(name);
        int value = number.matches() ? Integer.parseInt(number.group(1)) : 0;
        return value >= 10 && value < 70 ? (value - 10) / 20 : -1;
    }
}
