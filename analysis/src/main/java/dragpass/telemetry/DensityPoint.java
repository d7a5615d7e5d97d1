package dragpass.telemetry;

import dragpass.time.Epoch;
import dragpass.numeric.Estimate;
import dragpass.mars.Place;
/** One row of a density series: the air at one periapsis, or over one arc. What is not known is NaN. */
public record DensityPoint(int pass, Epoch epoch, Place place, double localTimeH, Estimate densityKgKm3, Estimate scaleHeightKm, boolean simulated) {}
