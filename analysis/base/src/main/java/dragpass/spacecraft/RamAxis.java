package dragpass.spacecraft;

import dragpass.api.Internal;
import dragpass.numeric.Vectors;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The body axis that nominally points along the velocity. */
public enum RamAxis {
    PLUS_X(0, 1),
    MINUS_X(0, -1),
    PLUS_Y(1, 1),
    MINUS_Y(1, -1),
    PLUS_Z(2, 1),
    MINUS_Z(2, -1);

    private final int index;
    private final int sign;

    RamAxis(int index, int sign) {
        this.index = index;
        this.sign = sign;
    }

    /** 0 for x, 1 for y and 2 for z. */
    public int index() {
        return index;
    }

    public int sign() {
        return sign;
    }

    public String letter() {
        return Vectors.axisName(index);
    }

    /** As files write it, such as {@code +y}. */
    public String label() {
        return (sign > 0 ? "+" : "-") + letter();
    }

    public Vector3D direction() {
        return new Vector3D(index == 0 ? sign : 0, index == 1 ? sign : 0, index == 2 ? sign : 0);
    }

    /** The axis with this label, in either case and with any kind of minus sign. */
    @Internal
    public static Optional<RamAxis> named(String label) {
        String text = label.replace('−', '-').replace('–', '-').replace(" ", "");
        return Arrays.stream(values())
                .filter(axis -> axis.label().equalsIgnoreCase(text))
                .findFirst();
    }
}
