package dragpass.aero;

import dragpass.shape.Mesh;
import java.util.Arrays;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Which triangle the wind meets first at each point of a square grid across it. It is reused, by one thread. */
final class DepthMap {
    static final int NONE = -1;

    private final Mesh mesh;
    private final double[] across;
    private final double[] down;
    private final double[] ahead;
    private float[] nearest = new float[0];
    private int[] struck = new int[0];
    private int columns;
    private int rows;

    DepthMap(Mesh mesh) {
        this.mesh = mesh;
        across = new double[mesh.vertices()];
        down = new double[mesh.vertices()];
        ahead = new double[mesh.vertices()];
    }

    /** Looks from where the wind comes, with the unit vector {@code up} across the wind at the top. */
    void draw(Vector3D wind, Vector3D up, double pixelM) {
        columns = project(up.crossProduct(wind).scalarMultiply(1 / pixelM), across);
        rows = project(up.scalarMultiply(-1 / pixelM), down);
        project(wind.scalarMultiply(1 / pixelM), ahead);
        if (struck.length < columns * rows) {
            struck = new int[columns * rows * 3 / 2];
            nearest = new float[struck.length];
        }
        Arrays.fill(struck, 0, columns * rows, NONE);
        Arrays.fill(nearest, 0, columns * rows, Float.NEGATIVE_INFINITY);
        for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
            fill(triangle);
        }
    }

    /** Puts the least at one half, so that pixel k lies at k + 1 and a cast rounds down. Gives the pixels needed. */
    private int project(Vector3D onto, double[] places) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int vertex = 0; vertex < places.length; vertex++) {
            double place = mesh.coordinateM(vertex, 0) * onto.getX()
                    + mesh.coordinateM(vertex, 1) * onto.getY()
                    + mesh.coordinateM(vertex, 2) * onto.getZ();
            places[vertex] = place;
            least = place < least ? place : least;
            most = place > most ? place : most;
        }
        for (int vertex = 0; vertex < places.length; vertex++) {
            places[vertex] += 0.5 - least;
        }
        return (int) (most - least) + 2;
    }

    private void fill(int triangle) {
        int a = mesh.vertex(triangle, 0);
        int b = mesh.vertex(triangle, 1);
        int c = mesh.vertex(triangle, 2);
        int top = down[a] <= down[b] ? (down[a] <= down[c] ? a : c) : (down[b] <= down[c] ? b : c);
        int bottom = down[a] > down[b] ? (down[a] > down[c] ? a : c) : (down[b] > down[c] ? b : c);
        int middle = a + b + c - top - bottom;
        for (int row = (int) down[top]; row < (int) down[bottom]; row++) {
            int from = row + 1 <= down[middle] ? top : middle;
            int to = from == top ? middle : bottom;
            double onLong = (row + 1 - down[top]) / (down[bottom] - down[top]);
            double onShort = (row + 1 - down[from]) / (down[to] - down[from]);
            double start = between(across, top, bottom, onLong);
            double end = between(across, from, to, onShort);
            if ((int) start != (int) end) {
                span(triangle, row, start, end, between(ahead, top, bottom, onLong), between(ahead, from, to, onShort));
            }
        }
    }

    private static double between(double[] values, int from, int to, double share) {
        return values[from] + share * (values[to] - values[from]);
    }

    private void span(int triangle, int row, double start, double end, double startAhead, double endAhead) {
        int first = (int) (start < end ? start : end);
        int last = row * columns + (int) (start < end ? end : start);
        double slope = (endAhead - startAhead) / (end - start);
        double depth = startAhead + slope * (first + 1 - start);
        for (int pixel = row * columns + first; pixel < last; pixel++, depth += slope) {
            if (depth > nearest[pixel]) {
                nearest[pixel] = (float) depth;
                struck[pixel] = triangle;
            }
        }
    }

    int columns() {
        return columns;
    }

    int pixels() {
        return columns * rows;
    }

    /** The triangle at a pixel, counted row by row from the top left, or {@link #NONE}. */
    int struck(int pixel) {
        return struck[pixel];
    }

    /** How far towards the wind the surface at a pixel lies, in pixels. */
    double ahead(int pixel) {
        return nearest[pixel];
    }
}
