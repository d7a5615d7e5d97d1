package dragpass.vortex;

import dragpass.numeric.Samples;

/**
 * The normal equations of roughness = an offset for each pass + a parabola in altitude + a step poleward of a latitude,
 * for every latitude that is tried. They add over passes, so any resampling of the passes is a weighted sum.
 */
final class StepSums {
    static final double LOWEST_DEG = 50;
    static final double SPACING_DEG = 0.25;
    static final int LATITUDES = 156;

    private static final double UNIT_KM = 10;
    /** Keeps the parabola defined where the tracks span next to no altitude. */
    private static final double RIDGE = 1e-3;

    /** Products of the height a, its square b and the roughness y, each less its pass's mean: aa, ab, bb, ay, by. */
    private final double[] common = new double[5];
    /** For each latitude, products of the step x with itself, a, b and y. */
    private final double[] steps = new double[4 * LATITUDES];

    /** Of one pass, for the pole whose latitudes have this sign. */
    static StepSums of(Transect transect, int pole, double middleKm) {
        StepSums sums = new StepSums();
        Samples a = centred(height(transect, middleKm));
        Samples b = centred(height(transect, middleKm).map(value -> value * value));
        Samples y = centred(transect.logPower());
        for (int k = 0; k < y.size(); k++) {
            sums.common[0] += a.get(k) * a.get(k);
            sums.common[1] += a.get(k) * b.get(k);
            sums.common[2] += b.get(k) * b.get(k);
            sums.common[3] += a.get(k) * y.get(k);
            sums.common[4] += b.get(k) * y.get(k);
            double above = (pole * transect.latitudeDeg().get(k) - LOWEST_DEG) / SPACING_DEG;
            if (above >= 0) {
                int at = 4 * Math.min(LATITUDES - 1, (int) above);
                sums.steps[at]++;
                sums.steps[at + 1] += a.get(k);
                sums.steps[at + 2] += b.get(k);
                sums.steps[at + 3] += y.get(k);
            }
        }
        for (int at = sums.steps.length - 5; at >= 0; at--) {
            sums.steps[at] += sums.steps[at + 4];
        }
        for (int at = 0; at < sums.steps.length; at += 4) {
            sums.steps[at] *= 1 - sums.steps[at] / y.size();
        }
        return sums;
    }

    private static Samples height(Transect transect, double middleKm) {
        return transect.altitudeKm().map(altitude -> (altitude - middleKm) / UNIT_KM);
    }

    static Samples centred(Samples values) {
        double mean = values.mean();
        return values.map(value -> value - mean);
    }

    static double latitudeDeg(int index) {
        return LOWEST_DEG + index * SPACING_DEG;
    }

    /** Only for the latitudes from {@code from} up to {@code to}. */
    void add(StepSums other, double weight, int from, int to) {
        for (int at = 0; at < common.length; at++) {
            common[at] += weight * other.common[at];
        }
        for (int at = 4 * from; at < 4 * to; at++) {
            steps[at] += weight * other.steps[at];
        }
    }

    /** About the number of bins on the side of this latitude that has fewer. */
    double leverage(int latitude) {
        return steps[4 * latitude];
    }

    /** The change in roughness poleward of this latitude; 0 if the altitude could as well explain it. */
    double step(int latitude) {
        double information = information(latitude);
        int at = 4 * latitude;
        return information > 1
                ? (steps[at + 3] - throughParabola(steps[at + 1], steps[at + 2], common[3], common[4])) / information
                : 0;
    }

    /** The latitude at which a fall towards the pole explains most; {@code from} if there is none. */
    int bestFall(int from, int to) {
        int best = from;
        double most = 0;
        for (int latitude = from; latitude < to; latitude++) {
            double step = Math.min(0, step(latitude));
            double explained = step * step * information(latitude);
            if (explained > most) {
                most = explained;
                best = latitude;
            }
        }
        return best;
    }

    /** A pass's roughness, less the parabola that goes with a step at this latitude. */
    Samples lessAltitude(Transect transect, double middleKm, int latitude) {
        double step = step(latitude);
        double ay = common[3] - step * steps[4 * latitude + 1];
        double by = common[4] - step * steps[4 * latitude + 2];
        Samples height = height(transect, middleKm);
        return Samples.generate(
                height.size(),
                k -> transect.logPower().get(k)
                        - throughParabola(height.get(k), height.get(k) * height.get(k), ay, by));
    }

    private double information(int latitude) {
        int at = 4 * latitude;
        return steps[at] - throughParabola(steps[at + 1], steps[at + 2], steps[at + 1], steps[at + 2]);
    }

    /** (a, b) M⁻¹ (c, d), with M the parabola's normal matrix. */
    private double throughParabola(double a, double b, double c, double d) {
        double aa = common[0] + RIDGE;
        double bb = common[2] + RIDGE;
        return (a * (bb * c - common[1] * d) + b * (aa * d - common[1] * c)) / (aa * bb - common[1] * common[1]);
    }
}
