package dragpass.bias;

import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.telemetry.Leg;
import java.util.Arrays;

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

    static Air on(Leg leg, Signal signal, Samples altitudeKm, Bias bias) {
        Samples levels = smoothedLevels(signal, bias);
        int[] outward = Arrays.stream(leg.outward(altitudeKm))
                .filter(i -> Double.isFinite(levels.get(i)) && Double.isFinite(altitudeKm.get(i)))
                .toArray();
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

    /** A mean over whatever clean samples lie near each one: unlike a density, it may span a gap. */
    private static Samples smoothedLevels(Signal signal, Bias bias) {
        Samples drag = bias.drag(signal);
        Samples noise = bias.dragNoise(signal);
        Samples timeS = signal.timeS();
        int reach = (int) Math.ceil(MEAN_REACH_S / signal.intervalS());
        return Samples.generate(drag.size(), centre -> {
            double sum = 0;
            int count = 0;
            for (int i = Math.max(0, centre - reach); i <= Math.min(drag.size() - 1, centre + reach); i++) {
                if (signal.marks().get(i) == Signal.Mark.CLEAN
                        && !Double.isNaN(drag.get(i))
                        && Math.abs(timeS.get(i) - timeS.get(centre)) <= (reach + 0.5) * signal.intervalS()) {
                    sum += drag.get(i);
                    count++;
                }
            }
            return sum / count / Math.max(noise.get(centre), LEAST_NOISE);
        });
    }
}
