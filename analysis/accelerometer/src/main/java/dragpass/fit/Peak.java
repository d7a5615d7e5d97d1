package dragpass.fit;

import dragpass.density.Profile;
import dragpass.density.Smoothing;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.telemetry.Gaps;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The top of the 7-s density. The highest of many noisy values is too high, since noise helped it there. So the ripples
 * about the broad shape are first scaled down to the variance that is left when that of the noise is taken off.
 */
final class Peak {
    private static final double REACH_S = 180;
    /** From fine to broad; the ripples are the differences between one of these and the next. */
    private static final List<Smoothing> BROADER =
            List.of(new Smoothing(Smoothing.Shape.QUADRATIC, 39), new Smoothing(Smoothing.Shape.QUADRATIC, 111));
    /** Up to this many missing samples in a row hardly change a 7-s mean. */
    private static final int LONGEST_FILLED = 3;
    /** A gap of more steps than this hides whole means, and is judged by the means alone. */
    private static final int LONGEST_REFILLED = 7;

    private static final double NEARLY_THE_PEAK = 0.7;
    /** Air below this part of the peak says nothing of how it varies up there. */
    private static final double SHOULDER = 0.3;

    private static final double THIN = 0.1;
    private static final double CLEAR_SIGMAS = 4;
    /** In about this time the drag on either leg falls by a factor of e. */
    private static final double TAIL_S = 30;

    /** A gap that could hide no more than this only widens the sigma. */
    private static final double TOLERATED_EXCESS = 0.02;

    private final Profile sevenSecond;
    private final Samples gridS;
    /** On the grid; NaN near a gap. */
    private final Samples densityKgKm3;

    /** The sample that is nearest to each point of the grid. */
    private final int[] nearest;

    private final int[] measured;
    private final double hiddenExcess;

    private Peak(Profile sevenSecond, Samples gridS, Samples densityKgKm3, Samples unsmoothed) {
        this.sevenSecond = sevenSecond;
        this.gridS = gridS;
        this.densityKgKm3 = densityKgKm3;
        nearest = sevenSecond.timeS().nearestIndices(gridS);
        measured = sevenSecond.densityKgKm3().finiteIndices();
        hiddenExcess = hiddenExcess(unsmoothed);
    }

    /** Nothing if no peak stands out from the noise. */
    static Optional<Peak> of(Profile profile, Profile sevenSecond) {
        Samples timeS = profile.timeS();
        double highest = sevenSecond.densityKgKm3().max();
        int[] top = sevenSecond.densityKgKm3().indicesOf(highest);
        if (!(highest > 0) || highest < CLEAR_SIGMAS * sevenSecond.sigmaAt(top[0])) {
            return Optional.empty();
        }
        double intervalS = profile.intervalS();
        int reach = (int) (REACH_S / intervalS);
        Samples gridS = Samples.generate(2 * reach + 1, k -> timeS.get(top[0]) + (k - reach) * intervalS);
        Samples seen =
                Gaps.bridged(timeS, profile.densityKgKm3(), gridS, (LONGEST_FILLED + 1.5) * intervalS, intervalS / 2);
        // An archive that was smoothed already has no more to be taken from it.
        if (sevenSecond.equals(profile)) {
            return Optional.of(new Peak(sevenSecond, gridS, seen, seen));
        }
        Samples whole = Smoothing.MEAN_7_S.applyTo(gridS, intervalS, seen);
        Samples filled = Gaps.bridged(timeS, profile.densityKgKm3(), gridS, Double.POSITIVE_INFINITY, intervalS / 2);
        double noiseVariance = Math.pow(sensorNoiseKgKm3(profile, top[0]), 2);
        Samples calmed = withoutNoise(gridS, intervalS, filled, whole, noiseVariance, profile.correlationSamples());
        return Optional.of(new Peak(
                sevenSecond,
                gridS,
                Samples.generate(gridS.size(), k -> Double.isNaN(calmed.get(k)) ? whole.get(k) : calmed.get(k)),
                seen));
    }

    /** A sensor is as noisy in thin air as in thick. An archive's sigma that grows with density is the air's own scatter. */
    private static double sensorNoiseKgKm3(Profile profile, int top) {
        Samples density = profile.densityKgKm3();
        double atTop = profile.noiseKgKm3().get(top);
        double inThinAir = profile.noiseKgKm3()
                .where(i -> density.get(i) < THIN * density.get(top))
                .median();
        return atTop > 2 * inThinAir ? inThinAir : atTop;
    }

