package dragpass.aero;

import dragpass.shape.Mesh;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Nested boxes round a mesh's triangles, to find quickly what lies along a line. Any thread may ask. */
final class RayTree {
    private static final int LEAF_TRIANGLES = 4;

    private final int[] order;
    /** For each triangle in that order: a corner, and the two edges that leave it. */
    private final double[] triangles;
    /** The least and the greatest corner of each node, whose children are 2n and 2n + 1. */
    private final float[] boxes;

    RayTree(Mesh mesh) {
        order = IntStream.range(0, mesh.triangles()).toArray();
        boxes = new float[6 * 4 * Integer.highestOneBit(order.length / LEAF_TRIANGLES + 1)];
        split(mesh, 1, 0, order.length);
        triangles = new double[9 * order.length];
        for (int k = 0; k < triangles.length; k++) {
            int triangle = order[k / 9];
            int corner = k % 9 / 3;
            triangles[k] = mesh.coordinateM(mesh.vertex(triangle, corner), k % 3)
                    - (corner == 0 ? 0 : mesh.coordinateM(mesh.vertex(triangle, 0), k % 3));
        }
    }

    private void split(Mesh mesh, int node, int from, int to) {
        int longest = 0;
        for (int axis = 0; axis < 3; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int k = 3 * from; k < 3 * to; k++) {
                double place = mesh.coordinateM(mesh.vertex(order[k / 3], k % 3), axis);
                least = Math.min(least, place);
                most = Math.max(most, place);
            }
            boxes[6 * node + axis] = Math.nextDown((float) least);
            boxes[6 * node + 3 + axis] = Math.nextUp((float) most);
            longest = extent(node, axis) > extent(node, longest) ? axis : longest;
        }
        if (to - from > LEAF_TRIANGLES) {
            sort(mesh, from, to, longest, 1e8 / extent(node, longest));
            split(mesh, 2 * node, from, (from + to) / 2);
            split(mesh, 2 * node + 1, (from + to) / 2, to);
        }
    }

    private double extent(int node, int axis) {
        return boxes[6 * node + 3 + axis] - boxes[6 * node + axis];
    }

    private void sort(Mesh mesh, int from, int to, int axis, double stepsPerM) {
        double originM = mesh.coordinateM(mesh.vertex(order[from], 0), axis);
        long[] keyed = new long[to - from];
        for (int k = 0; k < keyed.length; k++) {
            int triangle = order[from + k];
            double placeM = 0;
            for (int corner = 0; corner < 3; corner++) {
                placeM += mesh.coordinateM(mesh.vertex(triangle, corner), axis) - originM;
            }
            keyed[k] = ((long) (placeM * stepsPerM) << 32) | triangle;
        }
        Arrays.sort(keyed);
        for (int k = 0; k < keyed.length; k++) {
            order[from + k] = (int) keyed[k];
        }
    }

    /** The mesh's triangles in an order that keeps neighbours together. */
    int[] order() {
        return order.clone();
    }

    /** How many triangles lie between a point and that point plus a step, counted no further than {@code enough}. */
    int crossings(Vector3D start, Vector3D step, int enough) {
        return new Ray(start, step).crossings(1, 0, order.length, enough);
    }

    private final class Ray {
        private final double[] start;
        private final double[] step;
        private final double[] inverse;

        Ray(Vector3D start, Vector3D step) {
            this.start = start.toArray();
            this.step = step.toArray();
            inverse = new double[] {1 / step.getX(), 1 / step.getY(), 1 / step.getZ()};
        }

        int crossings(int node, int from, int to, int enough) {
            if (!meetsBox(6 * node)) {
                return 0;
            }
            int count = 0;
            if (to - from <= LEAF_TRIANGLES) {
                for (int k = from; k < to; k++) {
                    count += meetsTriangle(9 * k) ? 1 : 0;
                }
                return count;
            }
            count = crossings(2 * node, from, (from + to) / 2, enough);
            return count >= enough ? count : count + crossings(2 * node + 1, (from + to) / 2, to, enough - count);
        }

        private boolean meetsBox(int at) {
            double enter = 0;
            double leave = 1;
            for (int axis = 0; axis < 3; axis++) {
                int near = inverse[axis] < 0 ? 3 : 0;
                double first = (boxes[at + near + axis] - start[axis]) * inverse[axis];
                double last = (boxes[at + 3 - near + axis] - start[axis]) * inverse[axis];
                enter = first > enter ? first : enter;
                leave = last < leave ? last : leave;
            }
            return enter <= leave;
        }

        /** Möller and Trumbore's test. */
        private boolean meetsTriangle(int at) {
            double[] t = triangles;
            double px = step[1] * t[at + 8] - step[2] * t[at + 7];
            double py = step[2] * t[at + 6] - step[0] * t[at + 8];
            double pz = step[0] * t[at + 7] - step[1] * t[at + 6];
            double scale = 1 / (t[at + 3] * px + t[at + 4] * py + t[at + 5] * pz);
            double x = start[0] - t[at];
            double y = start[1] - t[at + 1];
            double z = start[2] - t[at + 2];
            double first = (x * px + y * py + z * pz) * scale;
            if (!(first >= 0 && first <= 1)) {
                return false;
            }
            double qx = y * t[at + 5] - z * t[at + 4];
            double qy = z * t[at + 3] - x * t[at + 5];
            double qz = x * t[at + 4] - y * t[at + 3];
            double second = (step[0] * qx + step[1] * qy + step[2] * qz) * scale;
            double along = (t[at + 6] * qx + t[at + 7] * qy + t[at + 8] * qz) * scale;
            return second >= 0 && first + second <= 1 && along > 0 && along <= 1;
        }
    }
}
