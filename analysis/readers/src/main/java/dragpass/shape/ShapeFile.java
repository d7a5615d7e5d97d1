package dragpass.shape;

import dragpass.api.Internal;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.table.Folder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A shape as it was read.
 *
 * @param notices faults that do not stop the work, and what was assumed; they do not name the file
 */
@Internal
public record ShapeFile(Path file, LengthUnit unit, Mesh mesh, List<String> notices) {
    public static final int MOST_TRIANGLES = 500_000;
    static final int MOST_MEGABYTES = 200;
    /** Nearly twice the span of the International Space Station. */
    private static final double LONGEST_M = 200;

    public ShapeFile {
        notices = List.copyOf(notices);
    }

    /** Reads STL, OBJ, or a table of boxes and plates, as the file's extension says. */
    public static ShapeFile read(Path file, LengthUnit unit) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file, Files.exists(file) ? "is a folder, not a file" : "there is no such file");
        }
        if (file.toFile().length() > (long) MOST_MEGABYTES << 20) {
            throw new InputException(file, "is larger than the limit of " + MOST_MEGABYTES + " MB");
        }
        List<String> notices = new ArrayList<>();
        String name = Folder.lowerCaseName(file);
        String extension = name.substring(name.lastIndexOf('.') + 1);
        double[] coordinates = switch (extension) {
            case "stl" -> StlFile.coordinates(file, notices::add);
            case "obj" -> ObjFile.coordinates(file, notices::add);
            case "csv", "tsv", "txt" -> PartsFile.coordinates(file, notices::add);
            default ->
                throw new InputException(
                        file, "is neither a mesh (.stl or .obj) nor a list of boxes and plates (.csv)");
        };
        Mesh mesh = Mesh.of(
                Arrays.stream(coordinates).map(value -> value * unit.metres()).toArray());
        if (mesh.triangles() == 0) {
            throw new InputException(
                    file, "the mesh is empty: it holds no triangle" + (coordinates.length > 0 ? " with any area" : ""));
        }
        if (extension.equals("stl") || extension.equals("obj")) {
            notices.addAll(MeshFaults.of(mesh));
        }
        ShapeFile shape = new ShapeFile(file, unit, mesh, notices);
        if (mesh.sizeM().getNormInf() > LONGEST_M) {
            throw shape.wrongUnit("which is larger than any spacecraft");
        }
        return shape;
    }

    /** Such as "2.00 × 1.50 × 3.00 m". */
    public static String size(Mesh mesh) {
        return Arrays.stream(mesh.sizeM().toArray())
                        .mapToObj(sizeM -> Digits.fixed(sizeM, mesh.sizeM().getNormInf() < 1 ? 4 : 2))
                        .collect(Collectors.joining(" × "))
                + " m";
    }

    /** The refusal of a shape whose size cannot be right. */
    public InputException wrongUnit(String objection) {
        return new InputException(
                file,
                "read in " + unit.plural() + ", the shape measures " + size(mesh) + ", " + objection + ". "
                        + (unit == LengthUnit.M
                                ? "If it is in millimetres, centimetres or inches, give that unit (--unit mm, cm or in)"
                                : "Check its unit (--unit)"));
    }
}
