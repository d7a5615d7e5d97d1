package dragpass.bias;

import dragpass.api.Internal;
import dragpass.numeric.Samples;
import java.util.List;

/**
 * One channel's bias at every sample.
 *
 * @param errors how it moves for each of its independent one-sigma errors
 * @param slowNoise further errors of that kind, which the sensor's wander causes
 */
@Internal
public record BiasCurve(Samples values, List<Samples> errors, List<Samples> slowNoise) {

    static BiasCurve of(BiasLine line, Samples timeS) {
        return new BiasCurve(
                timeS.map(line::valueAt),
                List.of(
                        Samples.constant(timeS.size(), line.level().sigma()),
                        timeS.map(t -> line.ratePerS().sigma() * (t - line.centreS()))),
                List.of());
    }

    public double sigmaAt(int index) {
        return Math.sqrt(variance(errors, index) + variance(slowNoise, index));
    }

    private static double variance(List<Samples> shifts, int index) {
        double sum = 0;
        for (Samples shift : shifts) {
            sum += shift.get(index) * shift.get(index);
        }
        return sum;
    }
}
