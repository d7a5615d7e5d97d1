package dragpass.paint;

import java.util.Arrays;

/** A run of points on a surface. Painters refill one many times, so a surface must not keep it. */
public final class Polyline {
    private double[] coordinates = new double[24];
    private int size;

    public static Polyline of(double... xyPairs) {
        Polyline line = new Polyline();
        line.coordinates = xyPairs;
        line.size = xyPairs.length / 2;
        return line;
    }

    static Polyline outline(Box box) {
        return of(
                box.left(),
                box.top(),
                box.right(),
                box.top(),
                box.right(),
                box.bottom(),
                box.left(),
                box.bottom(),
                box.left(),
                box.top());
    }

    void add(double x, double y) {
        if (2 * size == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 8 * size + 2);
        }
        coordinates[2 * size] = x;
        coordinates[2 * size + 1] = y;
        size++;
    }

    void clear() {
        size = 0;
    }

    void copy(int from, int to) {
        coordinates[2 * to] = coordinates[2 * from];
        coordinates[2 * to + 1] = coordinates[2 * from + 1];
    }

    void truncate(int points) {
        size = points;
    }

    public int size() {
        return size;
    }

    public double x(int index) {
        return coordinates[2 * index];
    }

    public double y(int index) {
        return coordinates[2 * index + 1];
    }
}
