package dragpass.calibration;

import dragpass.numeric.LocalFit;
import dragpass.numeric.Samples;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How each pass's windows depart from a line, in two numbers an axis: an even part and an odd one. Their scatter between
 * passes gives errors that hold whatever the colour of the noise.
 */
final class Bends {
    static final DoubleUnaryOperator EVEN = t -> Math.pow(t / 400, 2);
    static final DoubleUnaryOperator ODD = t -> Math.pow(t / 400, 2) * t / 400;

    private static final int PARTS = 6;
    private static final int SHORTEST_STRETCH = 10;
    /** In χ² of six parts, at the best of all places. Noise reaches this in about one campaign of 2,000. */
    private static final double CHANGE = 32;

    private static final double OUTLIER_SIGMAS = 6;
    /** The median of the square of a Gaussian value. */
    private static final double MEDIAN_SQUARE = 0.455;

    /** The size of each part, and one over its variance in white noise; 0 for an axis that was not recorded. */
    private record Bend(Quiet quiet, Samples sizes, Samples weights) {}

    private final List<Bend> bends;

    private Bends(List<Bend> bends) {
        this.bends = bends;
    }

    static Bends of(List<Quiet> passes) {
        return new Bends(passes.stream().map(Bends::bend).toList());
    }

    private static Bend bend(Quiet quiet) {
        double[] even = quiet.bent(quiet.timeS().map(EVEN));
        double[] odd = quiet.timeS().map(ODD).toArray();
        LocalFit.removePolynomial(quiet.timeS().toArray(), 2, odd);
        double[] sizes = new double[PARTS];
        double[] weights = new double[PARTS];
        for (int part = 0; part < PARTS; part++) {
            Quiet.Axis axis = quiet.axes().get(part / 2);
            double[] shape = part % 2 == 0 ? even : odd;
            if (axis != null) {
                sizes[part] = LocalFit.dot(shape, axis.valuesMS2().toArray()) / LocalFit.dot(shape, shape);
                weights[part] = axis.weight() * LocalFit.dot(shape, shape);
            }
        }
        return new Bend(quiet, Samples.of(sizes), Samples.of(weights));
    }

    List<Quiet> passes() {
        return bends.stream().map(Bend::quiet).toList();
    }

    /** How many times the variance of white noise an axis's parts have; wider where few passes tell. */
    double inflation(int axis) {
        return Math.max(1, (spread(2 * axis) + spread(2 * axis + 1)) / 2) * (1 + 4.0 / bends.size());
    }

    /** From the differences between neighbouring passes, which a change of shape hardly touches. */
    private double spread(int part) {
        Samples squares = Samples.generate(Math.max(0, bends.size() - 1), k -> {
            Bend one = bends.get(k);
            Bend next = bends.get(k + 1);
            return Math.pow(next.sizes().get(part) - one.sizes().get(part), 2)
                    / (1 / one.weights().get(part) + 1 / next.weights().get(part));
        });
        double most = 16 * squares.median() / MEDIAN_SQUARE;
        return squares.size() == 0
                ? 1
                : squares.map(square -> Math.min(square, most)).mean();
    }

    /** How much the curve's size varies between passes, as a fraction: the spread that the even part has beyond the odd. */
    double scatter() {
        double excess = 0;
        double signal = 0;
        double noise = 0;
        for (int part = 0; part < PARTS; part += 2) {
            int even = part;
            double weight = bends.stream()
                    .mapToDouble(bend -> bend.weights().get(even))
                    .average()
                    .orElse(0);
            double square = weight * Math.pow(median(part), 2);
            double ofNoise = Math.max(1, spread(part + 1));
            excess += square * (spread(part) - ofNoise);
            noise += Math.pow(square * ofNoise, 2) * 6 / bends.size();
            signal += square * square;
        }
        return Math.sqrt(Math.max(0, excess - Math.sqrt(noise)) / signal);
    }

    private double median(int part) {
        return Samples.from(bends, bend -> bend.sizes().get(part)).median();
    }

    Bends withoutOutliers() {
        List<Bend> kept = bends;
        for (int index = 0; index < PARTS; index++) {
            int part = index;
            double median = median(part);
            double limit = OUTLIER_SIGMAS * OUTLIER_SIGMAS * Math.max(1, spread(part));
            kept = kept.stream()
                    .filter(bend ->
                            bend.weights().get(part) * Math.pow(bend.sizes().get(part) - median, 2) <= limit)
                    .toList();
        }
        return new Bends(kept);
    }

    /** Splits the passes, again and again, where the shape before differs most from the shape after. */
    List<Bends> stretches() {
        double[] change = new double[bends.size()];
        for (int index = 0; index < PARTS; index++) {
            int part = index;
            double inflation = Math.max(1, spread(part)) * (1 + 4.0 / bends.size());
            double allWeight =
                    bends.stream().mapToDouble(bend -> bend.weights().get(part)).sum();
            double allSum = bends.stream()
                    .mapToDouble(bend -> bend.weights().get(part) * bend.sizes().get(part))
                    .sum();
            double weight = 0;
            double sum = 0;
            for (int k = 1; k <= bends.size() - SHORTEST_STRETCH; k++) {
                weight += bends.get(k - 1).weights().get(part);
                sum += bends.get(k - 1).weights().get(part)
                        * bends.get(k - 1).sizes().get(part);
                if (k >= SHORTEST_STRETCH && weight > 0 && allWeight > weight) {
                    change[k] += Math.pow(sum / weight - (allSum - sum) / (allWeight - weight), 2)
                            / (1 / weight + 1 / (allWeight - weight))
                            / inflation;
                }
            }
        }
        return IntStream.range(0, change.length)
                .filter(k -> change[k] > CHANGE)
                .boxed()
                .max(Comparator.comparingDouble(k -> change[k]))
                .map(k -> Stream.of(bends.subList(0, k), bends.subList(k, bends.size()))
                        .flatMap(half -> new Bends(half).stretches().stream())
                        .toList())
                .orElse(List.of(this));
    }
}
