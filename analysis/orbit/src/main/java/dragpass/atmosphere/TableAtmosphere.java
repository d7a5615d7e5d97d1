package dragpass.atmosphere;

import dragpass.files.InputException;
import dragpass.mars.Place;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.table.Column;
import dragpass.table.Table;
import dragpass.table.Unit;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** Density against altitude alone: linear in its logarithm between rows, and beyond them at the end rows' scale height. */
public final class TableAtmosphere implements Atmosphere {
    private static final Column ALTITUDE = Column.number("altitude", Unit.KM)
            .or("alt", "height", "HgtELPS", "HgtMOLA", "hgt", "z", "h")
            .within(-20, 5000);
    private static final Column DENSITY =
            Column.number("density", Unit.KG_KM3).or("den", "dens", "rho").within(0, 1e9);

    private final double[] altitudesKm;
    private final double[] logDensities;

    private TableAtmosphere(Samples altitudesKm, Samples densitiesKgKm3) {
        this.altitudesKm = altitudesKm.toArray();
        this.logDensities = densitiesKgKm3.map(Math::log).toArray();
    }

    /** Reads a Mars-GRAM output file, or a plain table of altitude and density. */
    public static TableAtmosphere read(Path file) {
        Table unsorted = Table.read(
                file,
                Stream.concat(Stream.of(ALTITUDE, DENSITY), VerticalProfile.COLUMNS.stream())
                        .toList());
        unsorted.require(ALTITUDE, DENSITY);
        VerticalProfile.require(unsorted);
        if (!unsorted.givesUnit(DENSITY)) {
            // The usual units differ by 10⁹, which a fitted scale would silently absorb.
            throw new InputException(file, "the density column gives no unit; name it density_kg_km3 or density_kg_m3");
        }
        Samples altitudesKm = unsorted.numbers(ALTITUDE);
        Samples densities = unsorted.numbers(DENSITY);
        for (int row = 0; row < unsorted.size(); row++) {
            if (Double.isNaN(altitudesKm.get(row)) && densities.get(row) > 0) {
                throw unsorted.error(row, "the density has no altitude");
            }
        }
        Table table = unsorted.sortedBy(ALTITUDE);
        Samples density = table.numbers(DENSITY);
        int[] rows = density.indices(row -> density.get(row) > 0);
        if (rows.length < 2) {
            throw new InputException(file, "needs a density above zero at two altitudes or more");
        }
        for (int k = 1; k < rows.length; k++) {
            if (density.get(rows[k]) > density.get(rows[k - 1])) {
                throw table.error(
                        rows[k],
                        "the density is higher than at the altitude below, on line " + table.line(rows[k - 1])
                                + "; the file must hold one unperturbed vertical profile");
            }
        }
        int top = rows[rows.length - 1];
        if (density.get(top) == density.get(rows[rows.length - 2])) {
            throw table.error(top, "the density must fall between the two highest altitudes");
        }
        return new TableAtmosphere(table.numbers(ALTITUDE).select(rows), density.select(rows));
    }

    /** The altitudes that the table covers. */
    public Range altitudesKm() {
        return new Range(altitudesKm[0], altitudesKm[altitudesKm.length - 1]);
    }

    @Override
    public double densityKgKm3(Epoch epoch, Place place) {
        return densityKgKm3(place.altitudeKm());
    }

    public double densityKgKm3(double atKm) {
        int found = Arrays.binarySearch(altitudesKm, atKm);
        int below = Math.max(0, Math.min(altitudesKm.length - 2, found >= 0 ? found : -found - 2));
        double weight = (atKm - altitudesKm[below]) / (altitudesKm[below + 1] - altitudesKm[below]);
        return Math.exp(logDensities[below] + weight * (logDensities[below + 1] - logDensities[below]));
    }
}
