package dragpass.ephemeris;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.analysis.interpolation.HermiteInterpolator;

/**
 * States at a list of epochs, with a polynomial through a window of them: SPK types 9, 13, 18 and 19.
 *
 * @param shrinks whether the window loses what would lie beyond the ends, where otherwise it slides inwards
 */
record SpkPackets(DoubleBuffer words, Kind kind, int count, int window, boolean shrinks) {
    /** No kernel that NAIF's toolkit writes has more. */
    private static final int WIDEST_WINDOW = 32;

    private static final List<Kind> ESA_SUBTYPES = List.of(Kind.SEPARATE_HERMITE, Kind.LAGRANGE, Kind.HERMITE);

    enum Kind {
        /** Position and velocity each have their own rate. */
        SEPARATE_HERMITE(12),
        LAGRANGE(6),
        HERMITE(6);

        private final int size;

        Kind(int size) {
            this.size = size;
        }
    }

    SpkPackets {
        if (window < 1 || window > WIDEST_WINDOW || count < 1 || count > words.limit() / (kind.size + 1)) {
            throw new IllegalArgumentException();
        }
    }

    /** Types 9 and 13. */
    static SpkPackets unequalSteps(DoubleBuffer words, Kind kind) {
        return new SpkPackets(words, kind, fromEnd(words, 1), fromEnd(words, 2) + 1, false);
    }

    /** Type 18, and each piece of type 19. */
    static SpkPackets esa(DoubleBuffer words) {
        return new SpkPackets(words, ESA_SUBTYPES.get(fromEnd(words, 3)), fromEnd(words, 1), fromEnd(words, 2), true);
    }

    /** The piece of a type 19 segment that holds a time. */
    static SpkPackets piece(DoubleBuffer words, double tdbS) {
        int count = fromEnd(words, 1);
        int pointers = words.limit() - 2 - (count + 1);
        int bounds = pointers - count / 100 - (count + 1);
        int next = SpkSegment.firstNotBefore(words, bounds, count, tdbS);
        boolean laterWins = fromEnd(words, 2) == 1;
        int index = Math.max(0, laterWins && next < count && words.get(bounds + next) == tdbS ? next : next - 1);
        int first = (int) words.get(pointers + index) - 1;
        return esa(words.slice(first, (int) words.get(pointers + index + 1) - 1 - first));
    }

    private static int fromEnd(DoubleBuffer words, int back) {
        return (int) words.get(words.limit() - back);
    }

    double[] state(double originS, double afterS) {
        int epochs = kind.size * count;
        double tdbS = originS + afterS;
        int next = Math.min(count - 1, Math.max(1, SpkSegment.firstNotBefore(words, epochs, count, tdbS)));
        // An odd window is centred on the nearest state.
        boolean earlier = window % 2 == 1 && tdbS - words.get(epochs + next - 1) < words.get(epochs + next) - tdbS;
        int wanted = next - window / 2 - (earlier ? 1 : 0);
        int first = Math.max(0, shrinks ? wanted : Math.min(count - window, wanted));
        int end = Math.min(count, (shrinks ? wanted : first) + window);
        HermiteInterpolator curve = new HermiteInterpolator();
        for (int k = first; k < end; k++) {
            curve.addSamplePoint(words.get(epochs + k) - originS - afterS, valueAndRate(kind.size * k));
        }
        if (kind != Kind.HERMITE) {
            return curve.value(0);
        }
        DerivativeStructure[] here = curve.value(new DerivativeStructure(1, 1, 0, 0));
        return IntStream.range(0, 6)
                .mapToDouble(k -> here[k % 3].getPartialDerivative(k / 3))
                .toArray();
    }

    private double[][] valueAndRate(int packet) {
        return switch (kind) {
            case LAGRANGE -> new double[][] {vectors(packet, packet + 3)};
            case HERMITE -> new double[][] {vectors(packet), vectors(packet + 3)};
            case SEPARATE_HERMITE -> new double[][] {vectors(packet, packet + 6), vectors(packet + 3, packet + 9)};
        };
    }

    private double[] vectors(int... starts) {
        return IntStream.range(0, 3 * starts.length)
                .mapToDouble(k -> words.get(starts[k / 3] + k % 3))
                .toArray();
    }
}
