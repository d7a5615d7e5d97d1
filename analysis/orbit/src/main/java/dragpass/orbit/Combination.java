package dragpass.orbit;

import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** One step of the shared parameters, from the normal equations that each arc leaves once its own parameters are eliminated. */
final class Combination {
    /** Arcs that disagree by more than this many times their formal error have an error that the formal one lacks. */
    private static final double DISAGREEMENT = 2;

    private static final double INSEPARABLE = 0.95;

    /** In units of the a priori sigmas. Its size does not depend on the amount of tracking. */
    record Normal(RealMatrix matrix, RealVector side) {
        static Normal of(Adjustment adjustment, int[] columns, List<Parameter> shared) {
            int size = shared.size();
            RealMatrix remainder = adjustment.whitened().eliminate(columns).remainder();
            RealMatrix design = remainder.getSubMatrix(0, size - 1, 0, size - 1).multiply(sigmas(shared));
            double weight = Math.pow(Math.max(1, adjustment.scatter()), -2);
            return new Normal(
                    design.transpose().multiply(design).scalarMultiply(weight),
                    design.preMultiply(remainder.getColumnVector(size)).mapMultiply(weight));
        }

        private Normal plus(Normal other, double sign) {
            return new Normal(matrix.add(other.matrix.scalarMultiply(sign)), side.combine(1, sign, other.side));
        }

        private RealMatrix inverse() {
            return new QRDecomposition(matrix).getSolver().getInverse();
        }
    }

    private final List<Parameter> shared;
    private final double[] values;
    private final RealMatrix formal;
    private final RealVector step;
    private final double[] enlargement;

    Combination(List<Parameter> shared, double[] values, List<Normal> arcs) {
        this.shared = shared;
        this.values = values.clone();
        int size = shared.size();
        Normal all = new Normal(
                MatrixUtils.createRealIdentityMatrix(size),
                MatrixUtils.createRealVector(IntStream.range(0, size)
                        .mapToDouble(k -> (shared.get(k).aPriori().value() - values[k]) / sigma(k))
                        .toArray()));
        for (Normal arc : arcs) {
            all = all.plus(arc, 1);
        }
        formal = all.inverse();
        step = formal.operate(all.side());
        enlargement = disagreement(all, arcs);
    }

    private static RealMatrix sigmas(List<Parameter> shared) {
        return MatrixUtils.createRealDiagonalMatrix(
                Samples.from(shared, one -> one.aPriori().sigma()).toArray());
    }

    private double sigma(int index) {
        return shared.get(index).aPriori().sigma();
    }

    /** How far each value moves when each arc is left out, over how far the formal errors say that it should. */
    private double[] disagreement(Normal all, List<Normal> arcs) {
        double[] moved = new double[shared.size()];
        double[] expected = new double[shared.size()];
        for (Normal arc : arcs) {
            Normal others = all.plus(arc, -1);
            RealMatrix wider = others.inverse();
            RealVector shift = wider.operate(others.side()).subtract(step);
            Arrays.setAll(moved, k -> moved[k] + Math.pow(shift.getEntry(k), 2));
            Arrays.setAll(expected, k -> expected[k] + wider.getEntry(k, k) - formal.getEntry(k, k));
        }
        return IntStream.range(0, moved.length)
                .mapToDouble(k -> Math.sqrt(moved[k] / expected[k]))
                .map(times -> arcs.size() > 1 && times > DISAGREEMENT && Double.isFinite(times) ? times : 1)
                .toArray();
    }

    double[] change() {
        return sigmas(shared).operate(step.toArray());
    }

    /** The largest step of any parameter, in its sigmas. */
    double stride() {
        return Samples.generate(
                        shared.size(),
                        k -> Math.abs(step.getEntry(k)) / (enlargement[k] * Math.sqrt(formal.getEntry(k, k))))
                .max();
    }

    RealMatrix covariance() {
        RealMatrix scale = sigmas(shared).multiply(MatrixUtils.createRealDiagonalMatrix(enlargement));
        return scale.multiply(formal).multiply(scale);
    }

    /** At the values before the step, which are those that the arcs were fitted with. */
    List<Joint.Shared> parameters() {
        return IntStream.range(0, shared.size())
                .mapToObj(k -> {
                    double formalSigma = sigma(k) * Math.sqrt(formal.getEntry(k, k));
                    return new Joint.Shared(
                            shared.get(k), new Estimate(values[k], enlargement[k] * formalSigma), formalSigma);
                })
                .toList();
    }

    List<Samples> correlations() {
        return IntStream.range(0, shared.size())
                .mapToObj(row -> Samples.generate(
                        shared.size(),
                        column -> formal.getEntry(row, column)
                                / Math.sqrt(formal.getEntry(row, row) * formal.getEntry(column, column))))
                .toList();
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<Joint.Shared> found = parameters();
        List<String> unseen = found.stream()
                .filter(one -> !one.determined())
                .map(one -> one.parameter().name())
                .toList();
        if (!unseen.isEmpty()) {
            warnings.add("The data cannot determine " + String.join(", ", unseen)
                    + " apart from the rest, so the a priori sets " + (unseen.size() == 1 ? "it." : "them."));
        }
        List<Samples> correlations = correlations();
        for (int row = 0; row < found.size(); row++) {
            for (int column = row + 1; column < found.size(); column++) {
                if (Math.abs(correlations.get(row).get(column)) > INSEPARABLE) {
                    warnings.add("The data cannot separate " + shared.get(row).name() + " from "
                            + shared.get(column).name() + ": their correlation is "
                            + Digits.fixed(correlations.get(row).get(column), 3) + ".");
                }
            }
            Nuisances.doubt(shared.get(row), found.get(row).estimate()).ifPresent(warnings::add);
            if (enlargement[row] > 1) {
                warnings.add("The arcs disagree on " + shared.get(row).name() + ", so its sigma is "
                        + Digits.fixed(enlargement[row], 1) + " times the formal one.");
            }
        }
        return warnings;
    }
}
