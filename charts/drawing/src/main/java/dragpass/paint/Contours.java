package dragpass.paint;

import dragpass.numeric.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the outlines of the part of a grid that reaches a level, by marching squares. */
final class Contours {
    /**
     * A corner of an outline, in the grid's own coordinates.
     *
     * @param node the one beside it that is within the outline
     * @param border whether the outline follows the end of the values here, and not the level
     */
    record Corner(double x, double y, int node, boolean border) {}

    private static final int[] ACROSS = {0, 1, 1, 0};
    private static final int[] UP = {0, 0, 1, 1};

    private final Samples x;
    private final Samples y;

    /** With a margin of NaN all round, so that every outline closes. */
    private final double[] padded;

    private final int width;

    Contours(Samples x, Samples y, Samples values) {
        this.x = x;
        this.y = y;
        width = x.size() + 2;
        padded = new double[width * (y.size() + 2)];
        Arrays.fill(padded, Double.NaN);
        for (int node = 0; node < values.size(); node++) {
            padded[(node / x.size() + 1) * width + node % x.size() + 1] = values.get(node);
        }
    }

    /** Closed loops; those round holes run the other way. */
    List<List<Corner>> atLeast(double level) {
        int[] next = links(level);
        List<List<Corner>> loops = new ArrayList<>();
        for (int start = 0; start < next.length; start++) {
            if (next[start] >= 0) {
                List<Corner> loop = new ArrayList<>();
                int edge = start;
                while (next[edge] >= 0) {
                    loop.add(corner(edge, level));
                    int following = next[edge];
                    next[edge] = -1;
                    edge = following;
                }
                loops.add(loop);
            }
        }
        return loops;
    }

    /** For each edge that an outline crosses, the next. A node has two edges: to the right, and then upward. */
    private int[] links(double level) {
        int[] next = new int[2 * padded.length];
        Arrays.fill(next, -1);
        boolean[] inside = new boolean[4];
        for (int cell = 0; cell + width + 1 < padded.length; cell++) {
            for (int k = 0; k < 4; k++) {
                inside[k] = padded[cell + ACROSS[k] + UP[k] * width] >= level;
            }
            for (int side = 0; side < 4; side++) {
                if (inside[side] && !inside[(side + 1) % 4]) {
                    int entry = (side + 1) % 4;
                    while (!inside[(entry + 1) % 4]) {
                        entry = (entry + 1) % 4;
                    }
                    next[edge(cell, side)] = edge(cell, entry);
                }
            }
        }
        return next;
    }

    private int edge(int cell, int side) {
        return 2 * (cell + (side == 1 ? 1 : side == 2 ? width : 0)) + side % 2;
    }

    private Corner corner(int edge, double level) {
        int first = edge / 2;
        int second = first + (edge % 2 == 0 ? 1 : width);
        int in = padded[first] >= level ? first : second;
        int out = first + second - in;
        int column = in % width - 1;
        int row = in / width - 1;
        int node = row * x.size() + column;
        if (Double.isNaN(padded[out])) {
            return new Corner(x.get(column), y.get(row), node, true);
        }
        double share = (padded[in] - level) / (padded[in] - padded[out]);
        return new Corner(
                x.get(column) + share * (x.get(out % width - 1) - x.get(column)),
                y.get(row) + share * (y.get(out / width - 1) - y.get(row)),
                node,
                false);
    }
}
