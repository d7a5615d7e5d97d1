package dragpass.exosphere;

import dragpass.numeric.Estimate;
import dragpass.telemetry.DensityPoint;

/**
 * One row of a density series, brought to the reference altitude and set beside the model. What is unknown is NaN.
 *
 * @param densityKgKm3 at the reference altitude
 * @param scaleHeightKm the one that gives the temperature
 * @param fluxSfu the day's F10.7, scaled and lagged to Mars; unknown without a solar file
 */
public record Sounding(
        DensityPoint point,
        double lsDeg,
        Estimate densityKgKm3,
        Heights heights,
        Estimate scaleHeightKm,
        double molecularMassDa,
        Estimate temperatureK,
        double fluxSfu,
        Model model) {

    /** The scale heights that the series can give. */
    public record Heights(Estimate ownKm, Estimate gradientKm, Estimate crossingKm) {}

    /** Stewart's model: its density at the reference altitude, and its scale height at the row's own. It has no values below its base. */
    public record Model(double densityKgKm3, double scaleHeightKm, double exosphericTemperatureK) {}

    /** Counted from Ls = 0 on 11 April 1955; year 25 began 151 days after J2000. */
    public int marsYear() {
        return 25 + (int) Math.round((point.epoch().ttDays() - 151) / 686.97 - lsDeg / 360);
    }

    double utcDays() {
        return point.epoch().utcDays();
    }
}