    private static Samples withoutNoise(
            Samples gridS,
            double intervalS,
            Samples filled,
            Samples sevenSecond,
            double noiseVariance,
            double correlationSamples) {
        List<Smoothing> smoothings =
                Stream.concat(Stream.of(Smoothing.MEAN_7_S), BROADER.stream()).toList();
        List<Samples> series = Stream.concat(
                        Stream.of(sevenSecond),
                        BROADER.stream().map(broader -> broader.applyTo(gridS, intervalS, filled)))
                .toList();
        Samples broad = series.get(BROADER.size());
        double level = NEARLY_THE_PEAK * broad.max();
        int[] high = broad.indices(k -> broad.get(k) > level && !Double.isNaN(sevenSecond.get(k)));
        Samples sum = broad;
        for (int band = 0; band < BROADER.size(); band++) {
            Samples finer = series.get(band);
            Samples broader = series.get(band + 1);
            Samples ripple = finer.plus(-1, broader);
            double ofNoise = noiseVariance
                    * (smoothings.get(band).varianceShare(intervalS, correlationSamples)
                            - smoothings.get(band + 1).varianceShare(intervalS, correlationSamples));
            double scale = ofNoise > 0
                    ? Math.sqrt(Math.max(
                            0, 1 - ofNoise / ripple.times(ripple).select(high).mean()))
                    : 1;
            sum = sum.plus(scale, ripple);
        }
        return sum;
    }

    /** The peak of the density times a factor that is given at each sample. */
    Estimate times(Samples factor) {
        Samples timeS = sevenSecond.timeS();
        Samples values = densityKgKm3.times(factor.select(nearest));
        double highest = values.max();
        if (Double.isNaN(highest)) {
            return Estimate.UNKNOWN;
        }
        int top = measured[timeS.select(measured).nearestIndex(gridS.get(values.indicesOf(highest)[0]))];
        return new Estimate(
                highest,
                Math.hypot(sevenSecond.sigmaAt(top) * factor.get(top), mayBeHidden() ? 0 : highest * hiddenExcess / 2));
    }

    /** Whether the true peak could be well above the one that was seen. */
    boolean mayBeHidden() {
        return hiddenExcess > TOLERATED_EXCESS;
    }

    /** The fraction by which air as rough as that which was seen could be denser in a gap, or beyond an end of the record. */
    private double hiddenExcess(Samples unsmoothed) {
        double highest = densityKgKm3.max();
        int[] known = densityKgKm3.finiteIndices();
        if (known.length == 0) {
            return Double.POSITIVE_INFINITY;
        }
        Samples knownS = gridS.select(known);
        Samples density = densityKgKm3.select(known);
        boolean hides = (density.first() > NEARLY_THE_PEAK * highest && -knownS.first() < 4 * TAIL_S)
                || (density.last() > NEARLY_THE_PEAK * highest && knownS.last() < 4 * TAIL_S)
                || knownS.first() > 0
                || knownS.last() < 0;
        double excess = hides ? Double.POSITIVE_INFINITY : 0;
        for (int k = 1; k < known.length; k++) {
            int steps = known[k] - known[k - 1];
            if (steps == 1) {
                continue;
            }
            double edge = Math.max(density.get(k - 1), density.get(k));
            // Twice the worst bulge that was seen, in the logarithm.
            if (edge > SHOULDER * highest) {
                excess = Math.max(excess, edge * Math.pow(worstBulge(densityKgKm3, steps, highest), 2) / highest - 1);
            }
        }
        // The mean widens a short gap by six samples that were in fact seen.
        return excess > 0 && !hides ? Math.min(excess, excessOfFilled(unsmoothed, highest)) : excess;
    }

    /** The same from the samples themselves: each gap is filled as high as it could be, and the mean is taken again. */
    private double excessOfFilled(Samples unsmoothed, double highest) {
        int[] known = unsmoothed.indices(k -> !Double.isNaN(unsmoothed.get(k)));
        double[] filled = unsmoothed.toArray();
        for (int k = 1; k < known.length; k++) {
            int steps = known[k] - known[k - 1];
            if (steps > 1) {
                double edge = Math.max(filled[known[k - 1]], filled[known[k]]);
                double bulge = edge > SHOULDER * highest ? worstBulge(unsmoothed, steps, highest) : 1;
                if ((steps > LONGEST_REFILLED && bulge > 1) || Double.isInfinite(bulge)) {
                    return Double.POSITIVE_INFINITY;
                }
                Arrays.fill(filled, known[k - 1] + 1, known[k], edge * bulge * bulge);
            }
        }
        Samples mean = Smoothing.MEAN_7_S.applyTo(gridS, gridS.get(1) - gridS.get(0), Samples.of(filled));
        double top = mean.where(k -> Double.isNaN(densityKgKm3.get(k))).max();
        return Double.isNaN(top) ? Double.POSITIVE_INFINITY : Math.max(0, top / highest - 1);
    }

    /** The most by which the density inside any whole stretch of this length exceeds both its ends. */
    private double worstBulge(Samples density, int steps, double highest) {
        double worst = 0;
        for (int first = 0; first + steps < density.size(); first++) {
            double edge = Math.max(density.get(first), density.get(first + steps));
            double inside = edge;
            for (int k = first + 1; k < first + steps; k++) {
                inside = Math.max(inside, density.get(k));
            }
            worst = edge > SHOULDER * highest && inside / edge > worst ? inside / edge : worst;
        }
        // A smooth bell bulges too, if the gap holds its top.
        double halfS = steps * (gridS.get(1) - gridS.get(0)) / 2;
        return worst == 0 ? Double.POSITIVE_INFINITY : Math.max(worst, Math.exp(Math.pow(halfS / (3 * TAIL_S), 2) / 2));
    }
}
