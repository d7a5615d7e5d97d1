package dragpass.ephemeris;

import dragpass.numeric.Range;
import java.nio.DoubleBuffer;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.analysis.interpolation.HermiteInterpolator;

/** One body's motion about one centre, in km and km/s, as NAIF's SPK Required Reading lays it out. */
record SpkSegment(Range spanS, int body, int centre, int frame, int type, DoubleBuffer words) {
    private static final int DIFFERENCE_LINE = 71;
    private static final int DIFFERENCES = 15;

    boolean isReadable() {
        return type == 1 || type == 2 || type == 13;
    }

    double[] state(double originS, double afterS) {
        return switch (type) {
            case 1 -> differenceLine(originS, afterS);
            case 2 -> chebyshev(originS, afterS);
            default -> hermite(originS, afterS);
        };
    }

    private double fromEnd(int back) {
        return words.get(words.limit() - back);
    }

    private double[] chebyshev(double originS, double afterS) {
        int size = (int) fromEnd(2);
        int start = size * (int) Math.min(fromEnd(1) - 1, Math.floor((originS - fromEnd(4) + afterS) / fromEnd(3)));
        int terms = (size - 2) / 3;
        double radiusS = words.get(start + 1);
        double x = (originS - words.get(start) + afterS) / radiusS;
        double[] state = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            // Clenshaw's recurrence and its derivative.
            int first = start + 2 + axis * terms;
            double b1 = 0;
            double b2 = 0;
            double d1 = 0;
            double d2 = 0;
            for (int k = terms - 1; k > 0; k--) {
                double d = 2 * b1 + 2 * x * d1 - d2;
                double b = words.get(first + k) + 2 * x * b1 - b2;
                d2 = d1;
                d1 = d;
                b2 = b1;
                b1 = b;
            }
            state[axis] = words.get(first) + (x * b1 - b2);
            state[axis + 3] = (b1 + x * d1 - d2) / radiusS;
        }
        return state;
    }

    /** The record holds the acceleration as Newton's series on the integrator's past steps, which is integrated here term by term. */
    private double[] differenceLine(double originS, double afterS) {
        int count = (int) fromEnd(1);
        int start =
                DIFFERENCE_LINE * Math.min(count - 1, firstNotBefore(DIFFERENCE_LINE * count, count, originS + afterS));
        double sinceS = originS - words.get(start) + afterS;
        double[] state = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            double[] basis = new double[DIFFERENCES + 1];
            basis[0] = 1;
            double once = 0;
            double twice = 0;
            int order = (int) words.get(start + 68 + axis);
            for (int j = 0; j < order; j++) {
                double difference = words.get(start + 22 + DIFFERENCES * axis + j);
                for (int power = 0; power <= j; power++) {
                    once += difference * basis[power] / (power + 1);
                    twice += difference * basis[power] / ((power + 1) * (power + 2));
                }
                double earlierS = j == 0 ? 0 : words.get(start + j);
                for (int power = j + 1; power >= 0; power--) {
                    basis[power] = (earlierS * basis[power] + (power == 0 ? 0 : sinceS * basis[power - 1]))
                            / words.get(start + j + 1);
                }
            }
            double velocity = words.get(start + 17 + 2 * axis);
            state[axis] = words.get(start + 16 + 2 * axis) + sinceS * (velocity + sinceS * twice);
            state[axis + 3] = velocity + sinceS * once;
        }
        return state;
    }

    private double[] hermite(double originS, double afterS) {
        int count = (int) fromEnd(1);
        int window = Math.min(count, (int) fromEnd(2) + 1);
        int epochs = 6 * count;
        double tdbS = originS + afterS;
        int next = Math.max(1, Math.min(count - 1, firstNotBefore(epochs, count, tdbS)));
        // An odd window is centred on the nearest state.
        boolean earlier = window % 2 == 1 && tdbS - words.get(epochs + next - 1) < words.get(epochs + next) - tdbS;
        int first = Math.max(0, Math.min(count - window, next - window / 2 - (earlier ? 1 : 0)));
        HermiteInterpolator curve = new HermiteInterpolator();
        for (int k = first; k < first + window; k++) {
            double[] position = new double[3];
            double[] velocity = new double[3];
            words.get(6 * k, position).get(6 * k + 3, velocity);
            curve.addSamplePoint(words.get(epochs + k) - originS - afterS, position, velocity);
        }
        DerivativeStructure[] here = curve.value(new DerivativeStructure(1, 1, 0, 0));
        return IntStream.range(0, 6)
                .mapToDouble(k -> here[k % 3].getPartialDerivative(k / 3))
                .toArray();
    }

    private int firstNotBefore(int epochs, int count, double tdbS) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (words.get(epochs + middle) < tdbS) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
