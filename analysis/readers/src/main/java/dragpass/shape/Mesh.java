package dragpass.shape;

import dragpass.api.Internal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Triangles that share their corners, in metres and body axes, moved so that the middle of their bounds is the origin. */
@Internal
public final class Mesh {
    /** Corners closer than the size of the shape over this are one corner. Three such counts fit in a long. */
    private static final int WELD_CELLS = 1 << 20;

    private final double[] verticesM;
    private final int[] corners;
    private final Vector3D sizeM;

    private Mesh(double[] verticesM, int[] corners, Vector3D sizeM) {
        this.verticesM = verticesM;
        this.corners = corners;
        this.sizeM = sizeM;
    }

    /** From nine coordinates for each triangle. Triangles without area are left out. */
    public static Mesh of(double[] coordinatesM) {
        double[] least = new double[3];
        double[] size = new double[3];
        for (int axis = 0; axis < 3 && coordinatesM.length > 0; axis++) {
            double most = coordinatesM[axis];
            least[axis] = most;
            for (int at = axis; at < coordinatesM.length; at += 3) {
                least[axis] = Math.min(least[axis], coordinatesM[at]);
                most = Math.max(most, coordinatesM[at]);
            }
            size[axis] = most - least[axis];
        }
        double cellM = new Vector3D(size).getNormInf() / WELD_CELLS;
        Map<Long, Integer> byCell = new HashMap<>();
        double[] vertices = new double[coordinatesM.length];
        int[] corners = new int[coordinatesM.length / 3];
        for (int corner = 0; corner < corners.length; corner++) {
            int next = byCell.size();
            long cell = 0;
            for (int axis = 0; axis < 3; axis++) {
                double fromLeastM = coordinatesM[3 * corner + axis] - least[axis];
                cell = (cell << 21) + Math.round(fromLeastM / cellM);
                vertices[3 * next + axis] = fromLeastM - size[axis] / 2;
            }
            // An odd factor keeps the keys distinct, and spreads those of a regular grid over the table.
            corners[corner] = byCell.computeIfAbsent(cell * 0x9E3779B97F4A7C15L, unseen -> next);
        }
        return new Mesh(Arrays.copyOf(vertices, 3 * byCell.size()), corners, new Vector3D(size)).withoutSlivers(cellM);
    }

    private Mesh withoutSlivers(double cellM) {
        int[] kept = new int[corners.length];
        int count = 0;
        for (int triangle = 0; triangle < triangles(); triangle++) {
            if (areaVectorM2(triangle).getNorm() > 1e-3 * cellM * cellM) {
                System.arraycopy(corners, 3 * triangle, kept, count, 3);
                count += 3;
            }
        }
        return new Mesh(verticesM, Arrays.copyOf(kept, count), sizeM);
    }

    public int triangles() {
        return corners.length / 3;
    }

    public int vertices() {
        return verticesM.length / 3;
    }

    /** The vertex at corner 0, 1 or 2 of a triangle. */
    public int vertex(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    public double coordinateM(int vertex, int axis) {
        return verticesM[3 * vertex + axis];
    }

    public Vector3D cornerM(int triangle, int corner) {
        int at = 3 * vertex(triangle, corner);
        return new Vector3D(verticesM[at], verticesM[at + 1], verticesM[at + 2]);
    }

    /** The area times the normal from which the corners run anticlockwise. */
    public Vector3D areaVectorM2(int triangle) {
        Vector3D first = cornerM(triangle, 0);
        return cornerM(triangle, 1)
                .subtract(first)
                .crossProduct(cornerM(triangle, 2).subtract(first))
                .scalarMultiply(0.5);
    }

    /** The extent along each axis. */
    public Vector3D sizeM() {
        return sizeM;
    }
}
