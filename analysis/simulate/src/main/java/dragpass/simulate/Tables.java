package dragpass.simulate;

import dragpass.mars.Place;
import dragpass.numeric.Samples;
import dragpass.simulate.Recording.Row;
import dragpass.simulate.Vehicle.Node;
import dragpass.table.CsvTable;
import dragpass.time.Epoch;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;

/** The CSV files of a simulated campaign, each number rounded to the digits that matter. */
final class Tables {
    private static final List<String> AXES = List.of("x", "y", "z");

    private Tables() {}

    static byte[] telemetry(List<Row> rows, Epoch periapsis, Vehicle vehicle) {
        double stampS = vehicle.counts() ? -0.5 : 0;
        Columns<Row> table = new Columns<>(rows)
                .text("utc", row -> periapsis.plusSeconds(row.timeS() + stampS).toString());
        for (int axis : new int[] {0, 1, 2}) {
            if (vehicle.counts()) {
                table.add(
                        "a" + AXES.get(axis) + "_counts",
                        2,
                        row -> row.accelerationMS2().toArray()[axis]
                                / vehicle.spacecraft().countMS());
            } else {
                table.add(
                        "a" + AXES.get(axis) + "_m_s2",
                        7,
                        row -> row.accelerationMS2().toArray()[axis]);
            }
        }
        for (int axis : new int[] {0, 1, 2}) {
            // The rates are differentiated, so their rounding must stay below the accelerometer's noise.
            table.add(
                    "w" + AXES.get(axis) + "_rad_s",
                    vehicle.counts() ? 6 : 7,
                    row -> row.rateRadS().toArray()[axis]);
        }
        List<Rotation> attitudes = withoutSignFlips(rows);
        table.csv
                .numbers("qw", rounded(attitudes, 5, Rotation::getQ0))
                .numbers("qx", rounded(attitudes, 5, Rotation::getQ1))
                .numbers("qy", rounded(attitudes, 5, Rotation::getQ2))
                .numbers("qz", rounded(attitudes, 5, Rotation::getQ3));
        if (vehicle.spacecraft().thrusterAccelMS2() != null) {
            table.add("thruster_on_s", 2, Row::thrusterOnS);
        }
        if (!Double.isNaN(rows.get(0).temperatureC())) {
            table.add("sensor_temperature_c", 2, Row::temperatureC);
        }
        return table.toBytes();
    }

    /** q and -q are one attitude, but a flight computer does not jump between them. */
    private static List<Rotation> withoutSignFlips(List<Row> rows) {
        List<Rotation> attitudes = new ArrayList<>();
        Rotation last = Rotation.IDENTITY;
        for (Row row : rows) {
            Rotation q = row.attitude();
            double dot = q.getQ0() * last.getQ0()
                    + q.getQ1() * last.getQ1()
                    + q.getQ2() * last.getQ2()
                    + q.getQ3() * last.getQ3();
            last = dot >= 0 ? q : new Rotation(-q.getQ0(), -q.getQ1(), -q.getQ2(), -q.getQ3(), false);
            attitudes.add(last);
        }
        return attitudes;
    }

    static byte[] aero(Vehicle.Table table) {
        return new Columns<>(table.nodes())
                .add("density_kg_km3", 3, Node::densityKgKm3)
                .add(table.first().coordinate().name().toLowerCase(Locale.ROOT), 2, Node::first)
                .add(table.second().coordinate().name().toLowerCase(Locale.ROOT), 2, Node::second)
                .add("coefficient", 3, Node::coefficient)
                .toBytes();
    }

    static byte[] orbits(List<SimulatedPass> passes) {
        return new Columns<>(passes)
                .add("pass", 0, SimulatedPass::number)
                .text("periapsis_utc", pass -> pass.periapsis().toString())
                .add("mass_kg", 2, SimulatedPass::massKg)
                .add("semi_major_axis_km", 3, pass -> pass.orbit().elements().semiMajorAxisKm())
                .add("eccentricity", 7, pass -> pass.orbit().elements().eccentricity())
                .add("inclination_deg", 3, pass -> pass.orbit().elements().inclinationDeg())
                .add("node_deg", 3, pass -> pass.orbit().elements().nodeDeg())
                .add(
                        "periapsis_argument_deg",
                        3,
                        pass -> pass.orbit().elements().periapsisArgumentDeg())
                .add("nav_delta_v_m_s", 5, pass -> pass.orbit().navDeltaVMS())
                .add("a_before_km", 4, pass -> pass.orbit().aBeforeKm())
                .add("a_after_km", 4, pass -> pass.orbit().aAfterKm())
                .toBytes();
    }

    static byte[] truth(List<SimulatedPass> passes) {
        return new Columns<>(passes)
                .add("pass", 0, SimulatedPass::number)
                .text("trap", pass -> pass.fault().label())
                .add("altitude_km", 4, pass -> pass.truth().periapsis().altitudeKm())
                .add("latitude_deg", 4, pass -> pass.truth().periapsis().latitudeDeg())
                .add("longitude_deg", 4, pass -> pass.truth().periapsis().longitudeDeg())
                .add("local_time_h", 4, pass -> pass.truth().localTimeH())
                .add("density_kg_km3", 5, pass -> pass.truth().densityKgKm3())
                .add("scale_height_km", 4, pass -> pass.truth().scaleHeightKm())
                .add("local_density_kg_km3", 5, pass -> pass.truth().localDensityKgKm3())
                .add("local_scale_height_km", 4, pass -> pass.truth().localScaleHeightKm())
                .add("delta_v_m_s", 6, pass -> pass.truth().deltaVMS())
                .add("bias_m_s2", 9, SimulatedPass::biasMS2)
                .add("bias_rate_m_s3", 12, SimulatedPass::biasRateMS3)
                .add("noise_m_s2", 9, SimulatedPass::noiseMS2)
                .add("vortex_edge_latitude_deg", 2, pass -> atEdge(pass, Place::latitudeDeg))
                .add("vortex_edge_altitude_km", 1, pass -> atEdge(pass, Place::altitudeKm))
                .toBytes();
    }

    static byte[] reference() {
        Samples altitudeKm = Samples.generate(81, k -> 90 + 2 * k);
        return CsvTable.builder()
                .numbers("altitude_km", altitudeKm)
                .numbers("density_kg_km3", altitudeKm.map(Climate::referenceKgKm3))
                .build()
                .toBytes();
    }

    private static double atEdge(SimulatedPass pass, ToDoubleFunction<Place> value) {
        Place edge = pass.truth().edge();
        return edge == null ? Double.NaN : value.applyAsDouble(edge);
    }

    private static <T> Samples rounded(List<T> rows, int decimals, ToDoubleFunction<T> value) {
        double scale = Math.pow(10, decimals);
        // Adding zero turns -0 into 0.
        return Samples.from(rows, row -> Math.rint(scale * value.applyAsDouble(row)) / scale + 0.0);
    }

    private static final class Columns<T> {
        private final CsvTable.Builder csv = CsvTable.builder();
        private final List<T> rows;

        Columns(List<T> rows) {
            this.rows = rows;
        }

        Columns<T> add(String name, int decimals, ToDoubleFunction<T> value) {
            csv.numbers(name, rounded(rows, decimals, value));
            return this;
        }

        Columns<T> text(String name, Function<T, String> value) {
            csv.text(name, rows.stream().map(value).toList());
            return this;
        }

        byte[] toBytes() {
            return csv.build().toBytes();
        }
    }
}
