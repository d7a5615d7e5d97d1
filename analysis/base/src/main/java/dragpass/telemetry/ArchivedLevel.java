package dragpass.telemetry;

import dragpass.api.Internal;
import dragpass.mars.Place;
import dragpass.numeric.Estimate;
import dragpass.time.Epoch;
import org.jspecify.annotations.Nullable;

/**
 * An archive's own density and scale height at one altitude of a pass.
 *
 * @param leg null at periapsis, and where the archive does not say
 * @param near a time within the pass, if the archive gives one
 */
@Internal
public record ArchivedLevel(
        int pass,
        boolean atPeriapsis,
        @Nullable Leg leg,
        Place place,
        double localTimeH,
        Estimate densityKgKm3,
        Estimate scaleHeightKm,
        String altitudeDatum,
        @Nullable Epoch near) {}
