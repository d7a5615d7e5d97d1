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
 * What the pass did to the spacecraft. The peaks are those of the 7-s density.
 *
 * @param heatFluxWCm2 the free-stream ½ρV³
 * @param shortfall why a number is missing; empty if none is
 */
public record Loads(
        Estimate maxDensityKgKm3,
        Estimate dynamicPressurePa,
        Estimate heatFluxWCm2,
        Estimate deltaVMS,
        String shortfall) {
    /** The most drag that may be missing beyond the ends of the record. */
    private static final double MOST_MISSED = 0.02;
    /** The most drag that may be interpolated across gaps, and how well that is known. */
    private static final double MOST_BRIDGED = 0.5;

    private static final double BRIDGE_ERROR = 0.25;
    private static final double NEARLY_THE_PEAK = 0.7;
    /** In about this time the drag on either leg falls by a factor of e. */
    private static final double TAIL_S = 30;

    /**
     * Finds the peaks and integrates the drag.
     *
     * @param dragPerDensity the drag in m/s² that 1 kg/km³ gives at each sample, or null if that is unknown
     */
    public static Loads of(Profile profile, Profile sevenSecond, Samples speedKmS, @Nullable Samples dragPerDensity) {
        Estimate density = peak(sevenSecond, speedKmS.map(speed -> 1));
        Estimate pressure = peak(sevenSecond, speedKmS.map(speed -> 0.5e-3 * speed * speed));
        Estimate heat = peak(sevenSecond, speedKmS.map(speed -> 0.5e-4 * speed * speed * speed));
        String doubt = !(density.value() > 0) || density.value() < 4 * density.sigma()
                ? "no peak stands out from the noise"
                : mayHideAPeak(sevenSecond, density.value()) ? "no peak: it may lie where samples are missing" : "";
        if (!doubt.isEmpty()) {
            return new Loads(Estimate.UNKNOWN, Estimate.UNKNOWN, Estimate.UNKNOWN, Estimate.UNKNOWN, doubt)
                    .withDeltaV(profile, dragPerDensity);
        }
        return new Loads(density, pressure, heat, Estimate.UNKNOWN, "").withDeltaV(profile, dragPerDensity);
    }

    private static Estimate peak(Profile profile, Samples factor) {
        Estimate best = Estimate.UNKNOWN;
        for (int i = 0; i < profile.size(); i++) {
            double value = profile.densityKgKm3().get(i) * factor.get(i);
            if (Double.isFinite(value) && !(value <= best.value())) {
                best = new Estimate(value, profile.sigmaAt(i) * factor.get(i));
            }
        }
        return best;
    }

    /** Whether a long stretch without values, or an end of the record, borders on air that is nearly the densest. */
    private static boolean mayHideAPeak(Profile profile, double peakKgKm3) {
        int[] known = profile.timeS().indices(profile::has);
        Samples timeS = profile.timeS().select(known);
        Samples density = profile.densityKgKm3().select(known);
        boolean hides = Math.max(density.first(), density.last()) > NEARLY_THE_PEAK * peakKgKm3
                && Math.min(-timeS.first(), timeS.last()) < TAIL_S;
        for (int k = 1; k < known.length; k++) {
            hides |= timeS.get(k) - timeS.get(k - 1) > Math.max(TAIL_S, 1.5 * profile.intervalS())
                    && Math.max(density.get(k - 1), density.get(k)) > NEARLY_THE_PEAK * peakKgKm3;
        }
        return hides;
    }

    private Loads withDeltaV(Profile profile, @Nullable Samples dragPerDensity) {
        int[] known = profile.timeS().indices(profile::has);
        if (dragPerDensity == null || known.length < 2) {
            return lacking(
                    dragPerDensity == null
                            ? "ΔV needs the area and the coefficient, as well as the mass"
                            : "ΔV needs samples");
        }
        Samples timeS = profile.timeS().select(known);
        Samples dragMS2 = Samples.generate(
                known.length, k -> profile.densityKgKm3().get(known[k]) * dragPerDensity.get(known[k]));
        double[] weights = new double[known.length];
        double total = 0;
        double bridged = 0;
        for (int k = 1; k < known.length; k++) {
            double halfStepS = (timeS.get(k) - timeS.get(k - 1)) / 2;
            double trapezium = halfStepS * (dragMS2.get(k - 1) + dragMS2.get(k));
            weights[k - 1] += halfStepS * dragPerDensity.get(known[k - 1]);
            weights[k] += halfStepS * dragPerDensity.get(known[k]);
            total += trapezium;
            bridged += Gaps.before(timeS, profile.intervalS(), k) ? Math.abs(trapezium) : 0;
        }
        double missed = TAIL_S
                * (clearDragAtEnd(profile, known, dragMS2, Leg.INBOUND)
                        + clearDragAtEnd(profile, known, dragMS2, Leg.OUTBOUND));
        double sigma =
                Math.hypot(profile.sigmaOfSum(known, Samples.of(weights)), Math.hypot(BRIDGE_ERROR * bridged, missed));
        if (missed > MOST_MISSED * Math.abs(total)) {
            return lacking("no ΔV: the record stops inside the atmosphere");
        }
        if (bridged > MOST_BRIDGED * Math.abs(total)) {
            return lacking("no ΔV: most of the drag falls in gaps");
        }
        return total < 2 * sigma
                ? lacking("no ΔV: it would be under twice its sigma")
                : new Loads(maxDensityKgKm3, dynamicPressurePa, heatFluxWCm2, new Estimate(total, sigma), shortfall);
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

    private Loads lacking(String why) {
        return new Loads(
                maxDensityKgKm3,
                dynamicPressurePa,
                heatFluxWCm2,
                Estimate.UNKNOWN,
                shortfall.isEmpty() ? why : shortfall + "; " + why);
    }
}
