package dragpass.session;

import dragpass.api.Internal;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the sections of the field show. They share the map's altitude.
 *
 * @param temperature false for density, which is also shown where the field has no temperature
 * @param latitudeDeg of the longitude-time diagram, and what the other latitude is compared with; null for one that the data suit
 * @param otherLatitudeDeg null for the one nearest to the pole that the data constrain
 * @param against what latitude is drawn against; null for time, or local time in a long series
 */
@Internal
public record FieldDisplay(
        boolean temperature,
        @Nullable Double latitudeDeg,
        @Nullable Double otherLatitudeDeg,
        @Nullable Against against) {
    static final FieldDisplay INITIAL = new FieldDisplay(true, null, null, null);

    public FieldDisplay {
        if (Stream.of(latitudeDeg, otherLatitudeDeg).anyMatch(value -> value != null && !(Math.abs(value) <= 90))) {
            throw new IllegalArgumentException("a latitude must be from −90° to 90°");
        }
    }

    public enum Against {
        TIME,
        LOCAL_TIME,
        SEASON
    }

    public FieldDisplay withTemperature(boolean value) {
        return new FieldDisplay(value, latitudeDeg, otherLatitudeDeg, against);
    }

    public FieldDisplay withLatitudeDeg(@Nullable Double value) {
        return new FieldDisplay(temperature, value, otherLatitudeDeg, against);
    }

    public FieldDisplay withOtherLatitudeDeg(@Nullable Double value) {
        return new FieldDisplay(temperature, latitudeDeg, value, against);
    }

    public FieldDisplay withAgainst(Against value) {
        return new FieldDisplay(temperature, latitudeDeg, otherLatitudeDeg, value);
    }
}
