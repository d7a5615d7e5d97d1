package dragpass.fit;

import dragpass.density.Profile;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.telemetry.Gaps;
import dragpass.telemetry.Leg;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The drag of a pass, integrated by trapeziums.
 *
 * @param shortfall why there is no ΔV; empty if there is one
 */
record Impulse(Estimate deltaVMS, String shortfall) {
    /** The most drag that may be missing beyond the ends of the record. */
    private static final double MOST_MISSED = 0.02;
    /** The most drag that may be interpolated across gaps. */
    private static final double MOST_BRIDGED = 0.5;
    /** How well that is known, where too few samples lie beside the gap to try it on. */
    private static final double BRIDGE_ERROR = 0.25;

    private static final double TRIAL_REACH_S = 60;
    private static final int FEWEST_TRIALS = 20;
    /** In about this time the drag on either leg falls by a factor of e. */
    private static final double TAIL_S = 30;

    static Impulse of(Profile profile, @Nullable Samples dragPerDensity) {
        int[] known = profile.densityKgKm3().finiteIndices();
        if (dragPerDensity == null || known.length < 2) {
            return lacking(
                    dragPerDensity == null
                            ? "ΔV needs the area and the coefficient, as well as the mass"
                            : "ΔV needs samples");
        }
        Samples timeS = profile.timeS().select(known);
        Samples perDensity = dragPerDensity.select(known);
        Samples dragMS2 = profile.densityKgKm3().select(known).times(perDensity);
        double[] weights = new double[known.length];
        double total = 0;
        double bridged = 0;
        double bridgeVariance = 0;
        for (int k = 1; k < known.length; k++) {
            double halfStepS = (timeS.get(k) - timeS.get(k - 1)) / 2;
            double trapezium = halfStepS * (dragMS2.get(k - 1) + dragMS2.get(k));
            weights[k - 1] += halfStepS * perDensity.get(k - 1);
            weights[k] += halfStepS * perDensity.get(k);
            total += trapezium;
            if (Gaps.before(timeS, profile.intervalS(), k)) {
                bridged += Math.abs(trapezium);
                bridgeVariance += Math.pow(
                        trapezium
                                * bridgeError(
                                        timeS,
                                        profile.intervalS(),
                                        dragMS2,
                                        profile.noiseKgKm3().get(known[k]) * perDensity.get(k),
                                        k),
                        2);
            }
        }
        double missed = TAIL_S
                * (clearDragAtEnd(profile, known, dragMS2, Leg.INBOUND)
                        + clearDragAtEnd(profile, known, dragMS2, Leg.OUTBOUND));
        double sigma = Math.hypot(
                profile.sigmaOfSum(known, Samples.adopt(weights)), Math.hypot(Math.sqrt(bridgeVariance), missed));
        if (missed > MOST_MISSED * Math.abs(total)) {
            return lacking("no ΔV: the record stops inside the atmosphere");
        }
        if (bridged > MOST_BRIDGED * Math.abs(total)) {
            return lacking("no ΔV: most of the drag falls in gaps");
        }
        return total < 2 * sigma
                ? lacking("no ΔV: it would be under twice its sigma")
                : new Impulse(new Estimate(total, sigma), "");
    }

    /**
     * The relative error of one trapezium across the gap before a sample, beyond that of its noise. It is found by bridging
     * gaps of the same length in the samples on either side, and is that of the rougher side.
     */
    private static double bridgeError(Samples timeS, double intervalS, Samples dragMS2, double noiseMS2, int after) {
        double lengthS = timeS.get(after) - timeS.get(after - 1);
        int steps = (int) Math.round(lengthS / intervalS);
        int reach = steps + (int) Math.max(FEWEST_TRIALS, TRIAL_REACH_S / intervalS);
        double worst = Double.NaN;
        for (int start : new int[] {after - reach, after}) {
            double errors = 0;
            double sizes = 0;
            int trials = 0;
            for (int first = Math.max(0, start); first + steps < Math.min(timeS.size(), start + reach); first++) {
                if (timeS.get(first + steps) - timeS.get(first) < lengthS + 2.5 * intervalS) {
                    double ends = (dragMS2.get(first) + dragMS2.get(first + steps)) / 2;
                    double mean = ends / steps;
                    for (int i = first + 1; i < first + steps; i++) {
                        mean += dragMS2.get(i) / steps;
                    }
                    errors += Math.pow(ends - mean, 2)
                            - (noiseMS2 > 0 ? noiseMS2 * noiseMS2 * (steps * steps - 1.0) / (2.0 * steps * steps) : 0);
                    sizes += ends * ends;
                    trials++;
                }
            }
            double error = trials < FEWEST_TRIALS ? Double.NaN : Math.sqrt(Math.max(0, errors) / sizes);
            worst = Double.isNaN(worst) || error > worst ? error : worst;
        }
        return Double.isNaN(worst) ? BRIDGE_ERROR : worst;
    }

    /** The mean drag of the last few samples, if all of them stand clear of the noise. */
    private static double clearDragAtEnd(Profile profile, int[] known, Samples dragMS2, Leg leg) {
        int[] ends = IntStream.range(0, Math.min(3, known.length))
                .map(k -> leg == Leg.INBOUND ? k : known.length - 1 - k)
                .toArray();
        return Arrays.stream(ends).allMatch(k -> profile.isClear(known[k]))
                ? dragMS2.select(ends).finite().average().orElse(0)
                : 0;
    }

    private static Impulse lacking(String why) {
        return new Impulse(Estimate.UNKNOWN, why);
    }
}
