package dragpass.shape;

import dragpass.files.InputException;
import dragpass.table.Column;
import dragpass.table.Names;
import dragpass.table.Table;
import dragpass.table.Unit;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A table with a row for each box or plate. */
final class PartsFile {
    private static final int MOST_PARTS = 1000;
    private static final Column KIND = Column.text("shape").or("kind", "type");
    private static final Column NAME = Column.text("name").or("part", "note");
    private static final List<Column> CENTRE =
            byAxis(axis -> Column.number(axis, Unit.M).or("centre_" + axis, "center_" + axis));
    private static final List<Column> SIZE =
            byAxis(axis -> Column.number("size_" + axis, Unit.M).within(0, 1e6));
    private static final List<Column> TURN =
            byAxis(axis -> Column.number("turn_" + axis, Unit.DEG).within(-360, 360));

    private PartsFile() {}

    private static List<Column> byAxis(Function<String, Column> column) {
        return Stream.of("x", "y", "z").map(column).toList();
    }

    static double[] coordinates(Path file, Consumer<String> notices) {
        Table table = Table.read(
                file,
                Stream.of(List.of(KIND, NAME), CENTRE, SIZE, TURN)
                        .flatMap(List::stream)
                        .toList());
        table.require(KIND);
        Stream.concat(CENTRE.stream(), SIZE.stream()).forEach(table::require);
        if (table.size() > MOST_PARTS) {
            throw new InputException(
                    file, "lists more than the limit of " + MOST_PARTS + " parts; give a mesh instead");
        }
        List<Part> parts = IntStream.range(0, table.size())
                .mapToObj(row -> part(table, row))
                .toList();
        table.notices().forEach(notices);
        table.unknownHeaders().stream()
                .filter(header -> !header.isBlank())
                .forEach(header ->
                        notices.accept("the column " + Names.quote(header) + " is not known, and was ignored"));
        return Part.coordinatesM(parts);
    }

    private static Part part(Table table, int row) {
        ToDoubleFunction<Column> orZero = column -> {
            double value = table.optionalNumber(row, column);
            return Double.isNaN(value) ? 0 : value;
        };
        Vector3D sizeM = vector(SIZE, orZero);
        long flat = Arrays.stream(sizeM.toArray()).filter(size -> size == 0).count();
        String kind = table.text(row, KIND);
        switch (Names.key(kind)) {
            case "box" -> {
                if (flat > 0) {
                    throw table.error(row, "a box needs three sizes above zero; with one size of 0 it is a plate");
                }
            }
            case "plate" -> {
                if (flat != 1) {
                    throw table.error(row, "a plate needs two sizes above zero, and 0 along its normal");
                }
            }
            default -> throw table.error(row, "the shape must be box or plate, not " + Names.quote(kind));
        }
        return new Part(vector(CENTRE, column -> table.number(row, column)), sizeM, vector(TURN, orZero));
    }

    private static Vector3D vector(List<Column> columns, ToDoubleFunction<Column> value) {
        return new Vector3D(columns.stream().mapToDouble(value).toArray());
    }
}
