package dragpass.input;

import dragpass.files.InputException;
import dragpass.label.LabelledTable;
import dragpass.numeric.Digits;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.spacecraft.AeroTable;
import dragpass.spacecraft.AeroTable.Coordinate;
import dragpass.spacecraft.Aerodynamics;
import dragpass.spacecraft.RamAxis;
import dragpass.table.Column;
import dragpass.table.HeaderMap;
import dragpass.table.Table;
import dragpass.table.Unit;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A full grid of force or drag coefficients, with its rows in any order. */
final class AeroFile {
    static final double MAX_COEFFICIENT = 50;

    private static final Column DENSITY = Column.number("density", Unit.KG_KM3)
            .or("rho", "atmospheric_density", "freestream_density")
            .within(1e-12, 1e9);
    private static final Column COEFFICIENT =
            Column.number("coefficient", Unit.NONE).within(-MAX_COEFFICIENT, MAX_COEFFICIENT);
    /** In the order of {@link Coordinate}. */
    private static final List<Column> DIRECTIONS = List.of(
            Column.number("ux", Unit.NONE).within(-1, 1),
            Column.number("uy", Unit.NONE).within(-1, 1),
            Column.number("uz", Unit.NONE).within(-1, 1),
            Column.number("azimuth", Unit.DEG).within(-360.01, 360.01),
            Column.number("elevation", Unit.DEG).within(-90.01, 90.01));

    /** A component may be given as the angle whose sine it is. */
    private static final List<Column> ANGLES = Stream.of("ux", "uy", "uz")
            .map(name -> Column.number(name + "_angle", Unit.DEG).within(-90, 90))
            .toList();

    private static final List<Coordinate> COMPONENTS = List.of(Coordinate.UX, Coordinate.UY, Coordinate.UZ);

    private final Table table;
    private final List<Coordinate> coordinates;

    private final Column coefficient;
    private final boolean signed;

    AeroFile(Path file, HeaderMap meanings) {
        this(Table.read(file, columns(COEFFICIENT), meanings), COEFFICIENT, false);
    }

    /** An archive's table, which may have a coefficient for each axis, with the sign of the force. */
    static AeroFile archived(LabelledTable source, RamAxis ramAxis, HeaderMap meanings) {
        String axis = String.valueOf(ramAxis.letter());
        Column along = COEFFICIENT.or(
                "c" + axis,
                "cf" + axis,
                axis + "_force_coefficient",
                "force_coefficient_" + axis,
                "axial_force_coefficient",
                "force_coefficient");
        return new AeroFile(source.read(columns(along), meanings), along, true);
    }

    private static List<Column> columns(Column coefficient) {
        return Stream.of(List.of(DENSITY, coefficient), DIRECTIONS, ANGLES)
                .flatMap(List::stream)
                .toList();
    }

    private AeroFile(Table table, Column coefficient, boolean signed) {
        this.table = table;
        this.coefficient = coefficient;
        this.signed = signed;
        table.require(DENSITY, coefficient);
        List<Coordinate> angles = List.of(Coordinate.AZIMUTH_DEG, Coordinate.ELEVATION_DEG);
        List<Coordinate> components = COMPONENTS.stream().filter(this::has).toList();
        coordinates = angles.stream().allMatch(this::has) ? angles : components;
        if (coordinates.size() != 2) {
            throw new InputException(
                    table.file(),
                    "needs two wind-direction columns: azimuth_deg and elevation_deg, or the two of ux, uy and uz that lie across the ram axis"
                            + (table.unknownHeaders().isEmpty()
                                    ? ""
                                    : "; not recognised: " + Words.firstOf(table.unknownHeaders(), 8)));
        }
    }

    private Column column(Coordinate coordinate) {
        int index = Arrays.asList(Coordinate.values()).indexOf(coordinate);
        return index < ANGLES.size() && !table.has(DIRECTIONS.get(index)) && table.has(ANGLES.get(index))
                ? ANGLES.get(index)
                : DIRECTIONS.get(index);
    }

    private boolean has(Coordinate coordinate) {
        return table.has(column(coordinate));
    }

    /** The table of a campaign, whose directions must suit its ram axis. */
    Aerodynamics readAcross(RamAxis ramAxis, Batch batch) {
        if (coordinates.contains(COMPONENTS.get(ramAxis.index()))) {
            throw new InputException(
                    table.file(),
                    "u" + ramAxis.letter() + " lies along the ram axis " + ramAxis.label()
                            + ", but the table needs the two components across it");
        }
        Aerodynamics aerodynamics = read();
        batch.dependOn(table.file());
        batch.note(table.file(), TableNotices.of(table));
        return aerodynamics;
    }

    Aerodynamics read() {
        List<Column> axes = List.of(DENSITY, column(coordinates.get(0)), column(coordinates.get(1)));
        List<Samples> values = axes.stream().map(this::complete).toList();
        List<Samples> grids = values.stream()
                .map(axis -> Samples.of(axis.finite().sorted().distinct().toArray()))
                .toList();
        Samples written = complete(coefficient);
        Samples coefficients = signed && written.max() < 0 ? written.map(Math::abs) : written;
        if (coefficients.max() <= 0) {
            throw new InputException(
                    table.file(), "no coefficient is positive; give its size, since the ram axis sets the sign");
        }
        Map<Long, Integer> rowByNode = new HashMap<>();
        for (int row = 0; row < table.size(); row++) {
            long node = 0;
            for (int axis = 0; axis < axes.size(); axis++) {
                node = node * grids.get(axis).size()
                        + grids.get(axis).nearestIndex(values.get(axis).get(row));
            }
            Integer earlier = rowByNode.putIfAbsent(node, row);
            if (earlier != null && coefficients.get(earlier) != coefficients.get(row)) {
                throw table.error(
                        row,
                        "the same density and direction are on line " + table.line(earlier)
                                + ", with another coefficient");
            }
        }
        long nodes =
                (long) grids.get(0).size() * grids.get(1).size() * grids.get(2).size();
        int[] rows = new int[rowByNode.size()];
        for (int node = 0; node < nodes; node++) {
            Integer row = rowByNode.get((long) node);
            if (row == null) {
                throw new InputException(
                        table.file(), "is not a full grid: there is no row for " + describe(node, axes, grids));
            }
            rows[node] = row;
        }
        return new AeroTable(
                grids.get(0),
                new AeroTable.Grid(coordinates.get(0), grids.get(1)),
                new AeroTable.Grid(coordinates.get(1), grids.get(2)),
                coefficients.select(rows));
    }

    private Samples complete(Column column) {
        Samples values = Samples.generate(table.size(), row -> table.number(row, column));
        return ANGLES.contains(column) ? values.map(degrees -> Math.sin(Math.toRadians(degrees))) : values;
    }

    private static String describe(int node, List<Column> axes, List<Samples> grids) {
        String text = "";
        int rest = node;
        for (int axis = axes.size() - 1; axis >= 0; axis--) {
            Samples grid = grids.get(axis);
            text = (axis > 0 ? ", " : "") + axes.get(axis) + " " + Digits.significant(grid.get(rest % grid.size()), 4)
                    + text;
            rest /= grid.size();
        }
        return text;
    }
}
