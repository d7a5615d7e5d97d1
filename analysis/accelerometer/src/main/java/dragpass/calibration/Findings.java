package dragpass.calibration;

import dragpass.api.Internal;
import dragpass.bias.NoiseSpectrum;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * What the passes of a campaign show of the instrument, whether or not it is then used.
 *
 * @param stacks for each stretch of {@code bias}, and in it for each axis
 * @param allan for each axis
 */
@Internal
public record Findings(
        SharedBias bias, List<List<Stack>> stacks, ThrustFit thrust, List<Allan> allan, List<NoiseSpectrum> colours) {

    /** The windows of many passes, each less its own line, averaged at each time from periapsis. */
    public record Stack(Samples timeS, Samples meanMS2, Samples sigmaMS2) {
        private static final double STEP_S = 20;
        private static final int FEWEST_BINS = 10;

        /** Each line is fitted under the curve, as a reduction fits it. */
        static Stack of(List<Quiet> passes, SharedBias.Stretch stretch, int index) {
            SortedMap<Long, SummaryStatistics> steps = new TreeMap<>();
            for (Quiet quiet : passes) {
                Quiet.Axis axis = quiet.axes().get(index);
                if (axis != null) {
                    double[] rest = quiet.bent(axis.valuesMS2());
                    for (int k = 0; k < rest.length; k++) {
                        steps.computeIfAbsent(
                                        Math.round(quiet.timeS().get(k) / STEP_S), step -> new SummaryStatistics())
                                .addValue(rest[k]);
                    }
                }
            }
            steps.values().removeIf(step -> step.getN() < FEWEST_BINS);
            Samples timeS = Samples.from(List.copyOf(steps.keySet()), step -> step * STEP_S);
            List<SummaryStatistics> sums = List.copyOf(steps.values());
            Samples curve = stretch.axes().isEmpty()
                    ? timeS.map(t -> 0)
                    : stretch.axes().get(index).bendMS2(timeS);
            return new Stack(
                    timeS,
                    Samples.generate(
                            sums.size(), k -> curve.get(k) + sums.get(k).getMean()),
                    Samples.from(sums, sum -> sum.getStandardDeviation() / Math.sqrt((double) sum.getN())));
        }
    }

    /**
     * Fits them all.
     *
     * @param windows in the order of their passes
     */
    public static Findings of(
            List<Quiet> windows, SortedMap<Integer, List<Firing>> firings, @Nullable Vector3D nominalThrustMS2) {
        SharedBias bias = SharedBiasFit.of(windows);
        List<List<Quiet>> residuals = bias.stretches().stream()
                .map(stretch -> windows.stream()
                        .filter(quiet -> quiet.pass() >= stretch.firstPass()
                                && quiet.pass() <= stretch.lastPass()
                                && (bias.perKelvinMS2().isEmpty() || quiet.warmingK() != null))
                        .map(quiet -> quiet.lessTemperature(bias.perKelvinMS2()).lessCurve(stretch))
                        .toList())
                .toList();
        List<Allan> allan = Axes.each(
                axis -> Allan.of(residuals.stream().flatMap(List::stream).toList(), axis));
        return new Findings(
                bias,
                IntStream.range(0, residuals.size())
                        .mapToObj(k -> Axes.each(axis ->
                                Stack.of(residuals.get(k), bias.stretches().get(k), axis)))
                        .toList(),
                ThrustFit.of(firings, nominalThrustMS2),
                allan,
                allan.stream().map(Allan::colour).toList());
    }

    /** All that stands out. */
    public Calibration calibration() {
        return new Calibration(
                bias.isUsed() ? bias : null,
                thrust.thrust(),
                colours.stream().anyMatch(NoiseSpectrum::wanders) ? colours : null);
    }
}
