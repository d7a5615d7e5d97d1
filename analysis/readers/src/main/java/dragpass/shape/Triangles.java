package dragpass.shape;

import dragpass.files.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Collects a file's faces as triangles, up to the limit of size. */
final class Triangles {
    static final int MOST_CORNERS = 1000;

    private final Path file;
    private final DoubleStream.Builder coordinates = DoubleStream.builder();
    private int count;

    Triangles(Path file) {
        this.file = file;
    }

    /** Cuts ears off the polygon, because a fan from one corner would cover the notches of a concave one. */
    void add(List<Vector3D> polygon) {
        List<Vector3D> left = new ArrayList<>(polygon);
        Vector3D normal = Vector3D.ZERO;
        for (int k = 2; k < left.size() && left.size() > 3; k++) {
            normal = normal.add(span(left.get(0), left.get(k - 1), left.get(k)));
        }
        int tip = 0;
        int tried = 0;
        while (left.size() >= 3) {
            tip %= left.size();
            Vector3D before = left.get((tip + left.size() - 1) % left.size());
            Vector3D after = left.get((tip + 1) % left.size());
            if (left.size() == 3 || tried == left.size() || isEar(before, left.get(tip), after, left, normal)) {
                add(before, left.remove(tip), after);
                tried = 0;
            } else {
                tip++;
                tried++;
            }
        }
    }

    private static boolean isEar(Vector3D a, Vector3D b, Vector3D c, List<Vector3D> polygon, Vector3D normal) {
        return span(a, b, c).dotProduct(normal) > 0
                && polygon.stream()
                        .filter(point -> !point.equals(a) && !point.equals(b) && !point.equals(c))
                        .noneMatch(point -> span(a, b, point).dotProduct(normal) >= 0
                                && span(b, c, point).dotProduct(normal) >= 0
                                && span(c, a, point).dotProduct(normal) >= 0);
    }

    private static Vector3D span(Vector3D a, Vector3D b, Vector3D c) {
        return b.subtract(a).crossProduct(c.subtract(a));
    }

    void add(Vector3D first, Vector3D second, Vector3D third) {
        if (++count > ShapeFile.MOST_TRIANGLES) {
            throw new InputException(
                    file,
                    "holds more than the limit of " + ShapeFile.MOST_TRIANGLES
                            + " triangles; export it more coarsely, or without the parts inside");
        }
        for (Vector3D corner : List.of(first, second, third)) {
            coordinates.add(corner.getX()).add(corner.getY()).add(corner.getZ());
        }
    }

    double[] coordinates() {
        return coordinates.build().toArray();
    }
}
