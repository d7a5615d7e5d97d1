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

/** One step of batch least squares. Outliers are judged by what the step leaves of them, and so may come back. */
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
    private RealMatrix triangle = MatrixUtils.createRealIdentityMatrix(1);

    Adjustment(List<Row> rows, List<Parameter> parameters, double[] values, double editSigmas) {
        this.rows = rows;
        this.parameters = parameters;
        free = IntStream.range(0, values.length)
                .filter(k -> parameters.get(k).estimated())
                .toArray();
        change = new double[values.length];
        double grossSigmas =
                Double.isInfinite(editSigmas) ? editSigmas : GROSS * Math.max(1, typicalSigmas(rows, Measure.DOPPLER));
        residuals = rows.stream()
                .map(Row::residual)
                .map(one -> one.after(
                        one.value(), one.measure() != Measure.DOPPLER || Math.abs(one.inSigmas()) <= grossSigmas))
                .toList();
        for (int round = 0; ; round++) {
            solve(values);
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

    /** By QR, in units of the a priori sigmas: Doppler sees one direction so weakly that normal equations would lose it. */
    private void solve(double[] values) {
        int[] used = IntStream.range(0, rows.size())
                .filter(k -> residuals.get(k).used())
                .toArray();
        double[][] design = new double[used.length + free.length][free.length];
        double[] misses = new double[design.length];
        for (int k = 0; k < used.length; k++) {
            Row row = rows.get(used[k]);
            Arrays.setAll(
                    design[k],
                    column -> row.partials().get(free[column])
                            * sigma(column)
                            / row.residual().sigma());
            misses[k] = row.residual().inSigmas();
        }
        for (int k = 0; k < free.length; k++) {
            design[used.length + k][k] = 1;
            misses[used.length + k] = (parameters.get(free[k]).aPriori().value() - values[free[k]]) / sigma(k);
        }
        if (free.length > 0) {
            QRDecomposition qr = new QRDecomposition(MatrixUtils.createRealMatrix(design));
            double[] step =
                    qr.getSolver().solve(new ArrayRealVector(misses, false)).toArray();
            triangle = qr.getR().getSubMatrix(0, free.length - 1, 0, free.length - 1);
            for (int k = 0; k < free.length; k++) {
                change[free[k]] = step[k] * sigma(k);
            }
        }
        List<Residual> before = residuals;
        residuals = IntStream.range(0, rows.size())
                .mapToObj(k -> before.get(k)
                        .after(
                                rows.get(k).residual().value() - effect(rows.get(k)),
                                before.get(k).used()))
                .toList();
    }

    private double effect(Row row) {
        return Arrays.stream(free)
                .mapToDouble(k -> row.partials().get(k) * change[k])
                .sum();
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

    /** The RMS of the residuals, in their sigmas. */
    double scatter() {
        return rms(k -> residuals.get(k).inSigmas());
    }

    /** The same of what the step changes in them. */
    double stride() {
        return rms(k -> effect(rows.get(k)) / residuals.get(k).sigma());
    }

    private double rms(IntToDoubleFunction inSigmas) {
        return Math.sqrt(IntStream.range(0, rows.size())
                .filter(k -> residuals.get(k).used())
                .mapToDouble(inSigmas)
                .map(value -> value * value)
                .average()
                .orElse(Double.NaN));
    }

    /** Of all the parameters, with zeros for those held. It grows with the scatter where that exceeds the sigmas, and never shrinks. */
    List<Samples> covariance() {
        RealMatrix root = MatrixUtils.createRealMatrix(change.length, triangle.getRowDimension());
        for (int k = 0; k < free.length; k++) {
            ArrayRealVector column = new ArrayRealVector(free.length);
            column.setEntry(k, Math.max(1, scatter()));
            MatrixUtils.solveUpperTriangularSystem(triangle, column);
            for (int row = 0; row < free.length; row++) {
                root.setEntry(free[row], k, column.getEntry(row) * sigma(row));
            }
        }
        return Arrays.stream(root.multiply(root.transpose()).getData())
                .map(Samples::of)
                .toList();
    }
}
