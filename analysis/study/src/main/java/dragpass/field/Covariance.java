package dragpass.field;

import static dragpass.field.Scale.ALTITUDE_KM;
import static dragpass.field.Scale.CHANGE;
import static dragpass.field.Scale.CLIMATE;
import static dragpass.field.Scale.DRIFT_1_DEG_DAY;
import static dragpass.field.Scale.GRAIN;
import static dragpass.field.Scale.LAPSE;
import static dragpass.field.Scale.LATITUDE_DEG;
import static dragpass.field.Scale.LOCAL_TIME_H;
import static dragpass.field.Scale.PASS;
import static dragpass.field.Scale.PASS_TILT;
import static dragpass.field.Scale.POLAR_CAP;
import static dragpass.field.Scale.RIPPLE_SHARE;
import static dragpass.field.Scale.SEASON_DEG;
import static dragpass.field.Scale.TIME_DAYS;
import static dragpass.field.Scale.TRACK;
import static dragpass.field.Scale.TRACK_S;
import static dragpass.field.Scale.WARMTH;
import static dragpass.field.Scale.WARMTH_LATITUDE_DEG;
import static dragpass.field.Scale.WAVE_0;
import static dragpass.field.Scale.WAVE_ALTITUDE_KM;
import static dragpass.field.Scale.WAVE_LATITUDE_DEG;
import static dragpass.field.Scale.WAVE_TIME_DAYS;

import dragpass.numeric.Angles;
import dragpass.time.Epoch;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The model. About a {@link Baseline}, ln density is the sum of
 *
 * <ul>
 *   <li>a climate, smooth in latitude and altitude, and in local time and season where the data span them;
 *   <li>a warmth, which changes the slope of the whole profile, so that cold air stays cold above the data;
 *   <li>a slow change of the zonal mean, smooth in latitude, altitude and time;
 *   <li>zonal waves 0 to 5, with a shorter memory, of which the first three may drift;
 *   <li>and, in a measurement but not in the field, its pass's own weather, ripples and noise.
 * </ul>
 *
 * Latitude and time have Matérn 5/2 correlations, and the others Gaussian ones (Rasmussen and Williams 2006, sect. 4.2).
 */
@SuppressWarnings("EnumOrdinal") // The scales index arrays in the innermost loop.
final class Covariance {
    static final int WAVES = 5;

    /** The zonal mean, and a cosine and a sine for each wave. */
    static final int HARMONICS = 1 + 2 * WAVES;

    static final int SCALES = Scale.values().length;

    private static final int DRIFTING = 3;
    private static final double LEVEL_VARIANCE = 4;
    private static final double ROOT_5 = Math.sqrt(5);

    /** What the soundings can tell apart. */
    record Shape(Baseline baseline, boolean localTime, boolean season, boolean longitude, boolean profiles) {
        /** Two thirds of the cycle, in twelfths. */
        private static final int SPANNED = 8;

        static Shape of(List<Sounding> soundings, Baseline baseline) {
            // A track over the pole runs through every local time without telling it from latitude.
            List<Sounding> lowest = soundings.stream()
                    .filter(each ->
                            each.heightKm() == 0 && !(Math.abs(each.site().latitudeDeg()) > 80))
                    .toList();
            return new Shape(
                    baseline,
                    soundings.stream()
                                    .allMatch(
                                            each -> Double.isFinite(each.site().localTimeH()))
                            && spans(lowest, each -> each.site().localTimeH() / 2),
                    spans(lowest, each -> each.site().lsDeg() / 30),
                    soundings.stream().anyMatch(each -> Double.isFinite(each.longitudeDeg())),
                    soundings.stream().anyMatch(each -> each.heightKm() > 0));
        }

        private static boolean spans(List<Sounding> soundings, ToDoubleFunction<Sounding> twelfth) {
            return soundings.stream()
                            .mapToDouble(twelfth)
                            .map(Math::floor)
                            .distinct()
                            .count()
                    >= SPANNED;
        }

        boolean uses(Scale scale) {
            return switch (scale) {
                case LOCAL_TIME_H -> localTime;
                case SEASON_DEG -> season;
                case WAVE_1, WAVE_2, WAVE_3, WAVE_4, WAVE_5, POLAR_CAP -> longitude;
                case DRIFT_1_DEG_DAY, DRIFT_2_DEG_DAY, DRIFT_3_DEG_DAY -> longitude;
                case PASS_TILT, TRACK, TRACK_S, GRAIN -> profiles;
                default -> true;
            };
        }
    }

