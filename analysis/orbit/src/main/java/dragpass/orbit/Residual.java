package dragpass.orbit;

import java.util.List;

/**
 * Observed less computed.
 *
 * @param source the station, or the direction of a position
 * @param used false for an outlier
 */
public record Residual(Measure measure, String source, double tdbS, double value, double sigma, boolean used) {
    Residual after(double newValue, boolean kept) {
        return new Residual(measure, source, tdbS, newValue, sigma, kept);
    }

    double inSigmas() {
        return value / sigma;
    }

    /** Of those that are used; NaN if there are none. For positions it is the distance in three dimensions. */
    static double rms(List<Residual> residuals, Measure measure) {
        return Math.sqrt((measure == Measure.POSITION ? 3 : 1)
                * residuals.stream()
                        .filter(one -> one.used && one.measure == measure)
                        .mapToDouble(one -> one.value * one.value)
                        .average()
                        .orElse(Double.NaN));
    }
}
