package dragpass.aero;

import dragpass.api.Internal;
import dragpass.files.AtomicFile;
import dragpass.files.Progress;
import dragpass.numeric.Digits;
import dragpass.numeric.Samples;
import dragpass.spacecraft.AeroTable;
import dragpass.spacecraft.Spacecraft.Method;
import dragpass.table.CsvTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Makes a campaign's aero.csv from a shape. */
@Internal
public final class CoefficientTable {
    private static final Samples DENSITIES_KG_KM3 =
            Samples.of(Bridge.FREE_MOLECULAR_KG_KM3, 0.01, 0.1, 0.3, 1, 3, 10, 30, 100, 300);

    private CoefficientTable() {}

    /** What a new table gives along the ram axis, and how far to trust it. */
    public static String describe(AeroTable table, Directions directions, double areaM2) {
        DoubleUnaryOperator byDensity = table.along(directions.ramAxis().direction());
        return "Along " + directions.ramAxis().label() + ", on " + Digits.significant(areaM2, 4) + " m², the "
                + (directions.method() == Method.DRAG ? "drag" : "axial force") + " coefficient is "
                + Digits.fixed(byDensity.applyAsDouble(0), 3) + " in free molecular flow and "
                + Digits.fixed(byDensity.applyAsDouble(100), 3)
                + " at 100 kg/km³. The fall with density is an approximation.";
    }

    public static AeroTable of(WindTunnel tunnel, Flow flow, double areaM2, Directions directions, Progress progress) {
        List<Vector3D> winds = directions.winds();
        List<Vector3D> resistancesM2 = tunnel.resistancesM2(winds, flow, progress);
        Samples freeMolecular = Samples.generate(
                winds.size(), node -> directions.measured(resistancesM2.get(node), winds.get(node)) / areaM2);
        Samples kept = DENSITIES_KG_KM3.map(density -> 1 - Bridge.fall(density, tunnel.greatestOutlineM2()));
        return new AeroTable(
                DENSITIES_KG_KM3,
                directions.first(),
                directions.second(),
                Samples.generate(
                        kept.size() * winds.size(),
                        row -> Math.rint(1e6 * kept.get(row / winds.size()) * freeMolecular.get(row % winds.size()))
                                / 1e6));
    }

    public static void write(AeroTable table, Path file) {
        Samples first = table.first().values();
        Samples second = table.second().values();
        int rows = table.coefficients().size();
        AtomicFile.write(
                file,
                CsvTable.builder()
                        .numbers(
                                "density_kg_km3",
                                Samples.generate(
                                        rows, row -> table.densitiesKgKm3().get(row / second.size() / first.size())))
                        .numbers(
                                column(table.first()),
                                Samples.generate(rows, row -> first.get(row / second.size() % first.size())))
                        .numbers(column(table.second()), Samples.generate(rows, row -> second.get(row % second.size())))
                        .numbers("coefficient", table.coefficients())
                        .build()
                        .toBytes());
    }

    private static String column(AeroTable.Grid grid) {
        return grid.coordinate().name().toLowerCase(Locale.ROOT);
    }
}
