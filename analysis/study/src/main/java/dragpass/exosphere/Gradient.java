package dragpass.exosphere;

import dragpass.mars.Mars;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.telemetry.DensityPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The scale height from the fall of density with altitude among rows that are near in time. */
final class Gradient {
    private static final int FEWEST = 8;
    private static final double WORST_RELATIVE_SIGMA = 0.25;
    /** Of the altitude: about a third of a scale height. Over less, a wave that follows the altitude passes for a gradient. */
    private static final double LEAST_SPREAD = 0.025;

    private Gradient() {}

    /** For each of the points, which are in order of time. */
    static List<Estimate> scaleHeightsKm(List<DensityPoint> points, double widthDays) {
        Samples days = Samples.from(points, point -> point.epoch().ttDays());
        Samples altitudesKm = Samples.from(points, point -> point.place().altitudeKm());
        Samples logs =
                Samples.from(points, point -> Math.log(point.densityKgKm3().value()));
        List<Estimate> heights = new ArrayList<>();
        int from = 0;
        int to = 0;
        int fitted = 0;
        for (int row = 0; row < points.size(); row++) {
            if (row > 0 && days.get(row) - days.get(fitted) < Mars.ONE_PASS_DAYS) {
                heights.add(heights.get(fitted));
                continue;
            }
            fitted = row;
            while (to < points.size() && days.get(to) <= days.get(row) + widthDays / 2) {
                to++;
            }
            while (days.get(from) < days.get(row) - widthDays / 2) {
                from++;
            }
            int[] near = IntStream.range(from, to)
                    .filter(i -> Double.isFinite(logs.get(i)))
                    .toArray();
            // Leaving out many negative values would flatten the profile.
            boolean enough = near.length >= FEWEST && near.length >= 0.95 * (to - from);
            heights.add(
                    enough ? fit(days.select(near), altitudesKm.select(near), logs.select(near)) : Estimate.UNKNOWN);
        }
        return heights;
    }

    /** A steady drift in time is taken out of both, so that a change of season does not pass for one of altitude. */
    private static Estimate fit(Samples days, Samples altitudesKm, Samples logs) {
        Samples heightsKm = withoutDrift(days, altitudesKm);
        return Trend.of(heightsKm, withoutDrift(days, logs))
                .filter(trend -> trend.spanX().length() >= LEAST_SPREAD * altitudesKm.get(altitudesKm.size() / 2))
                .map(trend -> new Estimate(
                        trend.slope().value(),
                        trend.slope().sigma() * Math.sqrt((trend.count() - 2.0) / (trend.count() - 3))))
                .filter(slope -> slope.sigma() < -WORST_RELATIVE_SIGMA * slope.value())
                .map(slope -> new Estimate(-1 / slope.value(), slope.sigma() / (slope.value() * slope.value())))
                .orElse(Estimate.UNKNOWN);
    }

    private static Samples withoutDrift(Samples days, Samples values) {
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < days.size(); i++) {
            line.addData(days.get(i), values.get(i));
        }
        return Samples.generate(days.size(), i -> values.get(i) - line.predict(days.get(i)));
    }
}
