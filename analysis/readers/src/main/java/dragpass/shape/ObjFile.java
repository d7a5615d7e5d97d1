package dragpass.shape;

import dragpass.table.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The vertices and faces of a Wavefront OBJ file. */
final class ObjFile {
    /** Textures, normals, lines, groups and materials: none of them has any area. */
    private static final Set<String> WITHOUT_AREA =
            Set.of("vt", "vn", "vp", "l", "p", "g", "o", "s", "mg", "usemtl", "mtllib", "usemap", "maplib");

    private ObjFile() {}

    static double[] coordinates(Path file, Consumer<String> notices) {
        MeshText text = new MeshText(file);
        Triangles triangles = new Triangles(file);
        List<Vector3D> vertices = new ArrayList<>();
        Set<String> unknown = new LinkedHashSet<>();
        while (text.next()) {
            switch (text.keyword()) {
                case "v" -> vertices.add(text.point());
                case "f" -> {
                    if (text.values().size() < 3 || text.values().size() > Triangles.MOST_CORNERS) {
                        throw text.error("a face needs from 3 to " + Triangles.MOST_CORNERS + " vertices");
                    }
                    triangles.add(text.values().stream()
                            .map(reference -> vertex(text, reference, vertices))
                            .toList());
                }
                case "surf" -> throw text.error("curved surfaces cannot be read; export the shape as polygons");
                default -> {
                    if (!WITHOUT_AREA.contains(text.keyword()) && unknown.size() < 3) {
                        unknown.add(text.keyword());
                    }
                }
            }
        }
        unknown.forEach(word -> notices.accept("lines that start with " + Names.quote(word) + " were ignored"));
        return triangles.coordinates();
    }

    /** A reference counts from 1, or back from the latest vertex, and may be followed by /texture/normal. */
    private static Vector3D vertex(MeshText text, String reference, List<Vector3D> vertices) {
        int slash = reference.indexOf('/');
        int number;
        try {
            number = Integer.parseInt(slash < 0 ? reference : reference.substring(0, slash));
        } catch (NumberFormatException notWhole) {
            throw text.error(Names.quote(reference) + " is not the number of a vertex");
        }
        int index = number < 0 ? vertices.size() + number : number - 1;
        if (index < 0 || index >= vertices.size()) {
            throw text.error(
                    "the face names vertex " + number + ", but those above it are numbered 1 to " + vertices.size());
        }
        return vertices.get(index);
    }
}
