package dragpass.maptab;

import dragpass.session.MapDisplay;
import java.util.List;
import java.util.stream.Stream;

/** One choice of what the map's colours stand for: the field under the tracks, or the tracks alone. */
record Look(MapDisplay.Fill fill, MapDisplay.Colouring colouring) {
    static Look of(MapDisplay map) {
        return new Look(map.fill(), map.colouring());
    }

    static List<Look> offered(boolean hasTracks) {
        return Stream.concat(
                        Stream.of(MapDisplay.Fill.values())
                                .filter(fill -> fill != MapDisplay.Fill.NONE)
                                .map(fill -> new Look(fill, MapDisplay.Colouring.DENSITY)),
                        Stream.of(MapDisplay.Colouring.values())
                                .map(colouring -> new Look(MapDisplay.Fill.NONE, colouring)))
                .filter(look -> hasTracks || !look.needsTracks())
                .toList();
    }

    private boolean needsTracks() {
        return colouring != MapDisplay.Colouring.DENSITY
                || fill == MapDisplay.Fill.TEMPERATURE
                || fill == MapDisplay.Fill.RIPPLES;
    }

    boolean isDensity() {
        return colouring == MapDisplay.Colouring.DENSITY
                && (fill == MapDisplay.Fill.NONE || fill == MapDisplay.Fill.DENSITY);
    }

    MapDisplay applied(MapDisplay map) {
        return map.withColouring(colouring).withFill(fill);
    }

    String label() {
        return switch (fill) {
            case DENSITY -> "Field: density";
            case DEPARTURE -> "Field: departure";
            case TEMPERATURE -> "Field: temperature";
            case RIPPLES -> "Field: ripple strength";
            case SIGMA -> "Field: sigma";
            case NONE ->
                switch (colouring) {
                    case DENSITY -> "Tracks: density";
                    case RATIO -> "Tracks: ratio to model";
                    case VARIABILITY -> "Tracks: variability";
                };
        };
    }
}
