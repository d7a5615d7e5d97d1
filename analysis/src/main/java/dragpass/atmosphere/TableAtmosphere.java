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
import java.util.List;

/** Density against altitude alone: linear in its logarithm between rows, and beyond them at the end rows' scale height. */
public final class TableAtmosphere implements Atmosphere {
    private static final Column ALTITUDE =
            Column.number("altitude", Unit.KM).or("alt", "height").within(-10, 20_000);
    private static final Column DENSITY = Column.number("density", Unit.KG_KM3).or("rho", "dens");

    private final double[] altitudesKm;
    private final double[] logDensities;

    private TableAtmosphere(Samples altitudesKm, Samples densitiesKgKm3) {
        this.altitudesKm = altitudesKm.toArray();
        this.logDensities = densitiesKgKm3.map(Math::log).toArray();
    }

    public static TableAtmosphere read(Path file) {
        Table table = Table.read(file, List.of(ALTITUDE, DENSITY)).sortedBy(ALTITUDE);
        if (table.has(DENSITY) && !table.givesUnit(DENSITY)) {
            throw new InputException(file, "the density column gives no unit; name it density_kg_km3 or density_kg_m3");
        }
        Samples densities = Samples.generate(table.size(), row -> table.number(row, DENSITY));
        for (int row = 0; row < table.size(); row++) {
            if (densities.get(row) <= 0) {
                throw table.error(row, "a model's density must be above zero");
            }
        }
        int last = table.size() - 1;
        if (last < 1) {
            throw new InputException(file, "needs densities at two altitudes or more");
        }
        if (densities.get(last) >= densities.get(last - 1)) {
            throw table.error(last, "density must fall between the two highest rows, since it is extended above them");
        }
        return new TableAtmosphere(table.numbers(ALTITUDE), densities);
    }

    /** The altitudes that the table covers. */
    public Range altitudesKm() {
        return new Range(altitudesKm[0], altitudesKm[altitudesKm.length - 1]);
    }

    @Override
    public double densityKgKm3(Epoch epoch, Place place) {
        int found = Arrays.binarySearch(altitudesKm, place.altitudeKm());
        int below = Math.max(0, Math.min(altitudesKm.length - 2, found >= 0 ? found : -found - 2));
        double weight = (place.altitudeKm() - altitudesKm[below]) / (altitudesKm[below + 1] - altitudesKm[below]);
        return Math.exp(logDensities[below] + weight * (logDensities[below + 1] - logDensities[below]));
    }
}
