package dragpass.telemetry;

import dragpass.mars.Elements;
import dragpass.mars.Place;
import dragpass.time.Epoch;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A periapsis as a navigation table gives it.
 *
 * @param place areodetic, and NaN where the table does not give it
 * @param elements in a frame that the table does not name
 */
public record NavigationEvent(
        int orbit, Epoch periapsis, Place place, @Nullable Elements elements) {
    /** Far less than an orbit, and more than any two sources differ by. */
    public static final double SAME_PERIAPSIS_S = 900;

    /** The event of the same periapsis, from a list in order of time. Orbit numbers are not trusted, since missions renumber. */
    public static Optional<NavigationEvent> near(List<NavigationEvent> events, Epoch periapsis) {
        int found = Collections.binarySearch(
                events,
                new NavigationEvent(0, periapsis, new Place(0, 0, 0), null),
                Comparator.comparing(NavigationEvent::periapsis));
        int after = found < 0 ? -found - 1 : found;
        return events.subList(Math.max(0, after - 1), Math.min(events.size(), after + 1)).stream()
                .filter(event -> Math.abs(event.periapsis().secondsAfter(periapsis)) < SAME_PERIAPSIS_S)
                .findFirst();
    }
}
