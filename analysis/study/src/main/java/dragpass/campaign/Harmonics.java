package dragpass.campaign;

import dragpass.numeric.Angles;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/** A least-squares fit of a mean and waves 1 to K round a circle, with K no higher than the points can support. */
final class Harmonics {
    /** No coefficient may have more than this many times the variance that evenly spread points would give it. */
    private static final double MOST_INFLATION = 3;

    /** The mean, then the cosine and sine of each wave. */
    private final double[] coefficients;

    private final double[][] covariance;
    private final double residualRms;

    private Harmonics(double[] coefficients, double[][] covariance, double residualRms) {
        this.coefficients = coefficients;
        this.covariance = covariance;
        this.residualRms = residualRms;
    }

    /**
     * Fits as many waves as it can, or none.
     *
     * @param anglesDeg for each wave number, where the points lie in a frame that moves with that wave
     */
    static Optional<Harmonics> fit(IntFunction<Samples> anglesDeg, Samples values, int highest) {
        int count = values.size();
        int waves = 0;
        double gapDeg = widestGapDeg(anglesDeg.apply(1));
        // Two points for each parameter, and no gap that could hide half a wavelength.
        while (waves < highest && count >= 2 * (2 * waves + 3) && gapDeg < 180.0 / (waves + 1)) {
            waves++;
        }
        double[][] basis = new double[2 * waves + 1][count];
        Arrays.fill(basis[0], 1);
        for (int wave = 1; wave <= waves; wave++) {
            Samples angles = anglesDeg.apply(wave);
            for (int i = 0; i < count; i++) {
                basis[2 * wave - 1][i] = Angles.cosDeg(wave * angles.get(i));
                basis[2 * wave][i] = Angles.sinDeg(wave * angles.get(i));
            }
        }
        Optional<Harmonics> fit = Optional.empty();
        for (; waves > 0 && fit.isEmpty(); waves--) {
            fit = solve(basis, 2 * waves + 1, values.toArray());
        }
        return fit;
    }

    static double widestGapDeg(Samples anglesDeg) {
        double[] sorted = anglesDeg.map(angle -> Angles.wrap(angle, 360)).toArray();
        Arrays.sort(sorted);
        double widest = sorted.length == 0 ? 360 : sorted[0] + 360 - sorted[sorted.length - 1];
        for (int i = 1; i < sorted.length; i++) {
            widest = Math.max(widest, sorted[i] - sorted[i - 1]);
        }
        return widest;
    }

    private static Optional<Harmonics> solve(double[][] basis, int size, double[] values) {
        double[][] normal = new double[size][size];
        double[] projected = new double[size];
        for (int row = 0; row < size; row++) {
            projected[row] = dot(basis[row], values);
            for (int column = 0; column <= row; column++) {
                normal[row][column] = dot(basis[row], basis[column]);
                normal[column][row] = normal[row][column];
            }
        }
        double[][] inverse;
        try {
            inverse = new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false))
                    .getSolver()
                    .getInverse()
                    .getData();
        } catch (NonPositiveDefiniteMatrixException aliased) {
            return Optional.empty();
        }
        double[] coefficients = new double[size];
        double[] residuals = values.clone();
        for (int row = 0; row < size; row++) {
            if (inverse[row][row] * values.length / (row == 0 ? 1 : 2) > MOST_INFLATION) {
                return Optional.empty();
            }
            coefficients[row] = dot(inverse[row], projected);
            for (int i = 0; i < values.length; i++) {
                residuals[i] -= coefficients[row] * basis[row][i];
            }
        }
        double variance = dot(residuals, residuals) / (values.length - size);
        for (double[] row : inverse) {
            Arrays.setAll(row, column -> row[column] * variance);
        }
        return Optional.of(new Harmonics(coefficients, inverse, Math.sqrt(variance)));
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    int waves() {
        return coefficients.length / 2;
    }

    double residualRms() {
        return residualRms;
    }

    Estimate mean() {
        return new Estimate(coefficients[0], Math.sqrt(covariance[0][0]));
    }

    double at(double angleDeg) {
        double value = coefficients[0];
        for (int wave = 1; wave <= waves(); wave++) {
            value += coefficients[2 * wave - 1] * Angles.cosDeg(wave * angleDeg)
                    + coefficients[2 * wave] * Angles.sinDeg(wave * angleDeg);
        }
        return value;
    }

    /** As a fraction of the mean. */
    Estimate amplitude(int wave) {
        double mean = coefficients[0];
        double size = Math.hypot(coefficients[2 * wave - 1], coefficients[2 * wave]);
        return new Estimate(
                size / mean,
                sigma(
                        wave,
                        -size / (mean * mean),
                        coefficients[2 * wave - 1] / (size * mean),
                        coefficients[2 * wave] / (size * mean)));
    }

    /** The first crest east of 0°. */
    Estimate crestDeg(int wave) {
        double cos = coefficients[2 * wave - 1];
        double sin = coefficients[2 * wave];
        double squared = cos * cos + sin * sin;
        return new Estimate(
                Angles.wrap(Math.toDegrees(Math.atan2(sin, cos)), 360) / wave,
                Math.min(180, Math.toDegrees(sigma(wave, 0, -sin / squared, cos / squared))) / wave);
    }

    private double sigma(int wave, double byMean, double byCos, double bySin) {
        double[] gradient = new double[coefficients.length];
        gradient[0] = byMean;
        gradient[2 * wave - 1] = byCos;
        gradient[2 * wave] = bySin;
        double variance = 0;
        for (int row = 0; row < gradient.length; row++) {
            variance += gradient[row] * dot(covariance[row], gradient);
        }
        return Math.sqrt(variance);
    }
}
