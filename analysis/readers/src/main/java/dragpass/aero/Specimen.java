package dragpass.aero;

import dragpass.api.Internal;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Words;
import dragpass.shape.LengthUnit;
import dragpass.shape.ShapeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shape that is ready for the wind.
 *
 * @param source null for a built-in shape
 * @param usualAreaM2 the reference area of a built-in shape, or else NaN
 */
@Internal
public record Specimen(
        String name, WindTunnel tunnel, @Nullable ShapeFile source, double usualAreaM2) {
    /** A mirror square to the flow has a coefficient of 4 on its own area, and a table may hold up to 50. */
    private static final double MOST_OUTLINE_PER_AREA = 12;

    private static final double LEAST_OUTLINE_PER_AREA = 0.02;

    public static Specimen read(Path file, LengthUnit unit) {
        ShapeFile shape = ShapeFile.read(file, unit);
        return new Specimen(String.valueOf(file.getFileName()), new WindTunnel(shape.mesh()), shape, Double.NaN);
    }

    public List<String> notices() {
        return source == null ? List.of("its shape is an approximation, of a few boxes and plates") : source.notices();
    }

    public String describe() {
        return name + ": " + Words.count(tunnel.mesh().triangles(), "triangle", "triangles") + ", "
                + ShapeFile.size(tunnel.mesh());
    }

    /** Refuses a reference area that cannot belong to this shape. A small mesh in millimetres shows only so. */
    public void checkArea(double areaM2) {
        double ratio = tunnel.greatestOutlineM2() / areaM2;
        if (!(ratio >= LEAST_OUTLINE_PER_AREA && ratio <= MOST_OUTLINE_PER_AREA)) {
            String objection = "shows the wind up to " + Digits.significant(tunnel.greatestOutlineM2(), 3)
                    + " m², far " + (ratio > 1 ? "more" : "less") + " than the reference area of "
                    + Digits.significant(areaM2, 3) + " m². Check that area";
            throw source == null
                    ? new InputException(name + " " + objection + ".")
                    : source.wrongUnit("and " + objection);
        }
    }

    /** Refuses, before the long work, a table that could not be written or would replace the shape's own file. */
    public void checkTarget(Path table) {
        if (Files.isDirectory(table)) {
            throw new InputException(table, "is a folder; name the table to write, such as aero.csv");
        }
        try {
            if (source != null && Files.exists(table) && Files.isSameFile(table, source.file())) {
                throw new InputException(table, "is the shape itself; give the table another name");
            }
        } catch (IOException failure) {
            throw InputException.cannotRead(table, failure);
        }
    }
}
