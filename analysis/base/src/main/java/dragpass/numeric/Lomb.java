package dragpass.numeric;

import dragpass.api.Internal;
import org.apache.commons.math3.util.FastMath;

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
            cos[i] = FastMath.cos(2 * Math.PI * firstFrequency * x[i]);
            sin[i] = FastMath.sin(2 * Math.PI * firstFrequency * x[i]);
            turnCos[i] = FastMath.cos(2 * Math.PI * step * x[i]);
            turnSin[i] = FastMath.sin(2 * Math.PI * step * x[i]);
        }
        double[] power = new double[frequencies];
        for (int k = 0; k < frequencies; k++) {
            double cc = 0;
            double cs = 0;
            double yc = 0;
            double ys = 0;
            for (int i = 0; i < count; i++) {
                double c = cos[i];
                double s = sin[i];
                cc += c * c;
                cs += c * s;
                yc += y[i] * c;
                ys += y[i] * s;
                cos[i] = c * turnCos[i] - s * turnSin[i];
                sin[i] = s * turnCos[i] + c * turnSin[i];
            }
            double ss = count - cc;
            double determinant = cc * ss - cs * cs;
            // At two samples a period, sine and cosine are the same wave.
            power[k] = determinant < 1e-9 * count * count
                    ? (yc * yc + ys * ys) / (2.0 * count)
                    : (ss * yc * yc - 2 * cs * yc * ys + cc * ys * ys) / (2 * determinant);
        }
        return Samples.of(power);
    }
}
