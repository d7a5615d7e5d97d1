package dragpass.calibration;

import dragpass.api.Internal;
import dragpass.bias.BiasPrior;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.telemetry.RawPass;
import dragpass.telemetry.Telemetry;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The bias that passes share, under each one's own line.
 *
 * @param stretches in the order of their passes
 * @param perKelvinMS2 how each axis follows the sensor's temperature; empty if that is not recorded or does not show
 */
@Internal
public record SharedBias(List<Stretch> stretches, List<Estimate> perKelvinMS2) {
    /** A pass whose noise differs from the usual by this factor was measured in another mode, and may warm in another way. */
    private static final double OTHER_MODE = 2;
    /** In noise levels: the curvature that is allowed where the temperature matters and is missing. */
    private static final double UNKNOWN_BEND = 10;

    public SharedBias {
        stretches = List.copyOf(stretches);
        perKelvinMS2 = Axes.threeOrNone(perKelvinMS2);
    }

    /**
     * Passes in a row whose bias has one shape.
     *
     * @param passes how many of them were fitted
     * @param significanceSigmas of the departure from a straight line
     * @param scatter of the curve's size from pass to pass, as a fraction
     * @param axes empty where no curve stands out
     */
    public record Stretch(
            int firstPass, int lastPass, int passes, double significanceSigmas, double scatter, List<Curve> axes) {
        public Stretch {
            axes = Axes.threeOrNone(axes);
        }
    }

    /**
     * One axis's curve, at even steps across a span of time from periapsis.
     *
     * @param bendMS2 less the line through the windows
     * @param errorsMS2 how the bend moves for each independent one-sigma error, of its size or of its form
     * @param driftMS3 the mean slope of that line
     * @param noiseMS2 the usual noise of the passes that were fitted
     */
    public record Curve(
            Range spanS, List<Double> bendMS2, List<List<Double>> errorsMS2, double driftMS3, double noiseMS2) {
        public Curve {
            bendMS2 = List.copyOf(bendMS2);
            errorsMS2 = errorsMS2.stream().map(List::copyOf).toList();
            int nodes = bendMS2.size();
            if (nodes < 2 || !(spanS.length() > 0) || errorsMS2.stream().anyMatch(error -> error.size() != nodes)) {
                throw new IllegalArgumentException(
                        "a bias curve and its errors need the same two or more points, across a span of time");
            }
        }

        public Samples bendMS2(Samples timeS) {
            return along(bendMS2, timeS);
        }

        public Samples sigmaMS2(Samples timeS) {
            List<Samples> errors =
                    errorsMS2.stream().map(error -> along(error, timeS)).toList();
            return Samples.generate(
                    timeS.size(),
                    i -> Math.sqrt(errors.stream()
                            .mapToDouble(error -> error.get(i) * error.get(i))
                            .sum()));
        }

        /** Straight beyond the ends. */
        private Samples along(List<Double> nodes, Samples timeS) {
            double[] values = Samples.from(nodes, Double::doubleValue).view();
            double startS = spanS.from();
            double nodesPerS = (values.length - 1) / spanS.length();
            int lastBelow = values.length - 2;
            double[] curve = timeS.toArray();
            for (int i = 0; i < curve.length; i++) {
                double node = (curve[i] - startS) * nodesPerS;
                int below = node < 1 ? 0 : node < lastBelow ? (int) node : lastBelow;
                double low = values[below];
                curve[i] = low + (node - below) * (values[below + 1] - low);
            }
            return Samples.adopt(curve);
        }
    }

    /** The stretch that holds a pass, or else the last one before it, or else the first. */
    public Optional<Stretch> stretchOf(int pass) {
        return stretches.stream()
                .filter(stretch -> stretch.firstPass() <= pass)
                .reduce((earlier, later) -> later)
                .or(() -> stretches.stream().findFirst());
    }

    /** Whether it changes any pass's bias. */
    public boolean isUsed() {
        return !perKelvinMS2.isEmpty()
                || stretches.stream().anyMatch(stretch -> !stretch.axes().isEmpty());
    }

    BiasPrior addTo(BiasPrior prior, RawPass pass, int axis, double noiseMS2) {
        if (Double.isNaN(noiseMS2)) {
            return prior;
        }
        Samples timeS = pass.timeS();
        BiasPrior known = perKelvinMS2.isEmpty()
                ? prior
                : withTemperature(prior, pass.telemetry(), perKelvinMS2.get(axis), noiseMS2);
        Stretch stretch = stretchOf(pass.number())
                .filter(found -> !found.axes().isEmpty())
                .orElse(null);
        if (stretch == null) {
            return known;
        }
        Curve curve = stretch.axes().get(axis);
        Samples bend = curve.bendMS2(timeS);
        double scatter = Math.abs(Math.log(noiseMS2 / curve.noiseMS2())) > Math.log(OTHER_MODE) ? 1 : stretch.scatter();
        return known.plus(
                bend.plus(curve.driftMS3(), timeS),
                Stream.concat(
                                Stream.of(bend.scaled(scatter)),
                                curve.errorsMS2().stream().map(error -> curve.along(error, timeS)))
                        .toList());
    }

    private static BiasPrior withTemperature(
            BiasPrior prior, Telemetry telemetry, Estimate perKelvin, double noiseMS2) {
        Samples timeS = telemetry.timeS();
        double reachS = (timeS.last() - timeS.first()) / 2;
        return Warming.of(telemetry)
                .map(kelvin -> prior.plus(
                        kelvin.map(k -> k * perKelvin.value()), List.of(kelvin.map(k -> k * perKelvin.sigma()))))
                .orElseGet(() -> prior.plus(
                        timeS.map(t -> 0), List.of(timeS.map(t -> UNKNOWN_BEND * noiseMS2 * Math.pow(t / reachS, 2)))));
    }
}
