package dragpass.field;

import dragpass.numeric.Samples;
import java.util.List;

/**
 * What is assumed before the data speak: a profile whose scale height grows from 7.5 km in the lower thermosphere to 40
 * km in the exosphere. Its level and its slope are fitted with everything else, and the field departs from it freely.
 *
 * @param steepness times the usual slope; 0 for a quantity that does not fall with altitude
 * @param steepnessSigma how far that may be wrong
 */
record Baseline(double altitudeKm, double level, double steepness, double steepnessSigma) {
    private static final double LOW_KM = 7.5;
    private static final double HIGH_KM = 40;
    private static final double TURN_KM = 215;
    private static final double TURN_WIDTH_KM = 28;

    /** Through the middle of the soundings, with the scale height that their passes measured if that is not NaN. */
    static Baseline of(List<Sounding> soundings, double scaleHeightKm) {
        double middleKm = middleKm(soundings);
        return scaleHeightKm > 0
                ? through(soundings, usualScaleHeightKm(middleKm) / scaleHeightKm, 0.2)
                : through(soundings, 1, 0.35);
    }

    static Baseline flat(List<Sounding> soundings) {
        return through(soundings, 0, 0);
    }

    private static Baseline through(List<Sounding> soundings, double steepness, double relativeSigma) {
        Baseline unlevelled = new Baseline(middleKm(soundings), 0, steepness, relativeSigma * steepness);
        double level = Samples.from(
                        soundings,
                        each -> each.value() - unlevelled.at(each.site().altitudeKm()))
                .median();
        return new Baseline(unlevelled.altitudeKm, level, steepness, unlevelled.steepnessSigma);
    }

    private static double middleKm(List<Sounding> soundings) {
        return Samples.from(soundings, each -> each.site().altitudeKm()).median();
    }

    static double usualScaleHeightKm(double altitudeKm) {
        return 1 / (1 / HIGH_KM + (1 / LOW_KM - 1 / HIGH_KM) / (1 + Math.exp((altitudeKm - TURN_KM) / TURN_WIDTH_KM)));
    }

    /** Apart from a constant. */
    static double usualLnDensity(double altitudeKm) {
        return -altitudeKm / HIGH_KM
                + (1 / LOW_KM - 1 / HIGH_KM)
                        * TURN_WIDTH_KM
                        * Math.log1p(Math.exp((TURN_KM - altitudeKm) / TURN_WIDTH_KM));
    }

    double at(double otherKm) {
        return level + steepness * fall(otherKm);
    }

    /** How the profile moves for a one-sigma error in its slope. */
    double slopeError(double otherKm) {
        return steepnessSigma * fall(otherKm);
    }

    /** How it moves for a one-sigma error in its curvature: far enough to be straight. */
    double bendError(double otherKm) {
        return steepness * (fall(otherKm) + (otherKm - altitudeKm) / usualScaleHeightKm(altitudeKm));
    }

    /** How it moves for each km by which the scale height grows in a km. */
    double lapse(double otherKm) {
        return Math.pow(steepness * fall(otherKm), 2) / 2;
    }

    private double fall(double otherKm) {
        return usualLnDensity(otherKm) - usualLnDensity(altitudeKm);
    }
}
