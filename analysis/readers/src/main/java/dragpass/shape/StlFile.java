package dragpass.shape;

import dragpass.files.InputException;
import dragpass.table.Names;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** STL, as text or binary. The normals that it states are often wrong, and are not read. */
final class StlFile {
    private static final int HEADER_BYTES = 84;
    private static final int TRIANGLE_BYTES = 50;
    private static final int SNIFFED_BYTES = 4096;

    private StlFile() {}

    static double[] coordinates(Path file, Consumer<String> notices) {
        ByteBuffer bytes;
        try {
            bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        } catch (IOException failure) {
            throw InputException.cannotRead(file, failure);
        }
        return isBinary(bytes) ? binary(file, bytes) : text(file, notices);
    }

    /** Many binary files start with "solid" too, so the start does not tell. */
    private static boolean isBinary(ByteBuffer bytes) {
        if (bytes.limit() < HEADER_BYTES) {
            return false;
        }
        if (bytes.limit() == HEADER_BYTES + TRIANGLE_BYTES * stated(bytes)) {
            return true;
        }
        String start = StandardCharsets.ISO_8859_1
                .decode(bytes.slice(0, Math.min(bytes.limit(), SNIFFED_BYTES)))
                .toString();
        // Text in UTF-16 has zero bytes as well.
        String letters = start.replace("\0", "").toLowerCase(Locale.ROOT);
        return start.indexOf('\0') >= 0
                && !start.startsWith("PK\3\4")
                && !start.startsWith("\u001F\u008B")
                && !letters.contains("endsolid")
                && !letters.contains("endloop");
    }

    private static long stated(ByteBuffer bytes) {
        return Integer.toUnsignedLong(bytes.getInt(HEADER_BYTES - 4));
    }

    private static double[] binary(Path file, ByteBuffer bytes) {
        int held = (bytes.limit() - HEADER_BYTES) / TRIANGLE_BYTES;
        // Programs that write as they go leave the count at zero.
        if (stated(bytes) != held && stated(bytes) != 0) {
            throw new InputException(
                    file,
                    "is cut short, damaged or not STL: its header counts " + stated(bytes)
                            + " triangles, but it has room for " + held);
        }
        Triangles triangles = new Triangles(file);
        for (int triangle = 0; triangle < held; triangle++) {
            Vector3D[] corners = new Vector3D[3];
            for (int corner = 0; corner < 3; corner++) {
                int at = HEADER_BYTES + TRIANGLE_BYTES * triangle + 12 * (corner + 1);
                corners[corner] = new Vector3D(bytes.getFloat(at), bytes.getFloat(at + 4), bytes.getFloat(at + 8));
                if (corners[corner].isNaN() || corners[corner].isInfinite()) {
                    throw new InputException(
                            file, "triangle " + (triangle + 1) + " has a coordinate that is not a number");
                }
            }
            triangles.add(corners[0], corners[1], corners[2]);
        }
        return triangles.coordinates();
    }

    private static double[] text(Path file, Consumer<String> notices) {
        MeshText text = new MeshText(file);
        Triangles triangles = new Triangles(file);
        List<Vector3D> loop = new ArrayList<>();
        boolean ended = true;
        while (text.next()) {
            ended = text.keyword().equals("endsolid") || text.keyword().equals("end");
            switch (text.keyword()) {
                case "vertex" -> loop.add(text.point());
                case "endloop" -> {
                    if (loop.size() != 3) {
                        throw text.error("a facet needs three vertices, but this one has " + loop.size());
                    }
                    triangles.add(loop);
                    loop.clear();
                }
                case "solid", "facet", "outer", "endfacet", "endsolid", "end", "color" -> {}
                default -> throw text.error(Names.quote(text.keyword()) + " is not a word of STL");
            }
        }
        if (!loop.isEmpty()) {
            throw text.error("the file is cut short: it ends inside a facet");
        }
        if (!ended) {
            notices.accept("it does not end with endsolid, so it may be cut short");
        }
        return triangles.coordinates();
    }
}
