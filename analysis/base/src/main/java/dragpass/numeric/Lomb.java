package dragpass.numeric;

import dragpass.api.Internal;

/** Lomb's (1976) power of unevenly spaced values whose mean is zero. */
@Internal
public final class Lomb {
    private Lomb() {}

    /**
     * Half the sum of squares that the best sinusoid explains, which is Lomb's power without the need for his τ. White
     * noise gives its variance. The frequencies are evenly spaced, in cycles per unit of x.
     */
    public static Samples power(double[] x, double[] y, double firstFrequency, double step, int frequencies) {
        int count = x.length;
        double[] cos = new double[count];
        double[] sin = new double[count];
        double[] turnCos = new double[count];
        double[] turnSin = new double[count];
        for (int i = 0; i < count; i++) {
            cos[i] = Math.cos(2 * Math.PI * firstFrequency * x[i]);
            sin[i] = Math.sin(2 * Math.PI * firstFrequency * x[i]);
            turnCos[i] = Math.cos(2 * Math.PI * step * x[i]);
            turnSin[i] = Math.sin(2 * Math.PI * step * x[i]);
        }
        double[] power = new double[frequencies];
        double[] sums = new double[4];
        for (int k = 0; k < frequencies; k++) {
            sumAndTurn(y, cos, sin, turnCos, turnSin, sums);
            double cc = sums[0];
            double cs = sums[1];
            double yc = sums[2];
            double ys = sums[3];
            double ss = count - cc;
            double determinant = cc * ss - cs * cs;
            // At two samples a period, sine and cosine are the same wave.
            power[k] = determinant < 1e-9 * count * count
                    ? (yc * yc + ys * ys) / (2.0 * count)
                    : (ss * yc * yc - 2 * cs * yc * ys + cc * ys * ys) / (2 * determinant);
        }
        return Samples.adopt(power);
    }

    /** Sums cos², cos sin, y cos and y sin, and turns each phase on to the next frequency. On its own, it keeps them in registers. */
    private static void sumAndTurn(
            double[] y, double[] cos, double[] sin, double[] turnCos, double[] turnSin, double[] sums) {
        double cc = 0;
        double cs = 0;
        double yc = 0;
        double ys = 0;
        for (int i = 0; i < cos.length; i++) {
            double c = cos[i];
            double s = sin[i];
            double value = y[i];
            double byCos = turnCos[i];
            double bySin = turnSin[i];
            cc += c * c;
            cs += c * s;
            yc += value * c;
            ys += value * s;
            cos[i] = c * byCos - s * bySin;
            sin[i] = s * byCos + c * bySin;
        }
        sums[0] = cc;
        sums[1] = cs;
        sums[2] = yc;
        sums[3] = ys;
    }
}
