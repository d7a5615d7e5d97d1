package dragpass.calibration;

import dragpass.numeric.Columns;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Carries the curve that the windows show across the air, where nothing shows it. That needs a form, so the forms that a
 * sensor's temperature can take are all fitted, and averaged by their evidence. Their disagreement is part of the error.
 */
final class CurveFamilies {
    private static final double STEP_S = 10;
    private static final double REACH_S = 400;
    /** Heating by the air takes about this long to set in. */
    private static final double HEATING_S = 35;
    /** No list of forms is complete: allow these parts of the curve's depth, as an even and an odd bump between the windows. */
    private static final double UNLISTED_EVEN = 0.15;

    private static final double UNLISTED_ODD = 0.1;
    private static final int MOST_ERRORS = 5;
    private static final double LEAST_VARIANCE_SHARE = 0.005;

    private static final List<DoubleUnaryOperator> SHAPES = new ArrayList<>(List.of(Bends.EVEN, Bends.ODD));
    /** Each is a few of the shapes, with sizes of its own on each axis. */
    private static final List<int[]> FAMILIES = new ArrayList<>(List.of(new int[] {0}, new int[] {0, 1}));

    static {
        // Settling after the sensor is switched on, alone or with a second time constant.
        int settling = SHAPES.size();
        for (int k = 0; k < 12; k++) {
            double constantS = 60 * Math.pow(1.35, k);
            addAlone(t -> Math.exp(-(t + REACH_S) / constantS));
            if (k >= 3 && k % 2 == 1) {
                FAMILIES.add(new int[] {settling + k - 3, settling + k});
            }
        }
        for (double constantS : new double[] {150, 300, 600, 1200}) {
            addAlone(t -> Math.exp((t - REACH_S) / constantS));
        }
        // Heating in the air and cooling after it, alone or on top of a settling.
        for (double constantS : new double[] {150, 300, 600, 1200, 5000}) {
            addAlone(t -> Math.exp(-t / constantS) / (1 + Math.exp(-t / HEATING_S)));
            FAMILIES.add(new int[] {settling + 5, SHAPES.size() - 1});
        }
    }

    private CurveFamilies() {}

    private static void addAlone(DoubleUnaryOperator shape) {
        FAMILIES.add(new int[] {SHAPES.size()});
        SHAPES.add(shape);
    }

    /** The curve of each axis. */
    static List<SharedBias.Curve> fit(Bends bends) {
        List<Quiet> passes = bends.passes();
        double fromS = STEP_S
                * Math.floor(
                        Samples.from(passes, quiet -> quiet.recordS().from()).min() / STEP_S);
        int nodes =
                2 + (int) ((Samples.from(passes, quiet -> quiet.recordS().to()).max() - fromS) / STEP_S);
        Samples nodesS = Samples.generate(nodes, k -> fromS + k * STEP_S);
        Range middlesS = new Range(middleS(passes, -1), middleS(passes, 1));
        List<Samples> shapes =
                SHAPES.stream().map(shape -> lessChord(shape, nodesS, middlesS)).toList();
        List<Normals> axes = Normals.of(
                bends,
                SHAPES.stream()
                        .<Function<Quiet, Samples>>map(
                                shape -> quiet -> quiet.timeS().map(shape))
                        .toList());
        double[] weights = weights(axes);
        return Axes.each(axis -> {
            RealVector mean = new ArrayRealVector(nodes);
            List<double[]> bases = new ArrayList<>();
            List<double[]> spreads = new ArrayList<>();
            for (int family = 0; family < weights.length; family++) {
                int[] chosen = FAMILIES.get(family);
                Normals.Solution solution = weights[family] == 0
                        ? null
                        : axes.get(axis).solve(chosen).orElse(null);
                if (solution != null) {
                    RealMatrix basis = new Array2DRowRealMatrix(Arrays.stream(chosen)
                            .mapToObj(shape -> shapes.get(shape).toArray())
                            .toArray(double[][]::new));
                    RealMatrix moments =
                            solution.covariance().add(solution.sizes().outerProduct(solution.sizes()));
                    mean.combineToSelf(1, weights[family], basis.preMultiply(solution.sizes()));
                    bases.addAll(List.of(basis.getData()));
                    spreads.addAll(List.of(moments.scalarMultiply(weights[family])
                            .multiply(basis)
                            .getData()));
                }
            }
            bases.add(mean.toArray());
            spreads.add(mean.mapMultiply(-1).toArray());
            List<double[]> bumps = unlisted(mean, nodesS, middlesS);
            bases.addAll(bumps);
            spreads.addAll(bumps);
            List<Quiet> recorded = passes.stream()
                    .filter(quiet -> quiet.axes().get(axis) != null)
                    .toList();
            Function<Quiet, Quiet.Axis> own =
                    quiet -> Objects.requireNonNull(quiet.axes().get(axis));
            return new SharedBias.Curve(
                    new Range(nodesS.first(), nodesS.last()),
                    boxed(mean.toArray()),
                    independentErrors(bases, spreads),
                    recorded.stream()
                            .mapToDouble(quiet -> quiet.slope(own.apply(quiet).valuesMS2()))
                            .average()
                            .orElse(0),
                    recorded.isEmpty()
                            ? 0
                            : Samples.from(recorded, quiet -> own.apply(quiet).noiseMS2())
                                    .median());
        });
    }

