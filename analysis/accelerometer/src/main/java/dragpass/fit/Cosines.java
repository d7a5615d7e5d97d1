package dragpass.fit;

import dragpass.numeric.Samples;
import java.util.Arrays;

/** The cosine transform (DCT-II) of evenly spaced samples, of which some may be missing. */
final class Cosines {
    private final int slots;
    /** Each sample's place, in half steps from half a step before the first. */
    private final int[] places;
    /** One turn of a cosine in 4 × slots steps. */
    private final double[] table;

    Cosines(Samples timeS, double intervalS) {
        places = new int[timeS.size()];
        Arrays.setAll(places, k -> 2 * (int) ((timeS.get(k) - timeS.first()) / intervalS + 0.5) + 1);
        slots = (places[places.length - 1] + 1) / 2;
        table = new double[4 * slots + 1];
        for (int step = 0; step <= slots; step++) {
            double cosine = Math.cos(Math.PI * step / (2 * slots));
            table[step] = cosine;
            table[4 * slots - step] = cosine;
            table[2 * slots - step] = -cosine;
            table[2 * slots + step] = -cosine;
        }
    }

    /** The samples that there would be without gaps. */
    int slots() {
        return slots;
    }

    /** The cosine with this many half waves along the samples, scaled so that its squares sum to about 1. */
    double[] basis(int order) {
        double scale = scale(order);
        double[] basis = new double[places.length];
        for (int k = 0; k < basis.length; k++) {
            basis[k] = scale * table[order * places[k] % (4 * slots)];
        }
        return basis;
    }

    /** The values' part along that cosine. Its phase is carried from sample to sample, since a remainder is slow to find. */
    double coefficient(int order, double[] values) {
        int[] at = places;
        double[] cosines = table;
        int turn = 4 * slots;
        double sum = 0;
        for (int k = 0, phase = 0, last = 0; k < at.length; last = at[k++]) {
            phase += order * (at[k] - last);
            while (phase >= turn) {
                phase -= turn;
            }
            sum += values[k] * cosines[phase];
        }
        return scale(order) * sum;
    }

    private double scale(int order) {
        return Math.sqrt((order == 0 ? 1.0 : 2.0) / places.length);
    }

    /** By lag, of a stationary process whose coefficients have these variances. */
    double[] covariance(double[] powers) {
        double[] covariance = new double[slots];
        for (int order = 0; order < powers.length; order++) {
            double share = powers[order] / slots / (order == 0 ? 2 : 1);
            for (int lag = 0, step = 0; share > 0 && lag < slots; lag++) {
                covariance[lag] += share * table[step];
                step += 2 * order;
                step -= step >= 4 * slots ? 4 * slots : 0;
            }
        }
        return covariance;
    }
}
