package dragpass.numeric;

import dragpass.api.Internal;
import java.util.function.IntFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** One three-axis vector for each sample. */
public record Vectors(Samples x, Samples y, Samples z) {

    public static Vectors generate(int size, IntFunction<Vector3D> vectorAt) {
        double[] x = new double[size];
        double[] y = new double[size];
        double[] z = new double[size];
        for (int i = 0; i < size; i++) {
            Vector3D vector = vectorAt.apply(i);
            x[i] = vector.getX();
            y[i] = vector.getY();
            z[i] = vector.getZ();
        }
        return new Vectors(Samples.adopt(x), Samples.adopt(y), Samples.adopt(z));
    }

    public static Vectors byAxis(IntFunction<Samples> axis) {
        return new Vectors(axis.apply(0), axis.apply(1), axis.apply(2));
    }

    // Commons Math works these three in extended precision, which is needless here and several times slower.

    public static double dot(Vector3D a, Vector3D b) {
        return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
    }

    public static Vector3D cross(Vector3D a, Vector3D b) {
        return new Vector3D(
                a.getY() * b.getZ() - a.getZ() * b.getY(),
                a.getZ() * b.getX() - a.getX() * b.getZ(),
                a.getX() * b.getY() - a.getY() * b.getX());
    }

    /** Each with the other's at the same sample. */
    @Internal
    public Vectors cross(Vectors b) {
        return byAxis(k -> axis((k + 1) % 3)
                .times(b.axis((k + 2) % 3))
                .plus(-1, axis((k + 2) % 3).times(b.axis((k + 1) % 3))));
    }

    @Internal
    public Vectors cross(Vector3D b) {
        double[] parts = b.toArray();
        return byAxis(k -> axis((k + 1) % 3).scaled(parts[(k + 2) % 3]).plus(-parts[(k + 1) % 3], axis((k + 2) % 3)));
    }

    /** a + factor × b. */
    public static Vector3D plus(Vector3D a, double factor, Vector3D b) {
        return new Vector3D(a.getX() + factor * b.getX(), a.getY() + factor * b.getY(), a.getZ() + factor * b.getZ());
    }

    @Internal
    public static String axisName(int axis) {
        return "xyz".substring(axis, axis + 1);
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
