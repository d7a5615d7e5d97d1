package dragpass.calibration;

import dragpass.api.Internal;
import dragpass.numeric.Estimate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The thrust of a campaign, from its firings.
 *
 * @param thrust null if there is no nominal value and the firings do not show one
 * @param byPass what each pass's own firings show on each axis
 */
@Internal
public record ThrustFit(@Nullable Thrust thrust, SortedMap<Integer, List<Estimate>> byPass) {
    /** With fewer passes the mean is so much one pass's own that to fit that pass again would count it twice. */
    static final int FEWEST_PASSES = 5;

    /** Valves and tank pressure do not repeat better than this, whatever a few firings suggest. */
    private static final double LEAST_SCATTER = 0.15;

    private static final double NOMINAL_DIRECTION_ERROR = 0.1;
    private static final int ROUNDS = 3;

    static ThrustFit of(SortedMap<Integer, List<Firing>> firings, @Nullable Vector3D nominalMS2) {
        List<Firing> all = firings.values().stream().flatMap(List::stream).toList();
        Thrust rough = new Thrust(Axes.each(axis -> new Estimate(weightedMedian(all, axis), 0)), LEAST_SCATTER, 0);
        SortedMap<Integer, List<Estimate>> byPass = new TreeMap<>();
        firings.forEach((pass, own) -> byPass.put(pass, rough.meanOf(own)));
        byPass.values().removeIf(axes -> axes.stream().noneMatch(axis -> axis.sigma() > 0));
        if (byPass.isEmpty()) {
            return new ThrustFit(null, byPass);
        }
        Thrust mean = rough;
        for (int round = 0; round < ROUNDS; round++) {
            mean = improved(mean, byPass.values());
        }
        if (nominalMS2 == null) {
            List<Estimate> known =
                    mean.axesMS2().stream().filter(axis -> axis.sigma() > 0).toList();
            boolean shows = SharedBiasFit.sigmas(
                            known.stream()
                                    .mapToDouble(axis -> Math.pow(axis.value() / axis.sigma(), 2))
                                    .sum(),
                            known.size())
                    > SharedBiasFit.SIGNIFICANT_SIGMAS;
            return new ThrustFit(shows ? mean : null, byPass);
        }
        Thrust.Known known =
                Thrust.nominal(nominalMS2).loosened(NOMINAL_DIRECTION_ERROR).given(mean.axesMS2());
        return new ThrustFit(
                new Thrust(
                        Axes.each(axis -> new Estimate(known.axesMS2().get(axis).value(), known.sigmaMS2(axis))),
                        mean.scatter(),
                        mean.passes()),
                byPass);
    }

    /** A mean whose weights allow for the scatter between passes, and that scatter by the method of moments. */
    private static Thrust improved(Thrust before, Collection<List<Estimate>> passes) {
        double[] weights = new double[3];
        double[] sums = new double[3];
        double excess = 0;
        double excessWeight = 0;
        for (List<Estimate> axes : passes) {
            double information = 0;
            double departure = 0;
            for (int axis = 0; axis < 3; axis++) {
                Estimate own = axes.get(axis);
                double expected = before.axesMS2().get(axis).value();
                if (own.sigma() > 0) {
                    double weight = 1 / (own.sigma() * own.sigma() + Math.pow(before.scatter() * expected, 2));
                    weights[axis] += weight;
                    sums[axis] += weight * own.value();
                    information += Math.pow(expected / own.sigma(), 2);
                    departure += expected * (own.value() - expected) / (own.sigma() * own.sigma());
                }
            }
            if (information > 0) {
                double weight = Math.pow(1 / information + before.scatter() * before.scatter(), -2);
                excess += weight * (Math.pow(departure / information, 2) - 1 / information);
                excessWeight += weight;
            }
        }
        double scatter = excess > 0 ? Math.min(1, Math.sqrt(excess / excessWeight)) : 0;
        return new Thrust(
                Axes.each(axis -> weights[axis] > 0
                        ? new Estimate(sums[axis] / weights[axis], 1 / Math.sqrt(weights[axis]))
                        : new Estimate(0, 0)),
                Math.max(LEAST_SCATTER, scatter),
                passes.size());
    }

    private static double weightedMedian(List<Firing> firings, int axis) {
        List<Estimate> sorted = firings.stream()
                .map(firing -> firing.thrustMS2().get(axis))
                .filter(own -> own.sigma() > 0)
                .sorted(Comparator.comparingDouble(Estimate::value))
                .toList();
        double rest = sorted.stream().mapToDouble(own -> 1 / own.sigma()).sum() / 2;
        for (Estimate own : sorted) {
            rest -= 1 / own.sigma();
            if (rest <= 0) {
                return own.value();
            }
        }
        return 0;
    }
}
