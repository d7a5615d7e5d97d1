package dragpass.shape;

import dragpass.api.Internal;

/** What a mesh's coordinates count. Neither STL nor OBJ says. */
@Internal
public enum LengthUnit {
    M(1, "metres"),
    CM(0.01, "centimetres"),
    MM(0.001, "millimetres"),
    IN(0.0254, "inches");

    private final double metres;
    private final String plural;

    LengthUnit(double metres, String plural) {
        this.metres = metres;
        this.plural = plural;
    }

    public double metres() {
        return metres;
    }

    public String plural() {
        return plural;
    }
}
