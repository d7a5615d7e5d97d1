package dragpass.field;

import dragpass.files.InputException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * K = L Lᵀ for a symmetric positive definite K. The field spends nearly all its time here, under Java's quick compiler,
 * so the loops take two rows by four columns at once, which is several times faster than Commons Math.
 */
final class Cholesky {
    private static final int COLUMNS = 4;

    private final double[][] lower;

    /** Overwrites the lower triangle, whose row i has i + 1 values. */
    Cholesky(double[][] lower) {
        this.lower = lower;
        int size = lower.length;
        for (int first = 0; first < size; first += COLUMNS) {
            double[][] rows = Arrays.copyOfRange(lower, first, Math.min(size, first + COLUMNS));
            forward(rows, 0, first);
            for (int i = first; i < first + rows.length; i++) {
                double[] row = lower[i];
                for (int j = first; j < i; j++) {
                    row[j] = (row[j] - dot(row, lower[j], 0, j)) / lower[j][j];
                }
                double pivot = row[i] - dot(row, row, 0, i);
                if (!(pivot > 0)) {
                    throw new InputException(
                            "The field cannot be fitted: its covariance is singular. Try other scales.");
                }
                row[i] = Math.sqrt(pivot);
            }
        }
    }

    /** What the values before one lead one to expect of it, from L⁻¹ b. It reads neither that value nor a later one. */
    double fromEarlier(int index, double[] whitened) {
        return dot(lower[index], whitened, 0, index);
    }

    double logDeterminant() {
        return 2
                * IntStream.range(0, lower.length)
                        .mapToDouble(i -> Math.log(lower[i][i]))
                        .sum();
    }

    /** Replaces each vector b by L⁻¹ b. */
    void whiten(double[]... vectors) {
        for (int first = 0; first < vectors.length; first += COLUMNS) {
            forward(Arrays.copyOfRange(vectors, first, Math.min(vectors.length, first + COLUMNS)), 0, lower.length);
        }
    }

    /** K⁻¹ b, from L⁻¹ b. */
    double[] solveWhitened(double[] whitened) {
        double[] x = whitened.clone();
        for (int i = x.length - 1; i >= 0; i--) {
            double[] row = lower[i];
            double value = x[i] / row[i];
            x[i] = value;
            for (int j = 0; j < i; j++) {
                x[j] -= row[j] * value;
            }
        }
        return x;
    }

    /** The lower triangle of K⁻¹. */
    double[][] inverse() {
        int size = lower.length;
        double[][] columns = new double[size + COLUMNS][size];
        for (int first = 0; first < size; first += COLUMNS) {
            for (int j = first; j < Math.min(size, first + COLUMNS); j++) {
                columns[j][j] = 1;
            }
            forward(Arrays.copyOfRange(columns, first, first + COLUMNS), first, size);
        }
        double[][] inverse = new double[size + 1][];
        Arrays.setAll(inverse, i -> new double[i + 1 + COLUMNS]);
        double[] sums = new double[2 * COLUMNS];
        for (int i = 0; i < size; i += 2) {
            for (int j = 0; j <= i; j += COLUMNS) {
                dots(columns[i], columns[i + 1], columns, j, i, size, sums);
                System.arraycopy(sums, 0, inverse[i], j, COLUMNS);
                System.arraycopy(sums, COLUMNS, inverse[i + 1], j, COLUMNS);
            }
        }
        return inverse;
    }

    /** Forward substitution in up to four vectors, which are zero before {@code from}. */
    private void forward(double[][] vectors, int from, int to) {
        int i = from;
        if (vectors.length > 1) {
            double[][] four = new double[COLUMNS][];
            Arrays.setAll(four, k -> vectors[Math.min(k, vectors.length - 1)]);
            double[] sums = new double[2 * COLUMNS];
            for (; i + 1 < to; i += 2) {
                double[] upper = lower[i];
                double[] under = lower[i + 1];
                dots(upper, under, four, 0, from, i, sums);
                for (int k = 0; k < vectors.length; k++) {
                    double[] x = vectors[k];
                    x[i] = (x[i] - sums[k]) / upper[i];
                    x[i + 1] = (x[i + 1] - sums[COLUMNS + k] - under[i] * x[i]) / under[i + 1];
                }
            }
        }
        for (; i < to; i++) {
            for (double[] x : vectors) {
                x[i] = (x[i] - dot(lower[i], x, from, i)) / lower[i][i];
            }
        }
    }

    /** The products of two rows with the four vectors from {@code first} on. */
    private static void dots(double[] p, double[] q, double[][] vectors, int first, int from, int to, double[] sums) {
        double[] a = vectors[first];
        double[] b = vectors[first + 1];
        double[] c = vectors[first + 2];
        double[] d = vectors[first + 3];
        double pa = 0;
        double pb = 0;
        double pc = 0;
        double pd = 0;
        double qa = 0;
        double qb = 0;
        double qc = 0;
        double qd = 0;
        for (int k = from; k < to; k++) {
            double x = p[k];
            double y = q[k];
            double value = a[k];
            pa += x * value;
            qa += y * value;
            value = b[k];
            pb += x * value;
            qb += y * value;
            value = c[k];
            pc += x * value;
            qc += y * value;
            value = d[k];
            pd += x * value;
            qd += y * value;
        }
        sums[0] = pa;
        sums[1] = pb;
        sums[2] = pc;
        sums[3] = pd;
        sums[4] = qa;
        sums[5] = qb;
        sums[6] = qc;
        sums[7] = qd;
    }

    static double dot(double[] a, double[] b, int from, int to) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    static double dot(double[] a, double[] b) {
        return dot(a, b, 0, a.length);
    }
}
