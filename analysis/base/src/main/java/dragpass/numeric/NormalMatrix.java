package dragpass.numeric;

import dragpass.api.Internal;
import java.util.Optional;

/** Small symmetric systems. A pass solves a hundred, and a library's checks and copies take longer than the arithmetic. */
@Internal
public final class NormalMatrix {
    private NormalMatrix() {}

    /** L⁻¹, where the matrix is L Lᵀ, with each row ending at the diagonal. Only the lower triangle is read. Nothing unless every pivot exceeds the least. */
    public static Optional<double[][]> inverseRoot(double[][] matrix, double leastPivot) {
        double[][] root = new double[matrix.length][];
        double[][] inverse = new double[matrix.length][];
        for (int j = 0; j < matrix.length; j++) {
            double[] row = new double[j + 1];
            root[j] = row;
            double pivot = matrix[j][j];
            for (int l = 0; l < j; l++) {
                // The place that is being filled still holds zero, so the product leaves out the diagonal.
                row[l] = (matrix[j][l] - LocalFit.dot(root[l], row)) / root[l][l];
                pivot -= row[l] * row[l];
            }
            if (!(pivot > leastPivot)) {
                return Optional.empty();
            }
            row[j] = Math.sqrt(pivot);
            double[] inverted = new double[j + 1];
            for (int l = 0; l < j; l++) {
                double share = row[l] / row[j];
                double[] earlier = inverse[l];
                for (int m = 0; m <= l; m++) {
                    inverted[m] -= share * earlier[m];
                }
            }
            inverted[j] = 1 / row[j];
            inverse[j] = inverted;
        }
        return Optional.of(inverse);
    }
}
