package dragpass.screening;

import dragpass.numeric.LocalFit;
import dragpass.numeric.Samples;
import dragpass.numeric.Sliding;

/** The size of a step under a cubic before every sample, taking the samples as evenly spaced. */
final class StepFilter {
    /** Clutter is measured out to this many reaches on each side. */
    private static final double CLUTTER_REACHES = 2.5;

    private final double[] weights;
    private final int reach;
    private final int far;
    private final int last;
    private final double noiseVariance;
    private final double[] sizes;
    private final double[] summedSquares;

    StepFilter(double[] values, double[] weights, double noise) {
        this.weights = weights;
        reach = weights.length;
        far = (int) (CLUTTER_REACHES * reach);
        last = values.length - reach;
        noiseVariance = 2 * noise * noise * LocalFit.dot(weights, weights);
        sizes = new double[values.length + 1];
        summedSquares = new double[values.length + 2];
        double[] after = Sliding.sums(values, weights);
        double[] before = Sliding.sums(
                values,
                Samples.generate(reach, k -> weights[weights.length - 1 - k]).view());
        for (int at = reach; at <= last; at++) {
            double size = after[at] - before[at - reach];
            sizes[at] = size;
            summedSquares[at + 1] = summedSquares[at] + size * size;
        }
    }

    /** The least-squares weights. They are odd, so one half is enough. */
    static double[] weights(int reach) {
        double[] step = Samples.generate(2 * reach, i -> i < reach ? 0 : 1).toArray();
        LocalFit.removePolynomial(Samples.generate(2 * reach, i -> i).toArray(), 3, step);
        double contrast = LocalFit.dot(step, step);
        return Samples.generate(reach, k -> step[reach + k] / contrast).toArray();
    }

    private boolean covers(int at) {
        return at >= reach && at <= last;
    }

    /** Puts its own step in place of each that a shorter reach gave, where it is surer. A place is settled once two disagree. */
    void improve(double[] bestSizes, double[] bestVariances, boolean[] settled, double agreeSigmas) {
        double limit = agreeSigmas * agreeSigmas;
        for (int at = reach; at <= last; at++) {
            double size = sizes[at];
            double apart = size - bestSizes[at];
            double best = bestVariances[at];
            if (settled[at] || apart * apart > limit * best) {
                settled[at] = true;
                continue;
            }
            double variance = leastVarianceAt(at);
            if (variance < best) {
                bestSizes[at] = size;
                bestVariances[at] = variance;
            }
        }
    }

    /** That of the noise, or of the calmer side beyond a step's own side lobes if that is more. */
    private double leastVarianceAt(int at) {
        if (at - far < reach || at + far > last) {
            return noiseVariance;
        }
        double before = summedSquares[at - reach] - summedSquares[at - far];
        double after = summedSquares[at + far + 1] - summedSquares[at + reach + 1];
        double calmer = (before < after ? before : after) / (far - reach);
        return calmer > noiseVariance ? calmer : noiseVariance;
    }

    /** How many times the noise passes for a step nearby, once one of this size is taken out. A swinging attitude looks like steps all along, and a real step only once. */
    double clutter(int at, double size) {
        double sum = 0;
        int count = 0;
        double lobe = 0;
        for (int away = far; away > 0; away--) {
            lobe += away < reach ? weights[away] * size : 0;
            if (covers(at - away)) {
                double left = sizes[at - away] - lobe;
                sum += left * left;
                count++;
            }
            if (covers(at + away)) {
                double right = sizes[at + away] - lobe;
                sum += right * right;
                count++;
            }
        }
        return count == 0 ? 1 : Math.sqrt(sum / count / noiseVariance);
    }
}
