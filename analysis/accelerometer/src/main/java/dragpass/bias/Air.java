package dragpass.bias;

import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.telemetry.Leg;

/**
 * The drag that is expected on one leg above the altitude where it sinks into the noise, as an exponential fitted below
 * there. It is in noise levels, and errs on the dense side.
 */
record Air(double altitudeKm, double noiseLevels, double scaleHeightKm) {
    /** The lowest level that a 21-s mean measures well. */
    private static final double CLEAR_LEVEL = 2;

    private static final double STRONG_LEVEL = 20;
    private static final double MEAN_REACH_S = 10;
    private static final double USUAL_SCALE_HEIGHT_KM = 12;
    private static final Range SCALE_HEIGHTS_KM = new Range(7, 20);
    /** The thermosphere warms with height, so the scale height above is larger than the one measured. */
    private static final double WARMING = 1.2;

    /** Keeps a noise-free simulation from dividing by zero. */
    private static final double LEAST_NOISE = 1e-12;

    static Air on(Leg leg, Samples levels, Samples altitudeKm) {
        int[] outward = leg.outward(altitudeKm);
        double peak = levels.select(outward).max();
        if (!(peak > CLEAR_LEVEL)) {
            return new Air(
                    altitudeKm.min(), peak > CLEAR_LEVEL / 4 ? peak : CLEAR_LEVEL / 4, WARMING * USUAL_SCALE_HEIGHT_KM);
        }
        int clear = lastAbove(CLEAR_LEVEL, levels, outward);
        double upperLevel = Math.min(STRONG_LEVEL, peak / 1.5);
        double scaleHeightKm = USUAL_SCALE_HEIGHT_KM;
        if (upperLevel > 2.5 * levels.get(clear)) {
            int strong = lastAbove(upperLevel, levels, outward);
            scaleHeightKm = SCALE_HEIGHTS_KM.clamp((altitudeKm.get(clear) - altitudeKm.get(strong))
                    / Math.log(levels.get(strong) / levels.get(clear)));
        }
        return new Air(altitudeKm.get(clear), levels.get(clear), WARMING * scaleHeightKm);
    }

    double at(double otherAltitudeKm) {
        return noiseLevels * Math.exp((altitudeKm - otherAltitudeKm) / scaleHeightKm);
    }

    /** The outermost sample above a level, looking no further than where the drag has fallen well below it. */
    private static int lastAbove(double level, Samples levels, int[] outward) {
        int last = -1;
        for (int i : outward) {
            if (levels.get(i) >= level) {
                last = i;
            } else if (last >= 0 && levels.get(i) < level / 4) {
                break;
            }
        }
        return last;
    }

    /** The drag in noise levels, as a mean over whatever clean samples lie near each one: unlike a density, it may span a gap. */
    static Samples levels(Signal signal, Samples altitudeKm, Windows trial) {
        Bias bias = Bias.fitForDrag(signal, trial);
        double[] drag = bias.drag(signal)
                .where(i -> signal.marks().get(i) == Signal.Mark.CLEAN)
                .view();
        double[] noise = bias.dragNoise(signal).view();
        double[] timeS = signal.timeS().view();
        double reachS = Math.max(MEAN_REACH_S, signal.intervalS()) + signal.intervalS() / 2;
        double[] levels = means(timeS, drag, reachS);
        double[] altitudes = altitudeKm.view();
        for (int i = 0; i < levels.length; i++) {
            levels[i] = Double.isNaN(altitudes[i])
                    ? Double.NaN
                    : levels[i] / (noise[i] < LEAST_NOISE ? LEAST_NOISE : noise[i]);
        }
        return Samples.adopt(levels);
    }

    private static double[] means(double[] timeS, double[] values, double reachS) {
        double[] means = new double[values.length];
        double sum = 0;
        int count = 0;
        for (int centre = 0, first = 0, next = 0; centre < means.length; centre++) {
            double centreS = timeS[centre];
            for (; next < means.length && timeS[next] <= centreS + reachS; next++) {
                double value = values[next];
                if (!Double.isNaN(value)) {
                    sum += value;
                    count++;
                }
            }
            for (; timeS[first] < centreS - reachS; first++) {
                double value = values[first];
                if (!Double.isNaN(value)) {
                    sum -= value;
                    count--;
                }
            }
            means[centre] = count == 0 ? Double.NaN : sum / count;
        }
        return means;
    }
}
