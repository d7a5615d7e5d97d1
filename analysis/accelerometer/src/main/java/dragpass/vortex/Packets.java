package dragpass.vortex;

import dragpass.fit.LinearFit;
import dragpass.numeric.Columns;
import dragpass.numeric.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * What an edge must beat. Waves grow with altitude and come in packets, so air with no vortex is seldom evenly rough.
 * Here the ln of the ripples' variance grows as that of undamped waves, with a slow swell along the track. It is fitted by Fisher scoring.
 */
final class Packets {
    private static final double[] SWELLS_S = {200, 400};

    /** Of each sine and cosine. Together they change the RMS by about a quarter. */
    private static final double SWELL_SIGMA = 0.32;

    /** For the level and the step; it only keeps them finite where the noise hides the waves. */
    private static final double FREE_SIGMA = 30;

    /** An undamped wave keeps its energy, so its variance grows as the density falls. */
    private static final double GROWTH_KM = 8;

    private static final double CALMEST_RMS = 0.005;
    private static final int MOST_ROUNDS = 20;
    private static final int MOST_HALVINGS = 6;
    private static final double SETTLED = 0.01;

    private final Ripples ripples;
    private final Samples growth;
    private final double[][] terms;
    private final double[] priors;

    private Packets(Ripples ripples, Samples growth, double[][] terms) {
        this.ripples = ripples;
        this.growth = growth;
        this.terms = terms;
        priors = Samples.generate(terms.length, j -> j < 2 ? FREE_SIGMA : SWELL_SIGMA)
                .view();
    }

    /** The gain in log likelihood when the quiet bins get a level of their own. */
    static double gainOfStep(Ripples ripples, Samples altitudeKm, IntPredicate quiet) {
        int bins = altitudeKm.size();
        double middleKm = altitudeKm.mean();
        Samples growth = altitudeKm.map(km -> (km - middleKm) / GROWTH_KM);
        List<double[]> terms = new ArrayList<>(List.of(Samples.constant(bins, 1).view(), new double[bins]));
        for (double periodS : SWELLS_S) {
            Samples phases = ripples.timeS().scaled(2 * Math.PI / periodS);
            terms.add(phases.map(Math::sin).view());
            terms.add(phases.map(Math::cos).view());
        }
        double even = new Packets(ripples, growth, terms.toArray(double[][]::new)).leastCost();
        terms.set(1, Samples.generate(bins, k -> quiet.test(k) ? 1 : 0).view());
        return even - new Packets(ripples, growth, terms.toArray(double[][]::new)).leastCost();
    }

    private double leastCost() {
        double[] best = new double[priors.length];
        best[0] = Math.log(ripples.deviation().times(ripples.deviation()).mean() + CALMEST_RMS * CALMEST_RMS);
        double least = cost(best);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] next = scored(best);
            double cost = cost(next);
            for (int halving = 0; halving < MOST_HALVINGS && !(cost < least); halving++) {
                for (int j = 0; j < next.length; j++) {
                    next[j] = (next[j] + best[j]) / 2;
                }
                cost = cost(next);
            }
            if (!(cost < least - SETTLED)) {
                break;
            }
            best = next;
            least = cost;
        }
        return least;
    }

    private double[] scored(double[] coefficients) {
        double[] swell = Columns.combined(terms, coefficients);
        double[] weights = new double[swell.length];
        double[] working = new double[swell.length];
        for (int k = 0; k < swell.length; k++) {
            double waves = Math.exp(growth.get(k) + swell[k]);
            double variance = waves + floor(k);
            weights[k] = Math.pow(waves / variance, 2) / 2;
            working[k] = swell[k] + (Math.pow(ripples.deviation().get(k), 2) - variance) / waves;
        }
        return LinearFit.of(terms, weights, priors)
                .map(fit -> fit.coefficients(working))
                .orElseGet(coefficients::clone);
    }

    /** Minus the log likelihood, with the priors. */
    private double cost(double[] coefficients) {
        double[] swell = Columns.combined(terms, coefficients);
        double twice = 0;
        for (int k = 0; k < swell.length; k++) {
            double variance = Math.exp(growth.get(k) + swell[k]) + floor(k);
            twice += Math.log(variance) + Math.pow(ripples.deviation().get(k), 2) / variance;
        }
        for (int j = 0; j < priors.length; j++) {
            twice += Math.pow(coefficients[j] / priors[j], 2);
        }
        return twice / 2;
    }

    private double floor(int bin) {
        return Math.pow(ripples.noise().get(bin), 2) + CALMEST_RMS * CALMEST_RMS;
    }
}
