package dragpass.forces;

import dragpass.api.Internal;
import dragpass.files.InputException;
import dragpass.mars.Mars;
import dragpass.numeric.Angles;
import dragpass.table.TextFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.forces.gravity.potential.TideSystem;

/** Mars's field in fully normalised spherical harmonics (Lemoine's eq. 1). */
public final class GravityField {
    private static final int LIMIT_MEGABYTES = 128;
    private static final int HIGHEST_NEEDED = 120;

    /** GMM-3 (Genova et al. 2016) to degree 4, rounded: C and S by degree and order, times 1e6. */
    private static final double[][] LOW_C = {
        {1e6},
        {0, 0},
        {-875.0211, 0.0006, -84.6359},
        {-11.8960, 3.8043, -15.9480, 35.0542},
        {5.1294, 4.2162, -0.9525, 6.4569, 0.3097}
    };

    private static final double[][] LOW_S = {
        {0}, {0, 0}, {0, -0.0000, 48.9346}, {0, 25.1773, 8.3615, 25.5746}, {0, 3.7634, -8.9808, -0.1932, -12.8730}
    };

    private final double gmM3S2;
    private final double radiusM;
    private final double[][] c;
    private final double[][] s;

    private GravityField(double gmM3S2, double radiusM, int degree) {
        this.gmM3S2 = gmM3S2;
        this.radiusM = radiusM;
        c = IntStream.rangeClosed(0, degree).mapToObj(n -> new double[n + 1]).toArray(double[][]::new);
        s = Arrays.stream(c).map(double[]::clone).toArray(double[][]::new);
        c[0][0] = 1;
    }

    /** The built-in field, to this degree or to all four that it has. */
    public static GravityField builtIn(int degree) {
        GravityField field =
                new GravityField(Mars.GM_KM3_S2 * 1e9, Mars.J2_RADIUS_KM * 1e3, Math.min(degree, LOW_C.length - 1));
        for (int n = 2; n <= field.degree(); n++) {
            field.c[n] = Arrays.stream(LOW_C[n]).map(value -> value / 1e6).toArray();
            field.s[n] = Arrays.stream(LOW_S[n]).map(value -> value / 1e6).toArray();
        }
        return field;
    }

    /** A PDS SHADR table, with its header in km or in metres, to this degree or to as many as it has. */
    public static GravityField read(Path file, int degree) {
        return read(file, degree, note -> {});
    }

    /** The same, with a note if its longitudes had to be brought to today's prime meridian. */
    @Internal
    public static GravityField read(Path file, int degree, Consumer<String> notes) {
        List<String> lines = TextFile.read(file, LIMIT_MEGABYTES).lines().toList();
        int[] rows = IntStream.range(0, lines.size())
                .filter(k -> !lines.get(k).isBlank())
                .toArray();
        if (rows.length == 0) {
            throw new InputException(file, "is empty");
        }
        double[] header = numbers(file, lines, rows[0], 6);
        double unitM = header[0] < 1e5 ? 1000 : 1;
        double gmM3S2 = header[1] * Math.pow(unitM, 3);
        if (!(Math.abs(header[0] * unitM / 3.396e6 - 1) < 0.01
                && Math.abs(gmM3S2 / (Mars.GM_KM3_S2 * 1e9) - 1) < 1e-3
                && header[3] >= 2)) {
            throw new InputException(
                    file,
                    rows[0] + 1,
                    "the header must start with the radius, GM, sigma and degree of a field of Mars");
        }
        if (header[5] != 1) {
            throw new InputException(file, rows[0] + 1, "the coefficients must be fully normalised");
        }
        GravityField field = new GravityField(gmM3S2, header[0] * unitM, (int) Math.min(degree, header[3]));
        Set<List<Integer>> found = new HashSet<>();
        for (int k = 1; k < rows.length; k++) {
            double[] row = numbers(file, lines, rows[k], 4);
            int n = (int) row[0];
            int m = (int) row[1];
            if (m < 0 || m > n || (n >= 2 && Math.hypot(row[2], row[3]) > 0.01)) {
                throw new InputException(file, rows[k] + 1, "is not a degree, an order and two coefficients");
            }
            if (n >= 2 && n <= field.degree()) {
                field.c[n][m] = row[2];
                field.s[n][m] = row[3];
                found.add(List.of(n, m));
            }
        }
        if (found.size() < (field.degree() + 1) * (field.degree() + 2) / 2 - 3) {
            throw new InputException(
                    file, "lacks some coefficients up to degree " + field.degree() + "; it may have been cut short");
        }
        double[] reference = new StringTokenizer(lines.get(rows[0]), ", \t").countTokens() < 8
                ? new double[8]
                : numbers(file, lines, rows[0], 8);
        if (reference[7] != 0) {
            throw new InputException(file, rows[0] + 1, "the reference latitude must be 0, not " + reference[7]);
        }
        field.turn(reference[6]);
        field.turn(PrimeMeridian.of(file, reference[6], field, notes));
        return field;
    }

    /** Moves the whole field to the east. */
    private void turn(double angleDeg) {
        for (int n = 2; n < c.length && angleDeg != 0; n++) {
            for (int m = 1; m <= n; m++) {
                double cos = Angles.cosDeg(m * angleDeg);
                double sin = Angles.sinDeg(m * angleDeg);
                double turnedC = c[n][m] * cos - s[n][m] * sin;
                s[n][m] = c[n][m] * sin + s[n][m] * cos;
                c[n][m] = turnedC;
            }
        }
    }

    /** Of one harmonic, as C + iS. */
    Complex term(int degree, int order) {
        return new Complex(c[degree][order], s[degree][order]);
    }

    private static double[] numbers(Path file, List<String> lines, int index, int count) {
        StringTokenizer cells = new StringTokenizer(lines.get(index).replace('D', 'E'), ", \t");
        try {
            return DoubleStream.generate(() -> new BigDecimal(cells.nextToken()).doubleValue())
                    .limit(count)
                    .toArray();
        } catch (NumberFormatException | java.util.NoSuchElementException malformed) {
            throw new InputException(
                    file, index + 1, "is not a row of a PDS gravity table, which starts with " + count + " numbers");
        }
    }

    /** The degree whose terms have faded to 0.4% at this altitude. Below it, drag takes up the missing gravity. */
    public static int degreeNeededAt(double altitudeKm) {
        return (int) Math.min(
                HIGHEST_NEEDED, Math.ceil(Math.log(250) / Math.log1p(Math.max(1, altitudeKm) / Mars.J2_RADIUS_KM)));
    }

    public int degree() {
        return c.length - 1;
    }

    /** With another central term. The coefficients are relative to GM, so they are rescaled to keep the pull that was measured of them. */
    @Internal
    public GravityField withGm(double otherM3S2) {
        GravityField field = new GravityField(otherM3S2, radiusM, degree());
        for (int n = 2; n < c.length; n++) {
            field.c[n] =
                    Arrays.stream(c[n]).map(value -> value * gmM3S2 / otherM3S2).toArray();
            field.s[n] =
                    Arrays.stream(s[n]).map(value -> value * gmM3S2 / otherM3S2).toArray();
        }
        return field;
    }

    @Internal
    public double gmM3S2() {
        return gmM3S2;
    }

    double radiusM() {
        return radiusM;
    }

    NormalizedSphericalHarmonicsProvider provider() {
        return GravityFieldFactory.getNormalizedProvider(radiusM, gmM3S2, TideSystem.UNKNOWN, c, s);
    }
}
