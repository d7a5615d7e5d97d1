package dragpass.aero;

import dragpass.api.Internal;
import dragpass.numeric.Samples;
import dragpass.spacecraft.AeroTable;
import dragpass.spacecraft.AeroTable.Coordinate;
import dragpass.spacecraft.AeroTable.Grid;
import dragpass.spacecraft.RamAxis;
import dragpass.spacecraft.Spacecraft.Method;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The wind directions of a table, and which part of the force it holds. */
@Internal
public record Directions(Method method, RamAxis ramAxis, Grid first, Grid second) {
    /** The MAVEN paper's spacing. */
    private static final int STEP_DEG = 5;

    /** The whole sphere for the drag method; for the axial, 44° either way from the ram axis. */
    public static Directions of(Method method, RamAxis ramAxis) {
        if (method == Method.DRAG) {
            return new Directions(
                    method,
                    ramAxis,
                    new Grid(Coordinate.AZIMUTH_DEG, steps(180, STEP_DEG)),
                    new Grid(Coordinate.ELEVATION_DEG, steps(90, STEP_DEG)));
        }
        Samples components = steps(70, 5).map(hundredths -> hundredths / 100);
        List<Coordinate> across = Coordinate.across(ramAxis);
        return new Directions(
                method, ramAxis, new Grid(across.get(0), components), new Grid(across.get(1), components));
    }

    private static Samples steps(int reach, int step) {
        return Samples.generate(2 * reach / step + 1, k -> k * step - reach);
    }

    /** With the second coordinate running fastest, as in {@link AeroTable}. */
    List<Vector3D> winds() {
        int columns = second.values().size();
        return IntStream.range(0, first.values().size() * columns)
                .mapToObj(node -> first.coordinate()
                        .wind(
                                first.values().get(node / columns),
                                second.values().get(node % columns),
                                ramAxis))
                .toList();
    }

    /** The part of a reversed force that the method measures. */
    public double measured(Vector3D resistance, Vector3D wind) {
        return resistance.dotProduct(method == Method.DRAG ? wind : ramAxis.direction());
    }
}
