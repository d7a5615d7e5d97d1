package dragpass.aero;

import dragpass.api.Internal;
import dragpass.numeric.Vectors;
import dragpass.shape.Mesh;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A shape seen from where the wind comes, pixel by pixel from the top left. */
@Internal
public final class WindPicture {
    /** A step in depth of this many pixels is drawn as an edge, so that a part shows against the one behind it. */
    private static final double EDGE_PIXELS = 6;

    private final DepthMap map;
    private final Vector3D[] normals;
    private final Vector3D wind;
    private final double pixelM;

    WindPicture(Mesh mesh, Vector3D[] normals, Vector3D wind, double pixelM) {
        this.normals = normals;
        this.wind = wind;
        this.pixelM = pixelM;
        map = new DepthMap(mesh);
        map.draw(wind, up(wind), pixelM);
    }

    /** +z, as far as it lies across the wind, or else +x. */
    static Vector3D up(Vector3D wind) {
        Vector3D axis = Math.abs(wind.getZ()) > 1 - 1e-9 ? Vector3D.PLUS_I : Vector3D.PLUS_K;
        return Vectors.plus(axis, -Vectors.dot(axis, wind), wind).normalize();
    }

    /** The body direction that points up in the picture. */
    public Vector3D up() {
        return up(wind);
    }

    public Vector3D right() {
        return up().crossProduct(wind);
    }

    public double pixelM() {
        return pixelM;
    }

    public int columns() {
        return map.columns();
    }

    public int rows() {
        return map.pixels() / map.columns();
    }

    /** The cosine of the angle at which the wind strikes here: 0 on an edge, and NaN where it passes. */
    public double incidence(int column, int row) {
        int pixel = row * columns() + column;
        if (map.struck(pixel) == DepthMap.NONE) {
            return Double.NaN;
        }
        boolean edge = column == 0
                || row == 0
                || steps(pixel, pixel - 1)
                || steps(pixel, pixel + 1)
                || steps(pixel, pixel - columns())
                || steps(pixel, pixel + columns());
        return edge ? 0 : Math.abs(Vectors.dot(normals[map.struck(pixel)], wind));
    }

    private boolean steps(int pixel, int neighbour) {
        return neighbour >= map.pixels()
                || (map.struck(neighbour) != map.struck(pixel)
                        && map.ahead(pixel) - map.ahead(neighbour) > EDGE_PIXELS);
    }
}
