package dragpass.telemetry;

import dragpass.mars.Place;
import dragpass.numeric.Estimate;
import dragpass.time.Epoch;

/** One row of a density series: the air at one periapsis, or over one arc. What is not known is NaN. */
public record DensityPoint(
        int pass,
        Epoch epoch,
        Place place,
        double localTimeH,
        Estimate densityKgKm3,
        Estimate scaleHeightKm,
        boolean simulated) {}
