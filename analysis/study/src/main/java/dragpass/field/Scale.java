package dragpass.field;

import dragpass.api.Internal;
import dragpass.session.FieldChoices;

/**
 * The numbers of the covariance, each with what is expected of it before the data are seen. Amplitudes are RMS values of
 * ln density. All but the drifts are learned as logarithms, so their spread is that of a logarithm.
 */
@Internal
public enum Scale {
    CLIMATE(0.5, 1, 0.01, 10),
    CHANGE(0.1, 1.5, 0.001, 5),
    LATITUDE_DEG(40, 0.7, 4, 400),
    ALTITUDE_KM(50, 0.6, 8, 1000),
    TIME_DAYS(30, 1, 2, 2000),
    LOCAL_TIME_H(6, 0.5, 1, 48),
    SEASON_DEG(60, 0.6, 10, 720),
    /** How the slope of the profile differs from place to place, as a share of the error of the baseline's. */
    WARMTH(0.5, 0.8, 0.01, 3),
    /** How the growth of the scale height with altitude does, in km for each km. */
    LAPSE(0.025, 0.4, 0.001, 0.5),
    WARMTH_LATITUDE_DEG(40, 0.7, 4, 400),
    WAVE_0(0.04, 1.5, 0.001, 2),
    WAVE_1(0.08, 1.5, 0.001, 2),
    WAVE_2(0.08, 1.5, 0.001, 2),
    WAVE_3(0.05, 1.5, 0.001, 2),
    WAVE_4(0.03, 1.5, 0.001, 2),
    WAVE_5(0.02, 1.5, 0.001, 2),
    WAVE_LATITUDE_DEG(40, 0.8, 4, 400),
    WAVE_ALTITUDE_KM(80, 1, 10, 2000),
    WAVE_TIME_DAYS(8, 1.2, 1, 500),
    /** The cosine of the latitude inside which the waves die away towards the pole. */
    POLAR_CAP(0.2, 1, 0.01, 1),
    DRIFT_1_DEG_DAY(0, 15, -90, 90),
    DRIFT_2_DEG_DAY(0, 8, -45, 45),
    DRIFT_3_DEG_DAY(0, 5, -30, 30),
    /** The offset of a whole pass. */
    PASS(0.15, 0.8, 0.002, 3),
    /** A pass's own slope, for each 10 km. */
    PASS_TILT(0.02, 1, 0.0005, 1),
    /** Long waves along one track. */
    TRACK(0.06, 1, 0.001, 1),
    TRACK_S(80, 0.6, 20, 600),
    /** What is left in one sounding, apart from noise and measured ripples. */
    GRAIN(0.02, 1, 0.002, 1),
    /** The share of a pass's ripples that the mean of a stretch keeps, or of a series' roughness that is no wave. */
    RIPPLE_SHARE(0.3, 0.8, 0.01, 3);

    final double expected;
    final double spread;
    private final double least;
    private final double most;

    Scale(double expected, double spread, double least, double most) {
        this.expected = expected;
        this.spread = spread;
        this.least = least;
        this.most = most;
    }

    public static Scale of(FieldChoices.Setting setting) {
        return switch (setting) {
            case LATITUDE -> LATITUDE_DEG;
            case ALTITUDE -> ALTITUDE_KM;
            case TIME -> TIME_DAYS;
            case WAVE_LATITUDE -> WAVE_LATITUDE_DEG;
            case WAVE_TIME -> WAVE_TIME_DAYS;
            case LOCAL_TIME -> LOCAL_TIME_H;
            case SEASON -> SEASON_DEG;
        };
    }

    /** The value as the search sees it. */
    double coordinate(double value) {
        return least < 0 ? value : Math.log(value);
    }

    double moved(double value, double step) {
        return Math.max(least, Math.min(most, least < 0 ? value + step : value * Math.exp(step)));
    }
}
