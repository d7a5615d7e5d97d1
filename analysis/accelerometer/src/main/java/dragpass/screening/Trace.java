package dragpass.screening;

import dragpass.bias.NoiseSpectrum;
import dragpass.numeric.Estimate;
import dragpass.numeric.LocalFit;
import dragpass.numeric.Samples;
import dragpass.numeric.StraightLine;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The sound samples of one channel, and what they say of a step before each of them. */
final class Trace {
    /** The samples on each side that a step is measured from. The shorter reaches follow rough air; the longer have less noise. */
    private static final int[] REACHES = {6, 15, 40};

    private static final double[][] WEIGHTS =
            Arrays.stream(REACHES).mapToObj(StepFilter::weights).toArray(double[][]::new);
    /** A step under a cubic is measured by about this many cycles in one reach. */
    private static final double CYCLES_PER_REACH = 1.6;

    private static final double AGREE_SIGMAS = 3.5;
    private static final int LEVEL_SAMPLES = 4;

    private final double[] timeS;
    private final double[] values;
    private final double intervalS;
    private final double noise;
    private final NoiseSpectrum colour;
    private final StepFilter[] filters = new StepFilter[REACHES.length];

    Trace(Samples timeS, double intervalS, Samples values, double noise, NoiseSpectrum colour) {
        this.timeS = timeS.view();
        this.values = values.toArray();
        this.intervalS = intervalS;
        this.noise = noise;
        this.colour = colour;
        filter();
    }

    private double noiseAt(int scale) {
        return noise * Math.sqrt(colour.excessAt(CYCLES_PER_REACH / REACHES[scale]));
    }

    double noise() {
        return noise;
    }

    /** Adds the square of each step over its sigma, at the surest reach that agrees with the shorter. Quick, and too keen. */
    void addHints(double[] hints) {
        double[] sizes = new double[hints.length];
        double[] variances = new double[hints.length];
        Arrays.fill(variances, Double.POSITIVE_INFINITY);
        boolean[] settled = new boolean[hints.length];
        for (StepFilter filter : filters) {
            filter.improve(sizes, variances, settled, AGREE_SIGMAS);
        }
        for (int at = 0; at < hints.length; at++) {
            hints[at] += sizes[at] * sizes[at] / variances[at];
        }
    }

    private void filter() {
        Arrays.setAll(filters, scale -> new StepFilter(values, WEIGHTS[scale], noiseAt(scale)));
    }

    /** The step before a sample, with a sigma that allows for rough air. Unknown across a long gap. */
    Estimate stepBefore(int at) {
        Estimate best = Estimate.UNKNOWN;
        for (int scale = 0; scale < REACHES.length; scale++) {
            int reach = REACHES[scale];
            if (timeS[at] - timeS[at - 1] > 0.7 * reach * intervalS) {
                continue;
            }
            int from = Math.max(0, at - reach);
            int to = Math.min(values.length, at + reach);
            double[] step = new double[to - from];
            Arrays.fill(step, at - from, step.length, 1);
            Estimate size = LocalFit.size(timeS, values, from, step, noiseAt(scale));
            size = new Estimate(
                    size.value(), Math.max(size.sigma(), size.sigma() * filters[scale].clutter(at, size.value())));
            if (!(size.sigma() >= best.sigma())
                    && !(Math.abs(size.value() - best.value()) > AGREE_SIGMAS * best.sigma())) {
                best = size;
            }
        }
        return best;
    }

    /** The force where a step may be: on each side, the reading less that at its end of the record. */
    double forceBefore(int at) {
        int end = Math.min(REACHES[1], values.length);
        double before = mean(Math.max(0, at - LEVEL_SAMPLES), at) - mean(0, end);
        double after = mean(at, Math.min(values.length, at + LEVEL_SAMPLES)) - mean(values.length - end, values.length);
        return (before + after) / 2;
    }

    private double mean(int from, int to) {

        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum / Math.max(1, to - from);
    }

    /**
     * The step that lies between the two wings: how far their levels differ beyond what their own slopes explain.
     *
     * @param inboundEnd the first sample after the inbound wing
     * @param outboundStart the first sample of the outbound wing
     */
    Between between(int inboundEnd, int outboundStart) {
        int[] all = Samples.adopt(timeS).indicesFrom(0, timeS.length);
        StraightLine inbound = StraightLine.through(timeS, values, Arrays.copyOf(all, inboundEnd));
        StraightLine outbound = StraightLine.through(timeS, values, Arrays.copyOfRange(all, outboundStart, all.length));
        double apartS = outbound.meanX() - inbound.meanX();
        double rise = outbound.meanY() - inbound.meanY();
        double wander = Math.sqrt(colour.excessAt(1.0 / (inbound.count() + outbound.count())));
        List<Estimate> sizes = Stream.of(inbound, outbound)
                .map(wing -> new Estimate(
                        rise - wing.slope() * apartS,
                        wander
                                * Math.max(noise, Math.sqrt(wing.misfit() / (wing.count() - 2)))
                                * apartS
                                / Math.sqrt(wing.xSquares())))
                .toList();
        return new Between(sizes.get(0), sizes.get(1));
    }

    /** A step shows in the slopes of both wings alike; a curved bias, or air in the wings, shows with opposite signs. */
    record Between(Estimate byInbound, Estimate byOutbound) {
        Estimate size() {
            double sigma = Math.hypot(byInbound.sigma(), byOutbound.sigma()) / 2;
            double half = (byInbound.value() - byOutbound.value()) / 2;
            return new Estimate((byInbound.value() + byOutbound.value()) / 2, Math.max(sigma, Math.abs(half) / 2));
        }
    }

    void remove(Step step, double size) {
        for (int i = 0; i < values.length && !Double.isNaN(size); i++) {
            values[i] -= size * step.share(timeS[i]);
        }
        filter();
    }
}
