package dragpass.orbit;

import dragpass.numeric.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** One step of batch least squares, which also takes each held parameter to its a priori value. Outliers are judged by what the step leaves of them, and so may come back. */
final class Adjustment {
    private static final int MOST_EDITS = 20;

    /** Before any step, only Doppler beyond this many times the median residual is left out. */
    private static final double GROSS = 30;

    /** Data that fit better than this share of their sigma are edited as if they did not. */
    private static final double LEAST_SCATTER = 0.25;

    private final List<Row> rows;
    private final List<Parameter> parameters;
    private final int[] free;
    private final double[] change;
    private List<Residual> residuals;
    private final double[] values;

    /** A parameter's change when a held one is moved, and what is then left for the held ones to explain. */
    record Elimination(RealMatrix response, RealMatrix remainder) {
        /** What the uncertainty of the held parameters adds to the covariance of the rest. */
        RealMatrix spread(RealMatrix heldCovariance) {
            return response.multiply(heldCovariance).multiply(response.transpose());
        }
    }

    Adjustment(List<Row> rows, List<Parameter> parameters, double[] values, double editSigmas) {
        this.rows = rows;
        this.values = values.clone();
        this.parameters = parameters;
        free = IntStream.range(0, values.length)
                .filter(k -> parameters.get(k).estimated())
                .toArray();
        change = new double[values.length];
        Arrays.setAll(
                change,
                k -> parameters.get(k).estimated()
                        ? 0
                        : parameters.get(k).aPriori().value() - values[k]);
        double grossSigmas =
                Double.isInfinite(editSigmas) ? editSigmas : GROSS * Math.max(1, typicalSigmas(rows, Measure.DOPPLER));
        residuals = rows.stream()
                .map(Row::residual)
                .map(one -> one.after(
                        one.value(),
                        Double.isInfinite(editSigmas)
                                || (one.used()
                                        && (one.measure() != Measure.DOPPLER
                                                || Math.abs(one.inSigmas()) <= grossSigmas))))
                .toList();
        for (int round = 0; ; round++) {
            solve();
            List<Residual> edited = edited(editSigmas);
            if (round == MOST_EDITS || edited.equals(residuals)) {
                break;
            }
            residuals = edited;
        }
    }

    static double typicalSigmas(List<Row> rows, Measure measure) {
        return Samples.from(
                        rows,
                        row -> row.residual().measure() == measure
                                ? Math.abs(row.residual().inSigmas())
                                : Double.NaN)
                .median();
    }

    private double sigma(int freeIndex) {
        return parameters.get(free[freeIndex]).aPriori().sigma();
    }

    /** The rows in use and then the a priori values, in their sigmas. The columns are the free parameters, in theirs, and then some held ones. */
    private double[][] design(int[] held) {
        List<Row> used = IntStream.range(0, rows.size())
                .filter(k -> residuals.get(k).used())
                .mapToObj(rows::get)
                .toList();
        int width = free.length + held.length + 1;
        double[][] design = new double[Math.max(width, used.size() + free.length)][width];
        for (int k = 0; k < used.size(); k++) {
            Row row = used.get(k);
            for (int column = 0; column < width - 1; column++) {
                design[k][column] = (column < free.length
                                ? row.partials().get(free[column]) * sigma(column)
                                : row.partials().get(held[column - free.length]))
                        / row.residual().sigma();
            }
            design[k][width - 1] =
                    (row.residual().value() - effect(row)) / row.residual().sigma();
        }
        for (int k = 0; k < free.length; k++) {
            design[used.size() + k][k] = 1;
            design[used.size() + k][width - 1] =
                    (parameters.get(free[k]).aPriori().value() - values[free[k]] - change[free[k]]) / sigma(k);
        }
        return design;
    }

    /** By QR: Doppler sees one direction so weakly that normal equations would lose it. The last column is what the change leaves. */
    private RealMatrix triangle(int... held) {
        return new QRDecomposition(MatrixUtils.createRealMatrix(design(held)))
                .getR()
                .getSubMatrix(0, free.length + held.length, 0, free.length + held.length);
    }

