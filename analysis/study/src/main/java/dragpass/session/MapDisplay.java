package dragpass.session;

import dragpass.api.Internal;
import org.jspecify.annotations.Nullable;

/**
 * How the map is drawn.
 *
 * @param localTime whether local time rather than longitude runs round the rim
 * @param referenceKm the altitude that densities are carried to; null for a round one near the periapses
 * @param colourLimit the top of the colour bar; null to fit the data
 * @param edges whether the vortex edges and their boundary are drawn
 * @param fill it gives way to any colouring but density, since a map has one colour bar
 * @param steady whether the rim, the altitude and the colours suit the whole campaign, and so stay as the range moves
 */
public record MapDisplay(
        View view,
        boolean localTime,
        Colouring colouring,
        @Nullable Double referenceKm,
        @Nullable Double colourLimit,
        boolean edges,
        @Internal Fill fill,
        @Internal boolean steady) {
    static final MapDisplay INITIAL =
            new MapDisplay(View.AUTOMATIC, false, Colouring.DENSITY, null, null, true, Fill.DENSITY, false);

    public MapDisplay {
        if (referenceKm != null && !(referenceKm >= 50 && referenceKm <= 2000)) {
            throw new IllegalArgumentException("the reference altitude must be from 50 to 2000 km");
        }
        fill = colouring == Colouring.DENSITY ? fill : Fill.NONE;
        int least = colouring == Colouring.RATIO ? 1 : 0;
        if (colourLimit != null && !(colourLimit > least && colourLimit < 1e12)) {
            throw new IllegalArgumentException("the colour limit must be above " + least);
        }
    }

    /** With tracks alone. */
    public MapDisplay(
            View view,
            boolean localTime,
            Colouring colouring,
            @Nullable Double referenceKm,
            @Nullable Double colourLimit,
            boolean edges) {
        this(view, localTime, colouring, referenceKm, colourLimit, edges, Fill.NONE, false);
    }

    /** What of the field lies under the tracks. */
    @Internal
    public enum Fill {
        NONE,
        DENSITY,
        DEPARTURE,
        TEMPERATURE,
        RIPPLES,
        SIGMA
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
        return new MapDisplay(value, localTime, colouring, referenceKm, colourLimit, edges, fill, steady);
    }

    public MapDisplay withLocalTime(boolean value) {
        return new MapDisplay(view, value, colouring, referenceKm, colourLimit, edges, fill, steady);
    }

    /** A colour limit does not outlive the quantity that it was set for. */
    public MapDisplay withColouring(Colouring value) {
        return new MapDisplay(
                view, localTime, value, referenceKm, value == colouring ? colourLimit : null, edges, fill, steady);
    }

    public MapDisplay withReferenceKm(@Nullable Double value) {
        return new MapDisplay(
                view,
                localTime,
                colouring,
                value,
                colouring == Colouring.DENSITY ? null : colourLimit,
                edges,
                fill,
                steady);
    }

    public MapDisplay withColourLimit(@Nullable Double value) {
        return new MapDisplay(view, localTime, colouring, referenceKm, value, edges, fill, steady);
    }

    public MapDisplay withEdges(boolean value) {
        return new MapDisplay(view, localTime, colouring, referenceKm, colourLimit, value, fill, steady);
    }

    @Internal
    public MapDisplay withFill(Fill value) {
        Colouring tracks = value == Fill.NONE ? colouring : Colouring.DENSITY;
        return new MapDisplay(
                view, localTime, tracks, referenceKm, value == fill ? colourLimit : null, edges, value, steady);
    }

    @Internal
    public MapDisplay withSteady(boolean value) {
        return new MapDisplay(view, localTime, colouring, referenceKm, colourLimit, edges, fill, value);
    }
}
