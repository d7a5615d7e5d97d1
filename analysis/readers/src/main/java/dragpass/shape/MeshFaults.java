package dragpass.shape;

import dragpass.numeric.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds holes and reversed faces. The flow strikes either side of a triangle, so these are reported and not refused. */
final class MeshFaults {
    private static final String HARMLESS = "; both sides of every triangle meet the flow, so the result is the same";

    private final Mesh mesh;
    private final int[] parents;
    private final BitSet unsoundPieces = new BitSet();
    private int openEdges;
    private int reversedEdges;

    private MeshFaults(Mesh mesh) {
        this.mesh = mesh;
        parents = IntStream.range(0, mesh.vertices()).toArray();
    }

    static List<String> of(Mesh mesh) {
        MeshFaults faults = new MeshFaults(mesh);
        faults.pairEdges();
        List<String> found = new ArrayList<>();
        if (faults.openEdges > 0) {
            found.add("the mesh is open: " + Words.count(faults.openEdges, "edge has", "edges have")
                    + " no neighbouring triangle. Open surfaces are taken as thin sheets, which is right for a panel;"
                    + " if they are holes in a solid, close them, because the flow passes through");
        }
        if (faults.reversedEdges > 0) {
            found.add("the mesh is partly inside out: neighbouring triangles face opposite ways at "
                    + Words.count(faults.reversedEdges, "edge", "edges") + HARMLESS);
        }
        long insideOut = faults.insideOutPieces();
        if (insideOut > 0) {
            found.add(
                    "the mesh is inside out: the normals of " + Words.count(insideOut, "closed piece", "closed pieces")
                            + " point inwards" + HARMLESS + ", unless the export has also mirrored the shape");
        }
        return found;
    }

    /** On a closed surface each edge is run through as often one way as the other. */
    private void pairEdges() {
        long[] edges = new long[3 * mesh.triangles()];
        for (int k = 0; k < edges.length; k++) {
            int from = mesh.vertex(k / 3, k % 3);
            int to = mesh.vertex(k / 3, (k + 1) % 3);
            edges[k] = ((long) Math.min(from, to) << 32) | ((long) Math.max(from, to) << 1) | (from < to ? 0 : 1);
            parents[piece(from)] = piece(to);
        }
        Arrays.sort(edges);
        int balance = 0;
        for (int k = 0; k < edges.length; k++) {
            balance += (edges[k] & 1) == 0 ? 1 : -1;
            if (balance != 0 && (k + 1 == edges.length || edges[k + 1] >> 1 != edges[k] >> 1)) {
                openEdges += Math.abs(balance) % 2;
                reversedEdges += 1 - Math.abs(balance) % 2;
                unsoundPieces.set(piece((int) (edges[k] >> 32)));
                balance = 0;
            }
        }
    }

    private long insideOutPieces() {
        double[] volumesM3 = new double[parents.length];
        for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
            volumesM3[piece(mesh.vertex(triangle, 0))] +=
                    mesh.areaVectorM2(triangle).dotProduct(mesh.cornerM(triangle, 0)) / 3;
        }
        double roundingM3 = 1e-9 * Math.pow(mesh.sizeM().getNorm(), 3);
        return IntStream.range(0, parents.length)
                .filter(piece -> volumesM3[piece] < -roundingM3 && !unsoundPieces.get(piece))
                .count();
    }

    private int piece(int vertex) {
        int at = vertex;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