    /** The change of all the parameters that a right-hand side of the triangle asks for. */
    private double[] solved(RealMatrix triangle, RealVector side) {
        double[] solved = new double[change.length];
        if (free.length > 0) {
            RealVector step = side.getSubVector(0, free.length);
            MatrixUtils.solveUpperTriangularSystem(triangle.getSubMatrix(0, free.length - 1, 0, free.length - 1), step);
            for (int k = 0; k < free.length; k++) {
                solved[free[k]] = step.getEntry(k) * sigma(k);
            }
        }
        return solved;
    }

    private void solve() {
        RealMatrix triangle = triangle();
        double[] further = solved(triangle, triangle.getColumnVector(free.length));
        Arrays.setAll(change, k -> change[k] + further[k]);
        List<Residual> before = residuals;
        residuals = IntStream.range(0, rows.size())
                .mapToObj(k -> before.get(k)
                        .after(
                                rows.get(k).residual().value() - effect(rows.get(k)),
                                before.get(k).used()))
                .toList();
    }

    private double effect(Row row) {
        double sum = 0;
        for (int k = 0; k < change.length; k++) {
            sum += row.partials().get(k) * change[k];
        }
        return sum;
    }

    private List<Residual> edited(double editSigmas) {
        Map<Measure, Double> variances = residuals.stream()
                .filter(Residual::used)
                .collect(Collectors.groupingBy(
                        Residual::measure, Collectors.averagingDouble(one -> one.inSigmas() * one.inSigmas())));
        return residuals.stream()
                .map(one -> one.after(
                        one.value(),
                        Math.abs(one.inSigmas())
                                <= editSigmas
                                        * Math.max(
                                                LEAST_SCATTER, Math.sqrt(variances.getOrDefault(one.measure(), 1.0)))))
                .toList();
    }

    double[] change() {
        return change.clone();
    }

    /** Of one parameter, after the step. */
    double value(int column) {
        return values[column] + change[column];
    }

    /** As the step should leave them. */
    List<Residual> residuals() {
        return residuals;
    }

    /** As they stood, with the outliers marked. */
    List<Residual> before() {
        return IntStream.range(0, rows.size())
                .mapToObj(k -> residuals
                        .get(k)
                        .after(rows.get(k).residual().value(), residuals.get(k).used()))
                .toList();
    }

    /** The RMS of the residuals, in their sigmas. One-way data beside others are weighed by their own scatter, and would dilute it. */
    double scatter() {
        return rms(k -> residuals.get(k).inSigmas());
    }

    /** The same of what the step changes in them. */
    double stride() {
        return rms(k -> effect(rows.get(k)) / residuals.get(k).sigma());
    }

    private double rms(IntToDoubleFunction inSigmas) {
        boolean coherent = residuals.stream().anyMatch(one -> one.measure() == Measure.DOPPLER);
        return Math.sqrt(IntStream.range(0, rows.size())
                .filter(k -> residuals.get(k).used()
                        && !(coherent && residuals.get(k).measure() == Measure.ONE_WAY))
                .mapToDouble(inSigmas)
                .map(value -> value * value)
                .average()
                .orElse(Double.NaN));
    }

    /** The same step with the correlation of neighbouring residuals allowed for. */
    Adjustment whitened() {
        return new Adjustment(Whitening.of(rows, residuals), parameters, values, Double.POSITIVE_INFINITY);
    }

    /** Eliminates the free parameters, for at least one that is held. The remainder has a last column of what is left to explain. */
    Elimination eliminate(int[] held) {
        RealMatrix triangle = triangle(held);
        RealMatrix response = MatrixUtils.createRealMatrix(change.length, held.length);
        for (int k = 0; k < held.length; k++) {
            response.setColumn(
                    k,
                    solved(triangle, triangle.getColumnVector(free.length + k).mapMultiply(-1)));
        }
        int last = free.length + held.length;
        return new Elimination(response, triangle.getSubMatrix(free.length, last - 1, free.length, last));
    }

    /** Of all the parameters, with zeros for those held. It grows with the scatter where that exceeds the sigmas, and never shrinks. */
    RealMatrix covariance() {
        RealMatrix triangle = triangle();
        RealMatrix root = MatrixUtils.createRealMatrix(change.length, Math.max(1, free.length));
        for (int k = 0; k < free.length; k++) {
            RealVector column = new ArrayRealVector(free.length);
            column.setEntry(k, Math.max(1, scatter()));
            root.setColumn(k, solved(triangle, column));
        }
        return root.multiply(root.transpose());
    }
}
