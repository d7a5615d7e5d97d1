package dragpass.numeric;

/** How much less a run of correlated residuals says than the same number of independent ones. */
public final class Correlation {
    private Correlation() {}

    /**
     * The number of samples that count as one: 1 + 2 Σ r(k), summed until the autocorrelation first falls to zero. It is
     * exactly 1 unless the first lag is significant, so that white noise keeps its formal errors.
     */
    public static double length(double[] residuals) {
        int count = residuals.length;
        double variance = laggedProduct(residuals, 0);
        if (count < 8 || !(variance > 0) || laggedProduct(residuals, 1) / variance < 2.5 / Math.sqrt(count)) {
            return 1;
        }
        double length = 1;
        for (int lag = 1; lag <= count / 3; lag++) {
            double correlation = laggedProduct(residuals, lag) / variance;
            if (correlation <= 0) {
                break;
            }
            length += 2 * correlation;
        }
        return length;
    }

    /**
     * What multiplies a least-squares fit's formal variances. Beyond the length itself, the fit has absorbed more of
     * correlated residuals than its count of parameters allows for.
     */
    public static double varianceFactor(double length, int samples, int parameters) {
        return length * (samples - parameters) / Math.max(length, samples - parameters * length);
    }

    private static double laggedProduct(double[] values, int lag) {
        double sum = 0;
        for (int i = lag; i < values.length; i++) {
            sum += values[i] * values[i - lag];
        }
        return sum;
    }
}
