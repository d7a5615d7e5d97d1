package dragpass.aeroplots;

import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Layer.Stroke;
import dragpass.figure.Plot;
import dragpass.figure.Shading;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.plots.Axes;
import dragpass.plots.Curves;
import dragpass.reduction.Reduction;
import dragpass.spacecraft.AeroTable;
import dragpass.spacecraft.AeroTable.Coordinate;
import dragpass.spacecraft.Aerodynamics;
import dragpass.spacecraft.RamAxis;
import dragpass.spacecraft.Spacecraft;
import dragpass.study.Subject;
import dragpass.telemetry.Leg;
import dragpass.telemetry.RawPass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The aerodynamic table with one pass's path on it (Odyssey paper, Fig. 4; MAVEN paper, Figs. 5 and 6). */
final class TablePlots {
    /** The MAVEN paper's Fig. 5 spans this much of each component. */
    private static final double LEAST_REACH = 0.2;

    private static final int NODES = 73;
    private static final int MOST_BANDS = 14;

    private final Reduction reduction;
    private final Spacecraft spacecraft;
    private final Aerodynamics aerodynamics;
    private final Vectors wind;
    private final int periapsis;
    /** The density of the flow, where it stands clear of the noise. */
    private final Samples flowKgKm3;

    TablePlots(Subject subject) {
        reduction = subject.reduction();
        aerodynamics = reduction
                .reducer()
                .aerodynamics()
                .orElseThrow(
                        () -> new InputException("This profile starts at density: its coefficients are not archived."));
        spacecraft = ((RawPass) reduction.pass()).spacecraft();
        wind = Objects.requireNonNull(reduction.geometry().wind());
        Samples timeS = reduction.track().timeS();
        periapsis = Arrays.stream(timeS.indices(i -> !wind.get(i).isNaN()))
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(timeS.get(i))))
                .orElseThrow(() -> new InputException("The wind's direction is unknown throughout this pass."));
        Samples densityKgKm3 = reduction.shorter().densityKgKm3();
        Samples sigmaKgKm3 = reduction.shorter().sigmaKgKm3();
        flowKgKm3 = densityKgKm3.where(i -> densityKgKm3.get(i) > 4 * sigmaKgKm3.get(i));
    }

    /** Round the body axis that leads at periapsis, at the pass's greatest density. */
    Figure byWind() {
        AeroTable table = table();
        RamAxis axis = table.first().coordinate() == Coordinate.AZIMUTH_DEG
                ? Arrays.stream(RamAxis.values())
                        .max(Comparator.comparingDouble(each -> each.direction().dotProduct(wind.get(periapsis))))
                        .orElseThrow()
                : spacecraft.ramAxis();
        List<Coordinate> across = Coordinate.across(axis);
        List<Samples> path = across.stream()
                .map(coordinate -> along(coordinate::of).where(i -> wind.get(i).dotProduct(axis.direction()) > 0))
                .toList();
        double furthest = path.stream()
                .flatMapToDouble(Samples::finite)
                .map(Math::abs)
                .max()
                .orElse(0);
        double reach = Math.min(1, Math.max(LEAST_REACH, 1.4 * furthest));
        double densityKgKm3 = flowKgKm3.finite().max().orElse(0);
        return map(
                "coefficient over wind direction",
                "Wind along " + axis.label() + ", at "
                        + (densityKgKm3 > 0 ? Digits.significant(densityKgKm3, 2) + " kg/km³" : "the lowest density"),
                new View(across, axis, new Range(-reach, reach), new Range(-reach, reach), path),
                densityKgKm3);
    }

    /** Every direction that the table holds, in its own coordinates. */
    Figure whole() {
        AeroTable table = table();
        List<AeroTable.Grid> grids = List.of(table.first(), table.second());
        List<Range> ranges = grids.stream()
                .map(grid -> new Range(grid.values().first(), grid.values().last()))
                .toList();
        if (ranges.stream().anyMatch(range -> range.length() == 0)) {
            throw new InputException("The table has only one value of a wind coordinate.");
        }
        Samples first = along(table.first()::locate);
        return map(
                "the whole table",
                "At the table's lowest density",
                new View(
                        grids.stream().map(AeroTable.Grid::coordinate).toList(),
                        spacecraft.ramAxis(),
                        ranges.get(0),
                        ranges.get(1),
                        // No line is drawn across the plot where the azimuth wraps round.
                        List.of(
                                first.where(i -> i == 0 || !(Math.abs(first.get(i) - first.get(i - 1)) > 90)),
                                along(table.second()::locate))),
                0);
    }

    private record View(List<Coordinate> coordinates, RamAxis side, Range x, Range y, List<Samples> path) {}

    private Figure map(String what, String note, View view, double densityKgKm3) {
        List<Layer> layers = new ArrayList<>(List.of(contours(view, densityKgKm3)));
        Samples x = view.path().get(0);
        Samples y = view.path().get(1);
        layers.add(new Curves(reduction.pass()).line("This pass", Ink.REJECTED, Stroke.NORMAL, x, y));
        layers.add(new Layer.Points(
                "Periapsis", Ink.DATA, Layer.Symbol.RING, Samples.of(x.get(periapsis)), Samples.of(y.get(periapsis))));
        return new Plot(
                caption(what, List.of(note)),
                axis(view.coordinates().get(0)).over(view.x()),
                axis(view.coordinates().get(1)).over(view.y()),
                layers);
    }

    private Layer contours(View view, double densityKgKm3) {
        Samples x = Samples.generate(NODES, k -> view.x().from() + view.x().length() * k / (NODES - 1));
        Samples y = Samples.generate(NODES, k -> view.y().from() + view.y().length() * k / (NODES - 1));
        Samples values = Samples.generate(NODES * NODES, node -> {
            Vector3D direction = view.coordinates().get(0).wind(x.get(node % NODES), y.get(node / NODES), view.side());
            return direction.isNaN() || !aerodynamics.covers(direction)
                    ? Double.NaN
                    : aerodynamics.along(direction).applyAsDouble(densityKgKm3);
        });
        if (values.finite().findAny().isEmpty()) {
            throw new InputException("The table holds no direction near this pass's wind.");
        }
        double span = Math.max(0.01, values.max() - values.min());
        double step = DoubleStream.of(0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5)
                .filter(candidate -> candidate * MOST_BANDS >= span)
                .findFirst()
                .orElse(10);
        double lowest = Math.floor(values.min() / step);
        Samples levels =
                Samples.generate((int) (Math.floor(values.max() / step) - lowest) + 2, k -> (lowest + k) * step);
        return new Layer.Shaded(
                new Shading(
                        x,
                        y,
                        values,
                        Samples.constant(values.size(), Double.NaN),
                        Samples.constant(values.size(), 1),
                        levels),
                coefficientAxis().over(new Range(levels.first(), levels.last())),
                false);
    }

    private Axis coefficientAxis() {
        return Axis.linear(
                spacecraft.method() == Spacecraft.Method.AXIAL ? "Force coefficient" : "Drag coefficient", "");
    }

    Figure byDensity() {
        double mostKgKm3 = flowKgKm3.finite().max().orElse(1);
        Range decades = new Range(
                Math.log10(Math.min(1e-3, mostKgKm3 / 100)),
                Math.log10(Math.max(
                        2 * mostKgKm3,
                        aerodynamics instanceof AeroTable table
                                ? table.densitiesKgKm3().last()
                                : 0)));
        Samples densitiesKgKm3 = Samples.generate(201, k -> Math.pow(10, decades.from() + decades.length() * k / 200));
        DoubleUnaryOperator onAxis = aerodynamics.along(spacecraft.ramAxis().direction());
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Line(
                "Along " + spacecraft.ramAxis().label(),
                Ink.DATA,
                Stroke.NORMAL,
                densitiesKgKm3,
                densitiesKgKm3.map(onAxis))));
        Curves curves = new Curves(reduction.pass());
        Samples timeS = reduction.track().timeS();
        for (Leg leg : Leg.values()) {
            layers.add(curves.line(
                    Axes.name(leg),
                    Axes.ink(leg),
                    Stroke.NORMAL,
                    flowKgKm3.where(i -> (timeS.get(i) <= 0) == (leg == Leg.INBOUND)),
                    reduction.coefficient()));
        }
        return new Plot(caption("coefficient against density", List.of()), Axes.LOG_DENSITY, coefficientAxis(), layers);
    }

    private AeroTable table() {
        if (aerodynamics instanceof AeroTable table) {
            return table;
        }
        throw new InputException(
                "One coefficient serves for every direction. File > Make an aerodynamic table gives more.");
    }

    private Samples along(ToDoubleFunction<Vector3D> coordinate) {
        return Samples.generate(wind.x().size(), i -> coordinate.applyAsDouble(wind.get(i)));
    }

    private static Axis axis(Coordinate coordinate) {
        return switch (coordinate) {
            case UX -> Axis.linear("Unit wind, x", "");
            case UY -> Axis.linear("Unit wind, y", "");
            case UZ -> Axis.linear("Unit wind, z", "");
            case AZIMUTH_DEG -> Axis.linear("Wind azimuth", "°");
            case ELEVATION_DEG -> Axis.linear("Wind elevation", "°");
        };
    }

    private Caption caption(String what, List<String> notes) {
        List<String> all = new ArrayList<>(notes);
        if (aerodynamics instanceof AeroTable table) {
            table.approximation()
                    .ifPresent(said -> all.add(
                            "Approximation: " + said.name() + ", ±" + Digits.fixed(said.sigmaPercent(), 0) + "%"));
        }
        return Axes.caption(reduction, what, all);
    }
}
