package dragpass.simulate;

import dragpass.numeric.Samples;
import dragpass.spacecraft.AeroTable;
import dragpass.spacecraft.AeroTable.Coordinate;
import dragpass.spacecraft.AeroTable.Grid;
import dragpass.spacecraft.RamAxis;
import dragpass.spacecraft.Spacecraft;
import dragpass.spacecraft.Spacecraft.Method;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A simulated spacecraft with the grid of its aerodynamic table. The papers print no table, so these are smooth shapes through the few values they give.
 */
record Vehicle(Spacecraft spacecraft, Table table) {
    static final Vehicle ODYSSEY = odyssey();
    static final Vehicle MAVEN = maven();

    record Node(double densityKgKm3, double first, double second, double coefficient) {}

    private interface Shape {
        double coefficient(double first, double second);
    }

    /** Its nodes are in the order that {@link AeroTable} wants. */
    record Table(Samples densitiesKgKm3, Grid first, Grid second, List<Node> nodes) {

        private static Table of(Samples densitiesKgKm3, Grid first, Grid second, Shape freeMolecular) {
            List<Node> nodes = new ArrayList<>();
            for (double density : densitiesKgKm3.toArray()) {
                // Transitional flow takes about 10% off at 60 kg/km³.
                double transition = 1 - 0.2 / (1 + Math.sqrt(60 / density));
                for (double a : first.values().toArray()) {
                    for (double b : second.values().toArray()) {
                        // Rounded here, so that the table that is flown is the table that is written.
                        nodes.add(new Node(
                                density, a, b, Math.rint(1e3 * transition * freeMolecular.coefficient(a, b)) / 1e3));
                    }
                }
            }
            return new Table(densitiesKgKm3, first, second, List.copyOf(nodes));
        }

        private AeroTable interpolated() {
            return new AeroTable(densitiesKgKm3, first, second, Samples.from(nodes, Node::coefficient));
        }
    }

    private static Vehicle odyssey() {
        Samples across = Samples.generate(9, i -> (i - 4) * 12 / 100.0);
        Table table = Table.of(
                Samples.of(0.001, 0.1, 1, 3, 10, 30, 60, 120),
                new Grid(Coordinate.UX, across),
                new Grid(Coordinate.UZ, across),
                (ux, uz) -> 2.1 * (1 - ux * ux - 0.9 * uz * uz + 0.03 * uz));
        return new Vehicle(
                new Spacecraft(
                        "Simulated Odyssey (approximate aerodynamic table)",
                        Method.AXIAL,
                        RamAxis.PLUS_Y,
                        11,
                        new Vector3D(0.164, -0.544, 1.137),
                        7.58e-5,
                        new Vector3D(0, 0.0012, 0.0035),
                        table.interpolated()),
                table);
    }

    private static Vehicle maven() {
        Table table = Table.of(
                Samples.of(0.001, 1, 4, 15),
                new Grid(Coordinate.AZIMUTH_DEG, Samples.generate(25, i -> 15.0 * i - 180)),
                new Grid(Coordinate.ELEVATION_DEG, Samples.generate(19, i -> 10.0 * i - 90)),
                (azimuthDeg, elevationDeg) -> {
                    Vector3D wind = new Vector3D(Math.toRadians(azimuthDeg), Math.toRadians(elevationDeg));
                    // The outline of an ellipsoid.
                    return new Vector3D(0.58 * wind.getX(), 0.9 * wind.getY(), 2.15 * wind.getZ()).getNorm();
                });
        return new Vehicle(
                new Spacecraft(
                        "Simulated MAVEN (approximate aerodynamic table)",
                        Method.DRAG,
                        RamAxis.MINUS_Z,
                        30,
                        new Vector3D(0.5, -0.3, 0.6),
                        Double.NaN,
                        null,
                        table.interpolated()),
                table);
    }

    /** Whether it reports counts stamped at the start of each second, rather than m/s² stamped at the centre. */
    boolean counts() {
        return !Double.isNaN(spacecraft.countMS());
    }

    /** The force is taken along the wind, so an axial coefficient is the drag coefficient times the wind's axial part. */
    double dragCoefficient(Vector3D wind, double densityKgKm3) {
        double tabulated = spacecraft.aerodynamics().along(wind).applyAsDouble(densityKgKm3);
        return spacecraft.method() == Method.AXIAL
                ? tabulated / wind.dotProduct(spacecraft.ramAxis().direction())
                : tabulated;
    }

    double dragMS2(Vector3D wind, double densityKgKm3, double airSpeedKmS, double massKg) {
        // kg/km³ times km²/s² is 0.001 Pa.
        double pressurePa = 0.5e-3 * densityKgKm3 * airSpeedKmS * airSpeedKmS;
        return pressurePa * dragCoefficient(wind, densityKgKm3) * spacecraft.referenceAreaM2() / massKg;
    }
}
