package dragpass.session;

import org.jspecify.annotations.Nullable;

/**
 * How the map is drawn.
 *
 * @param localTime whether local time rather than longitude runs round the rim
 * @param referenceKm the altitude that densities are carried to; null for a round one near the periapses
 * @param colourLimit the top of the colour bar; null to fit the data
 * @param edges whether the vortex edges and their boundary are drawn
 */
public record MapDisplay(
        View view,
        boolean localTime,
        Colouring colouring,
        @Nullable Double referenceKm,
        @Nullable Double colourLimit,
        boolean edges) {
    static final MapDisplay INITIAL = new MapDisplay(View.AUTOMATIC, false, Colouring.DENSITY, null, null, true);

    public MapDisplay {
        if (referenceKm != null && !(referenceKm >= 50 && referenceKm <= 2000)) {
            throw new IllegalArgumentException("the reference altitude must be from 50 to 2000 km");
        }
        int least = colouring == Colouring.RATIO ? 1 : 0;
        if (colourLimit != null && !(colourLimit > least && colourLimit < 1e12)) {
            throw new IllegalArgumentException("the colour limit must be above " + least);
        }
    }

    /** The part of the planet in view. */
    public enum View {
        AUTOMATIC,
        NORTH,
        SOUTH,
        LATITUDE_LONGITUDE
    }

    /** What the colours stand for. */
    public enum Colouring {
        DENSITY,
        RATIO,
        VARIABILITY
    }

    public MapDisplay withView(View value) {
        return new MapDisplay(value, localTime, colouring, referenceKm, colourLimit, edges);
    }

    public MapDisplay withLocalTime(boolean value) {
        return new MapDisplay(view, value, colouring, referenceKm, colourLimit, edges);
    }

    /** A colour limit does not outlive the quantity that it was set for. */
    public MapDisplay withColouring(Colouring value) {
        return new MapDisplay(view, localTime, value, referenceKm, value == colouring ? colourLimit : null, edges);
    }

    public MapDisplay withReferenceKm(@Nullable Double value) {
        return new MapDisplay(
                view, localTime, colouring, value, colouring == Colouring.DENSITY ? null : colourLimit, edges);
    }

    public MapDisplay withColourLimit(@Nullable Double value) {
        return new MapDisplay(view, localTime, colouring, referenceKm, value, edges);
    }

    public MapDisplay withEdges(boolean value) {
        return new MapDisplay(view, localTime, colouring, referenceKm, colourLimit, value);
    }
}
