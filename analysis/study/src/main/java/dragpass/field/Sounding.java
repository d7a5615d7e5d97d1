package dragpass.field;

import dragpass.api.Internal;

/**
 * One measurement that the field is fitted to: a row of a series, or the mean of a short stretch of a profile.
 *
 * @param longitudeDeg NaN if the input has none
 * @param value the natural logarithm of what was measured
 * @param noise the sigma of that value's own error
 * @param common the sigma of the error that it shares with the rest of its pass, from the bias
 * @param ripple the RMS of ln density within the stretches of its pass; for a row of a series, among the rows round it
 * @param heightKm above the lowest sounding of its pass
 */
@Internal
public record Sounding(
        int pass,
        Site site,
        double longitudeDeg,
        double value,
        double noise,
        double common,
        double ripple,
        double heightKm) {
    Sounding withErrors(double otherNoise, double otherRipple) {
        return new Sounding(pass, site, longitudeDeg, value, otherNoise, common, otherRipple, heightKm);
    }
}