    /** A site, with all that does not depend on the other one worked out. */
    final class Node {
        final double day;
        final double altitudeKm;
        final double latitudeDeg;
        final double slopeError;
        final double bendError;
        final double lapse;
        private final double hourCos;
        private final double hourSin;
        private final double seasonCos;
        private final double seasonSin;
        private final double taper;

        Node(Site site) {
            day = site.day();
            altitudeKm = site.altitudeKm();
            latitudeDeg = Double.isNaN(site.latitudeDeg()) ? 0 : site.latitudeDeg();
            slopeError = shape.baseline().slopeError(altitudeKm);
            bendError = shape.baseline().bendError(altitudeKm);
            lapse = shape.baseline().lapse(altitudeKm);
            double hourDeg = shape.localTime() ? 15 * site.localTimeH() : 0;
            double lsDeg = shape.season() ? site.lsDeg() : 0;
            hourCos = Angles.cosDeg(hourDeg);
            hourSin = Angles.sinDeg(hourDeg);
            seasonCos = Angles.cosDeg(lsDeg);
            seasonSin = Angles.sinDeg(lsDeg);
            double cos = Angles.cosDeg(latitudeDeg);
            taper = cos / Math.hypot(cos, get(POLAR_CAP));
        }

        /** The size of each harmonic at a longitude; for NaN, that of the zonal mean alone. */
        double[] harmonics(double longitudeDeg) {
            double[] sizes = new double[HARMONICS];
            sizes[0] = get(WAVE_0);
            for (int wave = 1; wave <= WAVES && shape.longitude() && !Double.isNaN(longitudeDeg); wave++) {
                double driftDeg = wave <= DRIFTING ? values[DRIFT_1_DEG_DAY.ordinal() + wave - 1] * day : 0;
                double phase = Math.toRadians(wave * (longitudeDeg - driftDeg) % 360);
                double size = values[WAVE_0.ordinal() + wave] * taper;
                sizes[2 * wave - 1] = size * Math.cos(phase);
                sizes[2 * wave] = size * Math.sin(phase);
            }
            return sizes;
        }
    }

    /** A sounding, made ready in the same way. */
    final class Datum {
        final Sounding sounding;
        final Node node;
        final double[] harmonics;

        Datum(Sounding sounding) {
            this.sounding = sounding;
            node = new Node(sounding.site());
            harmonics = node.harmonics(sounding.longitudeDeg());
        }

        double residual() {
            return sounding.value() - shape.baseline().at(node.altitudeKm);
        }
    }

    final Shape shape;
    private final double[] values;
    private final double climateVariance;
    private final double changeVariance;
    private final double warmthVariance;
    private final double lapseVariance;
    private final double warmthPerLatitude;
    private final double perLatitude;
    private final double perAltitude;
    private final double perDay;
    private final double perHour;
    private final double perSeason;
    private final double wavePerLatitude;
    private final double wavePerAltitude;
    private final double wavePerDay;

    /** With a value for each {@link Scale}. */
    Covariance(Shape shape, double[] values) {
        this.shape = shape;
        this.values = values.clone();
        climateVariance = square(get(CLIMATE));
        changeVariance = square(get(CHANGE));
        warmthVariance = square(get(WARMTH));
        lapseVariance = square(get(LAPSE));
        warmthPerLatitude = ROOT_5 / get(WARMTH_LATITUDE_DEG);
        perLatitude = ROOT_5 / get(LATITUDE_DEG);
        perAltitude = 0.5 / square(get(ALTITUDE_KM));
        perDay = ROOT_5 / get(TIME_DAYS);
        perHour = 1 / square(Math.toRadians(15 * get(LOCAL_TIME_H)));
        perSeason = 1 / square(Math.toRadians(get(SEASON_DEG)));
        wavePerLatitude = ROOT_5 / get(WAVE_LATITUDE_DEG);
        wavePerAltitude = 0.5 / square(get(WAVE_ALTITUDE_KM));
        wavePerDay = ROOT_5 / get(WAVE_TIME_DAYS);
    }

    double get(Scale scale) {
        return values[scale.ordinal()];
    }

