package dragpass.archive;

import dragpass.mars.Elements;
import dragpass.mars.Mars;
import dragpass.numeric.Digits;
import dragpass.numeric.Samples;
import dragpass.table.DensityCeiling;
import dragpass.table.Table;
import dragpass.telemetry.RawPass;
import dragpass.time.Epoch;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What physics demands of any raw telemetry. */
public final class Plausibility {
    /** Over ten times the drag of the deepest aerobraking pass. */
    public static final double MAX_ACCELERATION_M_S2 = 5;

    public static final double MAX_QUATERNION_ERROR = 0.02;
    private static final double PEAK_HALF_WIDTH_S = 10;

    private Plausibility() {}

    public static void checkSpan(Table table, Samples tagS, Elements elements, Epoch periapsis) {
        double periodS = elements.periodS();
        if (Math.max(-tagS.first(), tagS.last()) > periodS) {
            throw table.error(
                    -tagS.first() > periodS ? 0 : table.size() - 1,
                    "the time is more than an orbit away from periapsis at " + periapsis);
        }
    }

    /** Which rows hold an attitude. Four zeros are a common way to say that there is none. */
    public static boolean[] attitudes(Table table, List<Samples> parts) {
        boolean[] known = new boolean[table.size()];
        for (int row = 0; row < known.length; row++) {
            double squares = 0;
            for (int part = 0; part < parts.size(); part++) {
                squares += parts.get(part).get(row) * parts.get(part).get(row);
            }
            known[row] = squares > 0;
            if (known[row] && Math.abs(Math.sqrt(squares) - 1) > MAX_QUATERNION_ERROR) {
                throw table.error(
                        row,
                        "the quaternion has length " + Digits.significant(Math.sqrt(squares), 3)
                                + ", but an attitude has length 1");
            }
        }
        return known;
    }

    /**
     * Catches accelerations in the wrong unit, from a rough density: a coefficient of 2, and the record's ends as the bias.
     * In thin air a thruster can look the same, so there the pass is kept, and a notice is returned.
     */
    public static Optional<String> checkDrag(Table table, RawPass pass) {
        Samples timeS = pass.timeS();
        Samples ramMS2 = pass.telemetry()
                .accelerationMS2()
                .axis(pass.spacecraft().ramAxis().index());
        double[] peak = near(ramMS2, timeS, 0);
        double overFirst = middle(peak) - middle(near(ramMS2, timeS, timeS.first()));
        double overLast = middle(peak) - middle(near(ramMS2, timeS, timeS.last()));
        double dragMS2 = Math.min(Math.abs(overFirst), Math.abs(overLast));
        Elements elements = pass.orbit().elements();
        double speedSquared = 1e6 * Mars.GM_KM3_S2 * (1 + elements.eccentricity()) / elements.periapsisRadiusKm();
        double densityKgKm3 = 1e9 * pass.massKg() * dragMS2 / (pass.spacecraft().referenceAreaM2() * speedSquared);
        double heightKm = elements.periapsisRadiusKm() - Mars.EQUATORIAL_RADIUS_KM;
        Function<String, String> message = objection -> "the drag at periapsis is too great: " + objection
                + "; check the unit of the accelerations, the mass and the area";
        DensityCeiling.objection(densityKgKm3, heightKm).ifPresent(objection -> {
            throw table.error(
                    (int) ((long) timeS.nearestIndex(0) * table.size() / timeS.size()), message.apply(objection));
        });
        boolean clear = overFirst * overLast > 0 && dragMS2 > peak[3 * peak.length / 4] - peak[peak.length / 4];
        return DensityCeiling.objectionWithoutNoise(densityKgKm3, heightKm)
                .filter(any -> clear)
                .map(message);
    }

    private static double middle(double[] sorted) {
        return sorted[sorted.length / 2];
    }

    private static double[] near(Samples values, Samples timeS, double centreS) {
        int from = timeS.nearestIndex(centreS - PEAK_HALF_WIDTH_S);
        double[] near = new double[timeS.nearestIndex(centreS + PEAK_HALF_WIDTH_S) - from + 1];
        Arrays.setAll(near, i -> values.get(from + i));
        Arrays.sort(near);
        return near;
    }
}
