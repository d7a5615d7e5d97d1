package dragpass.session;

/**
 * What the orbit determination page shows.
 *
 * @param arc its place in the list, from 0
 * @param figure the name of the figure below the residuals
 */
public record OrbitDisplay(int arc, String figure) {
    public static final OrbitDisplay INITIAL = new OrbitDisplay(0, "arc-density");

    public OrbitDisplay {
        if (arc < 0) {
            throw new IllegalArgumentException("arcs are counted from 0");
        }
    }

    public OrbitDisplay withArc(int index) {
        return new OrbitDisplay(index, figure);
    }

    public OrbitDisplay withFigure(String name) {
        return new OrbitDisplay(arc, name);
    }
}
