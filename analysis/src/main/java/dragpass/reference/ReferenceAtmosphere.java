package dragpass.reference;

import dragpass.files.InputException;
import dragpass.fit.Mapping;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.reduction.PassResult;
import dragpass.study.Outcome;
import dragpass.table.Column;
import dragpass.table.Table;
import dragpass.table.Unit;
import java.nio.file.Path;
import java.util.List;

/** One vertical profile of density: a Mars-GRAM output file, or a plain table of altitude and density. */
public final class ReferenceAtmosphere {
    private static final Column ALTITUDE = Column.number("altitude", Unit.KM)
            .or("alt", "height", "HgtELPS", "HgtMOLA", "hgt", "z", "h")
            .within(-20, 5000);
    private static final Column DENSITY =
            Column.number("density", Unit.KG_KM3).or("den", "dens", "rho").within(0, 1e9);

    private final Samples altitudeKm;
    private final Samples lnDensity;

    private ReferenceAtmosphere(Samples altitudeKm, Samples lnDensity) {
        this.altitudeKm = altitudeKm;
        this.lnDensity = lnDensity;
    }

    /**
     * Reads a profile.
     *
     * @param offsetKm added to its altitudes
     */
    public static ReferenceAtmosphere read(Path file, double offsetKm) {
        Table unsorted = Table.read(file, List.of(ALTITUDE, DENSITY));
        unsorted.require(ALTITUDE, DENSITY);
        if (!unsorted.givesUnit(DENSITY)) {
            // The usual units differ by 10⁹, which the multiplier would silently absorb.
            throw new InputException(file, "the density column gives no unit; name it density_kg_km3 or density_kg_m3");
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
        return new ReferenceAtmosphere(
                table.numbers(ALTITUDE).select(rows).map(altitude -> altitude + offsetKm),
                density.select(rows).map(Math::log));
    }

    public Range altitudesKm() {
        return new Range(altitudeKm.first(), altitudeKm.last());
    }

    /** Interpolated in ln density; NaN outside the table. */
    public double densityKgKm3(double atKm) {
        return Math.exp(altitudeKm.interpolate(lnDensity, atKm));
    }

    /**
     * The factor that gives this atmosphere the pass's ΔV: the ratio of the areas under density against time (Odyssey
     * paper, Fig. 11), over the same samples. For a row of a series, the ratio of the densities. NaN if there is none.
     */
    public double multiplier(Outcome outcome) {
        double atPeriapsis = densityKgKm3(outcome.point().place().altitudeKm());
        PassResult result = outcome.result();
        double measured = outcome.point().densityKgKm3().value();
        double modelled = atPeriapsis;
        if (result != null && Double.isFinite(measured + atPeriapsis)) {
            Mapping mapping = result.mapping();
            measured = 0;
            modelled = 0;
            for (int i = 0; i < mapping.track().size(); i++) {
                double sample = mapping.unsmoothedKgKm3().get(i);
                double model = densityKgKm3(mapping.track().altitudeKm().get(i));
                if (Double.isFinite(sample + model)) {
                    measured += sample;
                    modelled += model;
                }
            }
        }
        return measured > 0 ? measured / modelled : Double.NaN;
    }
}
