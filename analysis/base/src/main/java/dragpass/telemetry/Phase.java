package dragpass.telemetry;

import dragpass.api.Internal;
import dragpass.numeric.Range;
import dragpass.time.Epoch;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a mission with the corridor that its operators set. It lasts until the next one starts.
 *
 * @param name such as "Walk-in"; may be empty
 * @param densityKgKm3 the limits of periapsis density
 * @param heatFluxWCm2 the limits of peak heat flux; a phase has one kind of limits, or none
 */
@Internal
public record Phase(
        String name,
        Epoch from,
        @Nullable Range densityKgKm3,
        @Nullable Range heatFluxWCm2) {}