    double[] values() {
        return values.clone();
    }

    Datum[] prepare(List<Sounding> soundings) {
        return soundings.stream().map(Datum::new).toArray(Datum[]::new);
    }

    /** The lower triangle of the covariance of some soundings. */
    double[][] matrix(Datum[] data) {
        double[][] lower = new double[data.length][];
        for (int i = 0; i < data.length; i++) {
            lower[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                lower[i][j] = between(data[i], data[j], i == j, null);
            }
        }
        return lower;
    }

    /** The errors of the baseline's level, slope and curvature, for sums whose weights add up to {@code levels}. */
    static double baseline(double levels, double slopeErrors, double bendErrors) {
        return LEVEL_VARIANCE * levels + slopeErrors + bendErrors;
    }

    /** The climate and the slow change together, at one altitude. */
    double zonal(Node a, Node b) {
        double latitude = perLatitude * Math.abs(a.latitudeDeg - b.latitudeDeg);
        double time = perDay * Math.abs(a.day - b.day);
        return matern(latitude)
                * (climateVariance * Math.exp(-latitude - hours(a, b) - seasons(a, b))
                        + changeVariance * matern(time) * Math.exp(-latitude - time));
    }

    /** The correlation of the warmth. */
    double warmth(Node a, Node b) {
        double latitude = warmthPerLatitude * Math.abs(a.latitudeDeg - b.latitudeDeg);
        return matern(latitude) * Math.exp(-latitude - hours(a, b) - seasons(a, b));
    }

    /** Its variance, from the products of two sums' {@link Baseline#slopeError} and {@link Baseline#lapse}. */
    double warmthAcross(double slopeErrors, double lapses) {
        return warmthVariance * slopeErrors + lapseVariance * lapses;
    }

    double zonalAcross(double km) {
        return Math.exp(-perAltitude * km * km);
    }

    /** The correlation of any one harmonic, at one altitude. */
    double waves(Node a, Node b) {
        double latitude = wavePerLatitude * Math.abs(a.latitudeDeg - b.latitudeDeg);
        double time = wavePerDay * Math.abs(a.day - b.day);
        return matern(latitude) * matern(time) * Math.exp(-latitude - time);
    }

    double wavesAcross(double km) {
        return Math.exp(-wavePerAltitude * km * km);
    }

