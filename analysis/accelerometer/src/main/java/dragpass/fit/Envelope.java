package dragpass.fit;

import dragpass.numeric.Samples;
import java.util.Arrays;

/** How strong the waves are along a pass, against their mean: a track that enters the polar vortex falls quiet. */
final class Envelope {
    private static final double BIN_S = 4;
    private static final int LAG_BINS = 2;
    private static final int REACH_BINS = 10;
    /** Under 1, since a minute of waves gives their power only roughly. */
    private static final double TRUST = 0.7;

    private static final double LEAST_SHARE = 0.01;

    private final double startS;
    private final double binS;
    private final double[] sizes;

    private Envelope(double startS, double binS, double[] sizes) {
        this.startS = startS;
        this.binS = binS;
        this.sizes = sizes;
    }

    /** From departures in ln density, and the noise that a second of each would have. */
    static Envelope of(Samples timeS, double intervalS, Samples departures, Samples noise) {
        double binS = intervalS * Math.max(1, Math.round(BIN_S / intervalS));
        double startS = timeS.first() - intervalS / 2;
        int bins = (int) ((timeS.last() - startS) / binS) + 1;
        double[] counts = new double[bins];
        double[] sums = new double[bins];
        double[] variances = new double[bins];
        for (int k = 0; k < timeS.size(); k++) {
            int bin = (int) ((timeS.get(k) - startS) / binS);
            counts[bin]++;
            sums[bin] += departures.get(k);
            variances[bin] += noise.get(k) * noise.get(k) / intervalS;
        }
        Samples means = Samples.generate(bins, k -> sums[k] / counts[k]);
        Samples noisePower = Samples.generate(bins, k -> 1.5 * variances[k] / (counts[k] * counts[k]));
        Samples power = Samples.generate(
                bins,
                k -> k < LAG_BINS || k >= bins - LAG_BINS
                        ? Double.NaN
                        : Math.pow(means.get(k) - (means.get(k - LAG_BINS) + means.get(k + LAG_BINS)) / 2, 2)
                                - noisePower.get(k));
        double mean = power.finite().average().orElse(0);
        double[] sizes = new double[bins];
        Arrays.setAll(sizes, k -> {
            // Where the noise hides the waves, they are taken to be as strong as elsewhere.
            double seen = mean * mean / (mean * mean + Math.pow(around(noisePower, k), 2));
            double share = 1 + seen * (Math.max(0, around(power, k)) / mean - 1);
            return mean > 0 && Double.isFinite(share) ? Math.pow(Math.max(LEAST_SHARE, share), TRUST / 2) : 1;
        });
        return new Envelope(startS, binS, sizes);
    }

    private static double around(Samples values, int centre) {
        double sum = 0;
        double weights = 0;
        for (int k = Math.max(0, centre - REACH_BINS); k <= Math.min(values.size() - 1, centre + REACH_BINS); k++) {
            if (!Double.isNaN(values.get(k))) {
                double weight = REACH_BINS + 1 - Math.abs(k - centre);
                sum += weight * values.get(k);
                weights += weight;
            }
        }
        return sum / weights;
    }

    /** Held at its last value beyond either end. */
    double at(double timeS) {
        return sizes[Math.max(0, Math.min(sizes.length - 1, (int) ((timeS - startS) / binS)))];
    }
}
