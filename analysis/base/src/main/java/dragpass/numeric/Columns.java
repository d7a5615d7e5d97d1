package dragpass.numeric;

import dragpass.api.Internal;

/** Least squares' sums over terms that are held a column each, so that every inner loop is a long one. */
@Internal
public final class Columns {
    private Columns() {}

    /** Σ sizes[j] × columns[j], over as many columns as there are sizes. */
    public static double[] combined(double[][] columns, double[] sizes) {
        double[] sum = new double[columns[0].length];
        for (int j = 0; j < sizes.length; j += 2) {
            int next = Math.min(j + 1, sizes.length - 1);
            double[] one = columns[j];
            double[] other = columns[next];
            double size = sizes[j];
            double otherSize = next > j ? sizes[next] : 0;
            for (int i = 0; i < sum.length; i++) {
                sum[i] += size * one[i] + otherSize * other[i];
            }
        }
        return sum;
    }

    /** The dot product of each column with some values. */
    public static double[] along(double[][] columns, double[] values) {
        double[] products = new double[columns.length];
        for (int j = 0; j < products.length; j++) {
            products[j] = LocalFit.dot(columns[j], values);
        }
        return products;
    }

    /** The lower triangle of the normal matrix, with each row ending at the diagonal. */
    public static double[][] products(double[][] weighted, double[][] columns) {
        double[][] rows = new double[columns.length][];
        for (int j = 0; j < rows.length; j++) {
            rows[j] = new double[j + 1];
            for (int l = 0; l <= j; l++) {
                rows[j][l] = LocalFit.dot(weighted[j], columns[l]);
            }
        }
        return rows;
    }

    /** Each column times some factors, sample by sample. */
    public static double[][] times(double[][] columns, double[] factors) {
        Samples by = Samples.adopt(factors);
        double[][] scaled = new double[columns.length][];
        for (int j = 0; j < scaled.length; j++) {
            scaled[j] = Samples.adopt(columns[j]).times(by).view();
        }
        return scaled;
    }
}
