package dragpass.ephemeris;

import dragpass.numeric.Range;
import java.nio.DoubleBuffer;
import java.util.List;

/** One body's motion about one centre, in km and km/s, as NAIF's SPK Required Reading lays it out. */
record SpkSegment(Range spanS, int body, int centre, int frame, int type, DoubleBuffer words) {
    static final List<Integer> TYPES = List.of(1, 2, 3, 9, 13, 18, 19, 21);

    private static final int TYPE_1_DIFFERENCES = 15;
    private static final int MOST_DIFFERENCES = 100;

    /** Every known ephemeris lies within this of J2000. */
    private static final double FURTHEST_S = 2e12;

    SpkSegment {
        if (!(spanS.from() > -FURTHEST_S && spanS.to() < FURTHEST_S)) {
            throw new IllegalArgumentException();
        }
    }

    double[] state(double originS, double afterS) {
        return switch (type) {
            case 1 -> differenceLine(TYPE_1_DIFFERENCES, originS, afterS);
            case 21 -> differenceLine((int) fromEnd(2), originS, afterS);
            case 2, 3 -> chebyshev(originS, afterS);
            case 9 -> SpkPackets.unequalSteps(words, SpkPackets.Kind.LAGRANGE).state(originS, afterS);
            case 13 -> SpkPackets.unequalSteps(words, SpkPackets.Kind.HERMITE).state(originS, afterS);
            case 18 -> SpkPackets.esa(words).state(originS, afterS);
            case 19 -> SpkPackets.piece(words, originS + afterS).state(originS, afterS);
            default -> throw new IllegalArgumentException();
        };
    }

    private double fromEnd(int back) {
        return words.get(words.limit() - back);
    }

    private double[] chebyshev(double originS, double afterS) {
        int size = (int) fromEnd(2);
        int start = size * (int) Math.min(fromEnd(1) - 1, Math.floor((originS - fromEnd(4) + afterS) / fromEnd(3)));
        int series = type == 2 ? 3 : 6;
        int terms = (size - 2) / series;
        double radiusS = words.get(start + 1);
        double x = (originS - words.get(start) + afterS) / radiusS;
        double[] state = new double[6];
        for (int axis = 0; axis < series; axis++) {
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
            if (type == 2) {
                state[axis + 3] = (b1 + x * d1 - d2) / radiusS;
            }
        }
        return state;
    }

    /** The record holds the acceleration as Newton's series on the integrator's past steps, which is integrated here term by term. */
    private double[] differenceLine(int differences, double originS, double afterS) {
        if (differences < 1 || differences > MOST_DIFFERENCES) {
            throw new IllegalArgumentException();
        }
        int count = (int) fromEnd(1);
        int size = 4 * differences + 11;
        int start = size * Math.min(count - 1, firstNotBefore(words, size * count, count, originS + afterS));
        int reference = start + 1 + differences;
        double sinceS = originS - words.get(start) + afterS;
        double[] state = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            double[] basis = new double[differences + 1];
            basis[0] = 1;
            double once = 0;
            double twice = 0;
            int order = (int) words.get(start + size - 3 + axis);
            for (int j = 0; j < order; j++) {
                double difference = words.get(reference + 6 + differences * axis + j);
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
            double velocity = words.get(reference + 1 + 2 * axis);
            state[axis] = words.get(reference + 2 * axis) + sinceS * (velocity + sinceS * twice);
            state[axis + 3] = velocity + sinceS * once;
        }
        return state;
    }

    static int firstNotBefore(DoubleBuffer words, int epochs, int count, double tdbS) {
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
