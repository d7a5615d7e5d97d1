package dragpass.vortex;

import dragpass.fit.Mapping;
import dragpass.numeric.Samples;

/**
 * The along-track waves of one pass: how far each 4-s mean of density over model lies from the mean of its neighbours
 * 8 s either side. That keeps wavelengths of about 50 to 250 km, and drops whatever the model has missed on larger scales.
 *
 * @param deviation as a fraction of the local density, scaled so that white noise keeps its size
 * @param noise the sigma that the instrument alone gives it
 */
public record Ripples(Samples timeS, Samples deviation, Samples noise) {
    static final double BIN_S = 4;
    private static final int LAG = 2;
    static final double LAG_S = LAG * BIN_S;

    /** A bin with more noise than this says nothing of the waves. */
    private static final double MOST_NOISE = 0.2;

    /** Where the noise exceeds this, quiet air cannot be told from rough at a glance. */
    private static final double MOST_NOISE_SHOWN = 0.08;

    private static final double RMS_REACH_S = 16;

    public static Ripples of(Mapping mapping) {
        Samples timeS = mapping.track().timeS();
        if (mapping.model() == null) {
            return new Ripples(Samples.of(), Samples.of(), Samples.of());
        }
        Samples model = mapping.modelKgKm3();
        int bins = (int) ((timeS.last() - timeS.first()) / BIN_S) + 1;
        double[] count = new double[bins];
        double[] centreS = new double[bins];
        double[] ratio = new double[bins];
        double[] variance = new double[bins];
        for (int i = 0; i < timeS.size(); i++) {
            double value = mapping.unsmoothedKgKm3().get(i) / model.get(i);
            double sigma = mapping.unsmoothedNoiseKgKm3().get(i) / model.get(i);
            if (Double.isFinite(value + sigma) && model.get(i) > 0) {
                int bin = (int) ((timeS.get(i) - timeS.first()) / BIN_S + 1e-6);
                bin = Math.min(bin, bins - 1);
                count[bin]++;
                centreS[bin] += timeS.get(i);
                ratio[bin] += value;
                variance[bin] += sigma * sigma;
            }
        }
        Samples mean = Samples.generate(bins, k -> ratio[k] / count[k]);
        Samples meanVariance = Samples.generate(bins, k -> variance[k] / (count[k] * count[k]));
        Samples scale = Samples.generate(
                bins,
                k -> k < LAG || k >= bins - LAG
                        ? Double.NaN
                        : Math.sqrt(1.5) * (mean.get(k - LAG) + 2 * mean.get(k) + mean.get(k + LAG)) / 4);
        Samples noise = Samples.generate(
                bins,
                k -> scale.get(k) > 0
                        ? Math.sqrt(meanVariance.get(k) + (meanVariance.get(k - LAG) + meanVariance.get(k + LAG)) / 4)
                                / scale.get(k)
                        : Double.NaN);
        int[] kept = noise.indices(k -> noise.get(k) < MOST_NOISE);
        return new Ripples(
                Samples.generate(kept.length, j -> centreS[kept[j]] / count[kept[j]]),
                Samples.generate(
                        kept.length,
                        j -> (mean.get(kept[j]) - (mean.get(kept[j] - LAG) + mean.get(kept[j] + LAG)) / 2)
                                / scale.get(kept[j])),
                noise.select(kept));
    }

    /** The RMS of the waves around a moment, less the noise, as a fraction. NaN where the noise hides them. */
    public double variabilityAt(double atS) {
        if (timeS.size() == 0) {
            return Double.NaN;
        }
        int nearest = timeS.nearestIndex(atS);
        if (Math.abs(timeS.get(nearest) - atS) > BIN_S || noise.get(nearest) > MOST_NOISE_SHOWN) {
            return Double.NaN;
        }
        int reach = (int) (RMS_REACH_S / BIN_S);
        double sum = 0;
        double weights = 0;
        for (int k = Math.max(0, nearest - reach); k <= Math.min(timeS.size() - 1, nearest + reach); k++) {
            double weight = Math.max(0, 1 - Math.abs(timeS.get(k) - atS) / RMS_REACH_S);
            sum += weight * (deviation.get(k) * deviation.get(k) - noise.get(k) * noise.get(k));
            weights += weight;
        }
        return Math.sqrt(Math.max(0, sum / weights));
    }
}
