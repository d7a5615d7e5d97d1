package dragpass.calibration;

import dragpass.api.Internal;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The acceleration while the thrusters fire, on each axis.
 *
 * @param scatter of its size between passes or burns, as a fraction
 * @param passes how many were fitted; 0 for a nominal value
 */
@Internal
public record Thrust(List<Estimate> axesMS2, double scatter, int passes) {
    /** The nominal thrust is good to about this fraction (Odyssey paper). */
    private static final double NOMINAL_ERROR = 0.5;
    /** A burn that contradicts the expected thrust by this χ² may be of other thrusters. */
    private static final double CONTRADICTION = 14;

    private static final double SPIKE_SIGMAS = 5;

    public Thrust {
        axesMS2 = Axes.three(axesMS2);
    }

    public static Thrust nominal(Vector3D thrustMS2) {
        return new Thrust(Axes.each(axis -> new Estimate(thrustMS2.toArray()[axis], 0)), NOMINAL_ERROR, 0);
    }

    public double sizeMS2() {
        return Math.sqrt(axesMS2.stream()
                .mapToDouble(axis -> axis.value() * axis.value())
                .sum());
    }

    /** The mean of some firings on each axis, less those that hold a spike. */
    List<Estimate> meanOf(List<Firing> firings) {
        return Axes.each(axis -> {
            double weight = 0;
            double sum = 0;
            for (Firing firing : firings) {
                Estimate own = firing.thrustMS2().get(axis);
                if (Math.abs(own.value() - axesMS2.get(axis).value())
                        < SPIKE_SIGMAS * Math.hypot(own.sigma(), NOMINAL_ERROR * sizeMS2())) {
                    weight += 1 / (own.sigma() * own.sigma());
                    sum += own.value() / (own.sigma() * own.sigma());
                }
            }
            return weight > 0 ? new Estimate(sum / weight, 1 / Math.sqrt(weight)) : Estimate.UNKNOWN;
        });
    }

    /**
     * A thrust with its errors.
     *
     * @param alongMS2 how all axes move together for a one-sigma error of its size
     * @param axesMS2 with the errors that each has of its own
     */
    record Known(List<Estimate> axesMS2, Samples alongMS2) {
        double sigmaMS2(int axis) {
            return Math.hypot(alongMS2.get(axis), axesMS2.get(axis).sigma());
        }
    }

    /** This thrust, improved by a measurement of it. An axis across the wind fixes the size for the ram axis too. */
    Known given(List<Estimate> measured) {
        double contradiction = IntStream.range(0, 3)
                .filter(axis -> measured.get(axis).sigma() > 0)
                .mapToDouble(axis ->
                        Math.pow(measured.get(axis).value() - axesMS2.get(axis).value(), 2)
                                / (variance(axis, measured)
                                        + Math.pow(scatter * axesMS2.get(axis).value(), 2)))
                .sum();
        return (contradiction > CONTRADICTION ? loosened(NOMINAL_ERROR) : this).updated(measured);
    }

    /** With an error of its direction too, as a fraction of its size. */
    Thrust loosened(double direction) {
        return new Thrust(
                Axes.each(axis -> new Estimate(
                        axesMS2.get(axis).value(), Math.hypot(axesMS2.get(axis).sigma(), direction * sizeMS2()))),
                Math.max(scatter, NOMINAL_ERROR),
                passes);
    }

    private Known updated(List<Estimate> measured) {
        double weight = 1 / (scatter * scatter);
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double expected = axesMS2.get(axis).value();
            if (measured.get(axis).sigma() > 0) {
                weight += expected * expected / variance(axis, measured);
                sum += expected * (measured.get(axis).value() - expected) / variance(axis, measured);
            }
        }
        double scale = 1 + sum / weight;
        double scaleSigma = 1 / Math.sqrt(weight);
        Samples trust = Samples.generate(
                3,
                axis -> measured.get(axis).sigma() > 0
                        ? Math.pow(axesMS2.get(axis).sigma(), 2) / variance(axis, measured)
                        : 0);
        return new Known(
                Axes.each(axis -> {
                    double scaled = scale * axesMS2.get(axis).value();
                    return new Estimate(
                            trust.get(axis) == 0
                                    ? scaled
                                    : scaled
                                            + trust.get(axis)
                                                    * (measured.get(axis).value() - scaled),
                            axesMS2.get(axis).sigma() * Math.sqrt(1 - trust.get(axis)));
                }),
                Samples.generate(3, axis -> scaleSigma * axesMS2.get(axis).value() * (1 - trust.get(axis))));
    }

    private double variance(int axis, List<Estimate> measured) {
        return Math.pow(axesMS2.get(axis).sigma(), 2)
                + Math.pow(measured.get(axis).sigma(), 2);
    }
}
