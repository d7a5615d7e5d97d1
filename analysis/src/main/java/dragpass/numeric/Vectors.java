package dragpass.numeric;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** One three-axis vector for each sample. */
public record Vectors(Samples x, Samples y, Samples z) {

    public static Vectors generate(int size, IntFunction<Vector3D> vectorAt) {
        List<Vector3D> vectors = IntStream.range(0, size).mapToObj(vectorAt).toList();
        return new Vectors(
                Samples.from(vectors, Vector3D::getX),
                Samples.from(vectors, Vector3D::getY),
                Samples.from(vectors, Vector3D::getZ));
    }

    public static Vectors byAxis(IntFunction<Samples> axis) {
        return new Vectors(axis.apply(0), axis.apply(1), axis.apply(2));
    }

    /** Axis 0 is x, 1 is y and 2 is z. */
    public Samples axis(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            case 2 -> z;
            default -> throw new IndexOutOfBoundsException(axis);
        };
    }

    public Vector3D get(int index) {
        return new Vector3D(x.get(index), y.get(index), z.get(index));
    }
}
