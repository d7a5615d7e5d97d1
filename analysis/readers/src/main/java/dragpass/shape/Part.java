package dragpass.shape;

import dragpass.api.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A box, or a plate if one of its sizes is zero.
 *
 * @param turnDeg right-handed turns about its own centre: about the body's x axis, then y, then z
 */
@Internal
public record Part(Vector3D centreM, Vector3D sizeM, Vector3D turnDeg) {
    private static final List<Vector3D> AXES = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

    public Part(Vector3D centreM, Vector3D sizeM) {
        this(centreM, sizeM, Vector3D.ZERO);
    }

    public static Mesh mesh(List<Part> parts) {
        return Mesh.of(coordinatesM(parts));
    }

    static double[] coordinatesM(List<Part> parts) {
        return parts.stream().flatMapToDouble(Part::coordinatesM).toArray();
    }

    private DoubleStream coordinatesM() {
        Stream.Builder<Vector3D> corners = Stream.builder();
        double[] size = sizeM.toArray();
        for (int axis = 0; axis < 3; axis++) {
            Vector3D along = AXES.get((axis + 1) % 3).scalarMultiply(size[(axis + 1) % 3] / 2);
            Vector3D across = AXES.get((axis + 2) % 3).scalarMultiply(size[(axis + 2) % 3] / 2);
            for (int side : size[axis] == 0 ? new int[] {1} : new int[] {1, -1}) {
                for (int[] signs : new int[][] {{-1, -1}, {1, -1}, {1, 1}, {-1, -1}, {1, 1}, {-1, 1}}) {
                    corners.add(new Vector3D(
                            side * size[axis] / 2, AXES.get(axis), signs[0], along, side * signs[1], across));
                }
            }
        }
        return corners.build()
                .flatMapToDouble(
                        corner -> Arrays.stream(turned(corner).add(centreM).toArray()));
    }

    private Vector3D turned(Vector3D point) {
        Vector3D turned = point;
        for (int axis = 0; axis < 3; axis++) {
            turned = new Rotation(
                            AXES.get(axis), Math.toRadians(turnDeg.toArray()[axis]), RotationConvention.VECTOR_OPERATOR)
                    .applyTo(turned);
        }
        return turned;
    }
}