    /**
     * The covariance of two soundings: the parts above with their exponentials merged, and the weather of a pass.
     *
     * @param slopes if not null, receives the derivative by each scale's {@link Scale#coordinate}
     */
    double between(Datum first, Datum second, boolean same, double @Nullable [] slopes) {
        Node a = first.node;
        Node b = second.node;
        double degrees = Math.abs(a.latitudeDeg - b.latitudeDeg);
        double days = Math.abs(a.day - b.day);
        double km2 = square(a.altitudeKm - b.altitudeKm);
        double latitude = perLatitude * degrees;
        double time = perDay * days;
        double shared = matern(latitude) * Math.exp(-latitude - perAltitude * km2);
        double cycles = shape.localTime() || shape.season() ? Math.exp(-hours(a, b) - seasons(a, b)) : 1;
        double climate = climateVariance * shared * cycles;
        double change = changeVariance * shared * matern(time) * Math.exp(-time);
        double warmthLatitude = warmthPerLatitude * degrees;
        double alike = matern(warmthLatitude) * Math.exp(-warmthLatitude) * cycles;
        double lapse = alike * lapseVariance * a.lapse * b.lapse;
        double warmth = alike * warmthVariance * a.slopeError * b.slopeError + lapse;
        double waveLatitude = wavePerLatitude * degrees;
        double waveTime = wavePerDay * days;
        double envelope =
                matern(waveLatitude) * matern(waveTime) * Math.exp(-waveLatitude - waveTime - wavePerAltitude * km2);
        double[] p = first.harmonics;
        double[] q = second.harmonics;
        double waves = envelope * Cholesky.dot(p, q, 0, HARMONICS);
        if (slopes != null) {
            slopes[CLIMATE.ordinal()] = 2 * climate;
            slopes[CHANGE.ordinal()] = 2 * change;
            slopes[LATITUDE_DEG.ordinal()] = (climate + change) * maternSlope(latitude);
            slopes[ALTITUDE_KM.ordinal()] = (climate + change) * 2 * perAltitude * km2;
            slopes[TIME_DAYS.ordinal()] = change * maternSlope(time);
            slopes[LOCAL_TIME_H.ordinal()] = (climate + warmth) * 2 * hours(a, b);
            slopes[SEASON_DEG.ordinal()] = (climate + warmth) * 2 * seasons(a, b);
            slopes[WARMTH.ordinal()] = 2 * (warmth - lapse);
            slopes[LAPSE.ordinal()] = 2 * lapse;
            slopes[WARMTH_LATITUDE_DEG.ordinal()] = warmth * maternSlope(warmthLatitude);
            slopes[WAVE_0.ordinal()] = 2 * envelope * p[0] * q[0];
            for (int wave = 1, k = 1; wave <= WAVES; wave++, k += 2) {
                slopes[WAVE_0.ordinal() + wave] = 2 * envelope * (p[k] * q[k] + p[k + 1] * q[k + 1]);
                if (wave <= DRIFTING) {
                    slopes[DRIFT_1_DEG_DAY.ordinal() + wave - 1] =
                            envelope * (p[k + 1] * q[k] - p[k] * q[k + 1]) * wave * (a.day - b.day) * (Math.PI / 180);
                }
            }
            slopes[WAVE_LATITUDE_DEG.ordinal()] = waves * maternSlope(waveLatitude);
            slopes[WAVE_ALTITUDE_KM.ordinal()] = waves * 2 * wavePerAltitude * km2;
            slopes[WAVE_TIME_DAYS.ordinal()] = waves * maternSlope(waveTime);
            slopes[POLAR_CAP.ordinal()] = (waves - envelope * p[0] * q[0]) * (square(a.taper) + square(b.taper) - 2);
        }
        double field =
                baseline(1, a.slopeError * b.slopeError, a.bendError * b.bendError) + climate + warmth + change + waves;
        return first.sounding.pass() == second.sounding.pass()
                ? field + weather(first.sounding, second.sounding, same, slopes)
                : field;
    }

    /** Within one pass. Its slopes, from {@link Scale#PASS} on, are left alone for soundings of different passes. */
    private double weather(Sounding a, Sounding b, boolean same, double @Nullable [] slopes) {
        double offset = square(get(PASS));
        double profile = shape.profiles() ? 1 : 0;
        double tilt = square(get(PASS_TILT) / 10) * a.heightKm() * b.heightKm();
        double apart = square((a.site().day() - b.site().day()) * Epoch.DAY_S / get(TRACK_S));
        double track = profile * square(get(TRACK)) * Math.exp(-apart / 2);
        double grain = same ? profile * square(get(GRAIN)) : 0;
        double ripple = same ? square(get(RIPPLE_SHARE) * a.ripple()) : 0;
        if (slopes != null) {
            slopes[PASS.ordinal()] = 2 * offset;
            slopes[PASS_TILT.ordinal()] = 2 * tilt;
            slopes[TRACK.ordinal()] = 2 * track;
            slopes[TRACK_S.ordinal()] = track * apart;
            slopes[GRAIN.ordinal()] = 2 * grain;
            slopes[RIPPLE_SHARE.ordinal()] = 2 * ripple;
        }
        return offset + tilt + track + grain + ripple + a.common() * b.common() + (same ? square(a.noise()) : 0);
    }

    /** The variance about the field of one more measurement like this one; a sample of a profile has all the ripples. */
    double scatterVariance(Sounding like) {
        return shape.profiles()
                ? weather(like, like, false, null) - square(like.common()) + square(get(GRAIN)) + square(like.ripple())
                : weather(like, like, true, null);
    }

    private double hours(Node a, Node b) {
        return perHour * (1 - a.hourCos * b.hourCos - a.hourSin * b.hourSin);
    }

    private double seasons(Node a, Node b) {
        return perSeason * (1 - a.seasonCos * b.seasonCos - a.seasonSin * b.seasonSin);
    }

    /** Without its factor exp(-r). */
    private static double matern(double r) {
        return 1 + r + r * r * (1.0 / 3);
    }

    /** The derivative of the correlation's logarithm by that of its scale. */
    private static double maternSlope(double r) {
        return r * r * (1 + r) / (3 + 3 * r + r * r);
    }

    private static double square(double x) {
        return x * x;
    }
}
