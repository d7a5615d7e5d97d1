package dragpass.bias;

import dragpass.numeric.Estimate;
import java.util.List;

/**
 * The bias of one channel, in that channel's unit. It is given about the mean time of its samples, where the errors of
 * level and slope are independent. Where the bias is curved or has a step, this is only its value at periapsis and its
 * steady drift; {@link Bias#values} has it all.
 *
 * @param noise the RMS residual
 * @param correlationSamples how many neighbouring residuals count as one
 * @param rejected the indices of the samples that lie in a window but were left out
 */
public record BiasLine(
        double centreS,
        Estimate level,
        Estimate ratePerS,
        double noise,
        double correlationSamples,
        int samples,
        List<Integer> rejected) {

    public BiasLine {
        rejected = List.copyOf(rejected);
    }

    public double valueAt(double timeS) {
        return level.value() + ratePerS.value() * (timeS - centreS);
    }

    public Estimate at(double timeS) {
        return new Estimate(valueAt(timeS), Math.hypot(level.sigma(), ratePerS.sigma() * (timeS - centreS)));
    }

    /** The covariance of the bias at time 0 with its rate. */
    public double covarianceAtZero() {
        return -centreS * ratePerS.sigma() * ratePerS.sigma();
    }
}