    /** The chance of each family, under Zellner's prior with a scale that suits the curve that is seen. */
    private static double[] weights(List<Normals> axes) {
        double scale = Math.max(4, Normals.gain(axes, 0, 1) / 3);
        long recorded = axes.stream().filter(axis -> axis.solve(0).isPresent()).count();
        Samples logs = Samples.from(
                FAMILIES,
                family -> (Normals.gain(axes, family) * scale / (1 + scale)
                                - (double) recorded * family.length * Math.log(1 + scale))
                        / 2);
        double best = logs.max();
        Samples odds = logs.map(log -> log < best - 8 ? 0 : Math.exp(log - best));
        double sum = odds.finite().sum();
        return odds.map(value -> value / sum).toArray();
    }

    private static double middleS(List<Quiet> passes, int side) {
        return Samples.from(
                        passes,
                        quiet -> quiet.timeS()
                                .where(k -> side * quiet.timeS().get(k) > 0)
                                .mean())
                .mean();
    }

    private static Samples lessChord(DoubleUnaryOperator shape, Samples nodesS, Range middlesS) {
        double start = shape.applyAsDouble(middlesS.from());
        double slope = (shape.applyAsDouble(middlesS.to()) - start) / middlesS.length();
        return nodesS.map(t -> shape.applyAsDouble(t) - start - slope * (t - middlesS.from()));
    }

    private static List<double[]> unlisted(RealVector bend, Samples nodesS, Range middlesS) {
        double depth = Samples.generate(
                        nodesS.size(), k -> middlesS.contains(nodesS.get(k)) ? Math.abs(bend.getEntry(k)) : 0)
                .max();
        Samples across = nodesS.map(t -> 2 * (middlesS.clamp(t) - middlesS.middle()) / middlesS.length());
        Samples bump = across.map(x -> depth * Math.pow(1 - x * x, 2));
        // x (1 - x²)² peaks at 0.286.
        return List.of(
                bump.scaled(UNLISTED_EVEN).view(),
                bump.times(across).scaled(UNLISTED_ODD / 0.286).view());
    }

    /** The first few columns of a pivoted Cholesky factor of the covariance Σ left × rightᵀ, which is never formed. */
    private static List<List<Double>> independentErrors(List<double[]> left, List<double[]> right) {
        Samples rest = Samples.constant(left.get(0).length, 0);
        for (int k = 0; k < left.size(); k++) {
            rest = rest.plus(1, Samples.adopt(left.get(k)).times(Samples.adopt(right.get(k))));
        }
        double whole = rest.mean();
        List<Samples> errors = new ArrayList<>();
        while (errors.size() < MOST_ERRORS && rest.mean() > LEAST_VARIANCE_SHARE * whole) {
            int pivot = rest.indicesOf(rest.max())[0];
            Samples column = Samples.adopt(Columns.combined(
                    left.toArray(double[][]::new),
                    Samples.from(right, row -> row[pivot]).view()));
            for (Samples earlier : errors) {
                column = column.plus(-earlier.get(pivot), earlier);
            }
            Samples error = column.scaled(1 / Math.sqrt(rest.get(pivot)));
            errors.add(error);
            rest = rest.plus(-1, error.times(error));
        }
        return errors.stream().map(error -> boxed(error.view())).toList();
    }

    /** To seven digits, which keeps a frozen curve short in the session. */
    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values)
                .mapToObj(value -> Double.valueOf(Float.toString((float) value)))
                .toList();
    }
}
