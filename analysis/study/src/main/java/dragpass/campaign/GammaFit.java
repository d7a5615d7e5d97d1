package dragpass.campaign;

import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.Optional;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Gamma;

/**
 * A gamma distribution, whose mean is shape × scale.
 *
 * @param shape95 the 95% confidence interval, from the Fisher information in the logarithm of the parameter
 */
public record GammaFit(double shape, double scale, Range shape95, Range scale95) {
    /** Persistence during Mars Global Surveyor's aerobraking, as the Odyssey paper gives it. */
    static final GammaFit MGS = new GammaFit(7.4, 0.14, new Range(6.7, 9.2), new Range(0.13, 0.16));

    private static final int FEWEST = 5;
    private static final double NORMAL_95 = 1.959964;

    /** By maximum likelihood, from positive values. Empty if they are too few, or all but equal. */
    static Optional<GammaFit> of(Samples values) {
        double mean = values.finite().average().orElse(Double.NaN);
        double spread =
                Math.log(mean) - values.finite().map(Math::log).average().orElse(Double.NaN);
        if (values.size() < FEWEST || !(spread > 1e-6)) {
            return Optional.empty();
        }
        // ln a - ψ(a) = spread. The start lies below the root of a convex function, so Newton's steps rise to it.
        double shape = 0.5 / spread;
        for (int round = 0; round < 12; round++) {
            shape -= (Math.log(shape) - Gamma.digamma(shape) - spread) / (1 / shape - Gamma.trigamma(shape));
        }
        double information = values.size() * (shape * Gamma.trigamma(shape) - 1);
        return Optional.of(new GammaFit(
                shape,
                mean / shape,
                interval(shape, 1 / (shape * information)),
                interval(mean / shape, Gamma.trigamma(shape) / information)));
    }

    private static Range interval(double value, double lnVariance) {
        double factor = Math.exp(NORMAL_95 * Math.sqrt(lnVariance));
        return new Range(value / factor, value * factor);
    }

    double mean() {
        return shape * scale;
    }

    public double density(double ratio) {
        return ratio > 0
                ? Math.exp((shape - 1) * Math.log(ratio / scale) - ratio / scale - Gamma.logGamma(shape)) / scale
                : Double.NaN;
    }

    double below(double ratio) {
        return Gamma.regularizedGammaP(shape, ratio / scale);
    }

    /** Where 95% of the values fall. */
    public Range central95() {
        GammaDistribution distribution = new GammaDistribution(shape, scale);
        return new Range(
                distribution.inverseCumulativeProbability(0.025), distribution.inverseCumulativeProbability(0.975));
    }
}
