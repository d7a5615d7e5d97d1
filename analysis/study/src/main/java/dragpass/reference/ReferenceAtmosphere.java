package dragpass.reference;

import dragpass.atmosphere.TableAtmosphere;
import dragpass.fit.Mapping;
import dragpass.numeric.Range;
import dragpass.reduction.PassResult;
import dragpass.study.Outcome;
import java.nio.file.Path;

/** One vertical profile of density: a Mars-GRAM output file, or a plain table of altitude and density. */
public final class ReferenceAtmosphere {
    private final TableAtmosphere table;
    private final double offsetKm;

    private ReferenceAtmosphere(TableAtmosphere table, double offsetKm) {
        this.table = table;
        this.offsetKm = offsetKm;
    }

    /**
     * Reads a profile.
     *
     * @param offsetKm added to its altitudes
     */
    public static ReferenceAtmosphere read(Path file, double offsetKm) {
        return new ReferenceAtmosphere(TableAtmosphere.read(file), offsetKm);
    }

    public Range altitudesKm() {
        Range own = table.altitudesKm();
        return new Range(own.from() + offsetKm, own.to() + offsetKm);
    }

    /** Interpolated in ln density; NaN outside the table. */
    public double densityKgKm3(double atKm) {
        return altitudesKm().contains(atKm) ? table.densityKgKm3(atKm - offsetKm) : Double.NaN;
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
