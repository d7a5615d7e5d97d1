package dragpass.field;

import dragpass.files.Progress;
import dragpass.numeric.Range;
import dragpass.session.FieldChoices;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the most probable scales: the marginal likelihood of a few samples of the soundings (Rasmussen and Williams
 * 2006, eqs. 5.8 and 5.9) times what {@link Scale} expects. Newton steps use the average information, which costs little
 * more than the gradient.
 */
@SuppressWarnings("EnumOrdinal") // The scales index arrays.
final class Learning {
    private static final int MOST_STEPS = 14;

    /** A gain in ln probability that no result would show. */
    private static final double SETTLED = 0.15;

    /** In spreads of the scale. */
    private static final double LONGEST_STEP = 1;

    /** Minus ln probability, with its gradient and curvature by the scales. */
    private static final class Cost {
        double value;
        final double[] gradient = new double[Covariance.SCALES];
        final double[][] curvature = new double[Covariance.SCALES][Covariance.SCALES];
    }

    private final Covariance.Shape shape;
    private final List<List<Sounding>> samples;
    private final Map<Scale, Double> set = new EnumMap<>(Scale.class);
    private final List<Scale> free;

    Learning(Covariance.Shape shape, List<List<Sounding>> samples, FieldChoices choices) {
        this.shape = shape;
        this.samples = samples;
        for (FieldChoices.Setting setting : FieldChoices.Setting.values()) {
            Optional.ofNullable(choices.get(setting)).ifPresent(value -> set.put(Scale.of(setting), value));
        }
        free = Arrays.stream(Scale.values())
                .filter(scale -> shape.uses(scale) && !set.containsKey(scale))
                .toList();
    }

    Covariance learn(Progress progress) {
        double[] values = Arrays.stream(Scale.values())
                .mapToDouble(scale -> set.getOrDefault(scale, scale.expected))
                .toArray();
        return learnFrom(values, MOST_STEPS, progress);
    }

    Covariance learnFrom(double[] start, int mostSteps, Progress progress) {
        double[] values = start;
        Cost cost = cost(values);
        double damping = 0.5;
        for (int step = 0; step < mostSteps; step++) {
            progress.step("Learning the field's scales", step, mostSteps);
            double[] next = stepped(values, cost, damping);
            Cost nextCost = cost(next);
            double gain = cost.value - nextCost.value;
            if (gain > 0) {
                values = next;
                cost = nextCost;
            }
            if (Math.abs(gain) < SETTLED) {
                break;
            }
            damping = gain > 0 ? damping / 2 : 4 * damping + 2;
        }
        return new Covariance(shape, values);
    }

    private double[] stepped(double[] values, Cost cost, double damping) {
        double[][] lower = new double[free.size()][];
        double[] downhill = new double[free.size()];
        for (int i = 0; i < lower.length; i++) {
            Scale scale = free.get(i);
            lower[i] = free.subList(0, i + 1).stream()
                    .mapToDouble(other -> cost.curvature[scale.ordinal()][other.ordinal()])
                    .toArray();
            lower[i][i] += damping / (scale.spread * scale.spread);
            downhill[i] = -cost.gradient[scale.ordinal()];
        }
        Cholesky newton = new Cholesky(lower);
        newton.whiten(downhill);
        double[] step = newton.solveWhitened(downhill);
        double[] next = values.clone();
        for (int i = 0; i < step.length; i++) {
            Scale scale = free.get(i);
            double longest = LONGEST_STEP * scale.spread;
            next[scale.ordinal()] = scale.moved(values[scale.ordinal()], new Range(-longest, longest).clamp(step[i]));
        }
        return next;
    }

    private Cost cost(double[] values) {
        Covariance covariance = new Covariance(shape, values);
        Cost total = new Cost();
        for (Cost part :
                samples.parallelStream().map(sample -> cost(covariance, sample)).toList()) {
            total.value += part.value;
            for (int p = 0; p < Covariance.SCALES; p++) {
                total.gradient[p] += part.gradient[p];
                for (int q = 0; q <= p; q++) {
                    total.curvature[p][q] += part.curvature[p][q];
                }
            }
        }
        for (Scale scale : free) {
            int p = scale.ordinal();
            double off = (scale.coordinate(values[p]) - scale.coordinate(scale.expected)) / scale.spread;
            total.value += off * off / 2;
            total.gradient[p] += off / scale.spread;
            total.curvature[p][p] += 1 / (scale.spread * scale.spread);
        }
        return total;
    }

    private static Cost cost(Covariance covariance, List<Sounding> sample) {
        Covariance.Datum[] data = covariance.prepare(sample);
        Cholesky factor = new Cholesky(covariance.matrix(data));
        double[] whitened =
                Arrays.stream(data).mapToDouble(Covariance.Datum::residual).toArray();
        factor.whiten(whitened);
        double[] weights = factor.solveWhitened(whitened);
        double[][] inverse = factor.inverse();
        Cost cost = new Cost();
        cost.value = (Cholesky.dot(whitened, whitened) + factor.logDeterminant()) / 2;

        // For each sounding, how its fitted value moves with each scale: (∂K/∂θ) K⁻¹ y.
        double[][] moves = new double[data.length][Covariance.SCALES];
        double[] slopes = new double[Covariance.SCALES];
        double[] gradient = cost.gradient;
        for (int i = 0; i < data.length; i++) {
            double[] ownMoves = moves[i];
            for (int j = 0; j <= i; j++) {
                covariance.between(data[i], data[j], i == j, slopes);
                int count = data[i].sounding.pass() == data[j].sounding.pass() ? slopes.length : Scale.PASS.ordinal();
                double share = i == j ? 0.5 : 1;
                double misfit = share * (inverse[i][j] - weights[i] * weights[j]);
                double own = share * weights[i];
                double other = share * weights[j];
                double[] otherMoves = moves[j];
                for (int p = 0; p < count; p++) {
                    double slope = slopes[p];
                    gradient[p] += misfit * slope;
                    ownMoves[p] += other * slope;
                    otherMoves[p] += own * slope;
                }
            }
        }
        double[][] byScale = new double[Covariance.SCALES][];
        Arrays.setAll(
                byScale, p -> Arrays.stream(moves).mapToDouble(row -> row[p]).toArray());
        factor.whiten(byScale);
        for (int p = 0; p < byScale.length; p++) {
            for (int q = 0; q <= p; q++) {
                cost.curvature[p][q] = Cholesky.dot(byScale[p], byScale[q]) / 2;
            }
        }
        return cost;
    }
}
