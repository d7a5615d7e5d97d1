package dragpass.density;

import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.spacecraft.Spacecraft;
import dragpass.telemetry.Gaps;
import dragpass.telemetry.Telemetry;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The known terms of the measured acceleration that are not drag (Odyssey paper, eq. 2), in m/s² on body axes. A term
 * is null where the telemetry cannot give it.
 *
 * @param centripetal ω × (ω × r)
 * @param angular (dω/dt) × r
 */
public record Corrections(
        @Nullable Vectors centripetal,
        @Nullable Vectors angular,
        @Nullable Vectors thruster) {
    /** The slope at the centre of a least-squares cubic through seven even steps (Savitzky and Golay). */
    private static final double[] SLOPE_WEIGHTS = {22, -67, -58, 0, 58, 67, -22};

    private static final double SLOPE_DIVISOR = 252;

    public static Corrections of(Telemetry telemetry, Spacecraft spacecraft) {
        int size = telemetry.timeS().size();
        Vector3D nominal = spacecraft.thrusterAccelMS2();
        Samples onS = telemetry.thrusterOnS();
        Vectors thruster = nominal == null || onS == null
                ? null
                : Vectors.generate(
                        size,
                        i -> nominal.scalarMultiply(telemetry.firesAt(i) ? onS.get(i) / telemetry.intervalS() : 0));
        Vectors rates = telemetry.ratesRadS();
        Vector3D offsetM = spacecraft.sensorOffsetM();
        if (rates == null || offsetM.getNorm() == 0) {
            return new Corrections(null, null, thruster);
        }
        Vectors spinUp = Vectors.byAxis(axis -> Samples.generate(size, i -> slope(telemetry, rates.axis(axis), i)));
        return new Corrections(
                Vectors.generate(size, i -> Vectors.cross(rates.get(i), Vectors.cross(rates.get(i), offsetM))),
                Vectors.generate(size, i -> Vectors.cross(spinUp.get(i), offsetM)),
                thruster);
    }

    private static double slope(Telemetry telemetry, Samples rate, int centre) {
        Samples timeS = telemetry.timeS();
        int before = reach(telemetry, rate, centre, -1);
        int after = reach(telemetry, rate, centre, 1);
        if (before + after == SLOPE_WEIGHTS.length - 1) {
            double sum = 0;
            for (int k = 0; k < SLOPE_WEIGHTS.length; k++) {
                sum += SLOPE_WEIGHTS[k] * rate.get(centre - before + k);
            }
            return sum / SLOPE_DIVISOR * (before + after) / (timeS.get(centre + after) - timeS.get(centre - before));
        }
        // Beside a gap or an end, the nearest neighbours must do.
        int first = centre - Math.min(1, before);
        int last = centre + Math.min(1, after);
        return (rate.get(last) - rate.get(first)) / (timeS.get(last) - timeS.get(first));
    }

    /** How many samples follow on without a break in one direction, up to the reach of the weights. */
    private static int reach(Telemetry telemetry, Samples rate, int centre, int direction) {
        int count = 0;
        for (int i = centre + direction;
                count < SLOPE_WEIGHTS.length / 2 && i >= 0 && i < rate.size();
                i += direction) {
            if (Double.isNaN(rate.get(i))
                    || Gaps.before(telemetry.timeS(), telemetry.intervalS(), Math.max(i, i - direction))) {
                break;
            }
            count++;
        }
        return count;
    }

    /** The same corrections with those that are switched off taken out. */
    public Corrections only(boolean withCentripetal, boolean withAngular, boolean withThruster) {
        return new Corrections(
                withCentripetal ? centripetal : null, withAngular ? angular : null, withThruster ? thruster : null);
    }

    public Vectors removeFrom(Vectors measuredMS2) {
        return Vectors.byAxis(axis -> {
            Samples measured = measuredMS2.axis(axis);
            return Samples.generate(
                    measured.size(),
                    i -> measured.get(i)
                            - term(centripetal, axis, i)
                            - term(angular, axis, i)
                            - term(thruster, axis, i));
        });
    }

    private static double term(@Nullable Vectors correction, int axis, int index) {
        double value = correction == null ? 0 : correction.axis(axis).get(index);
        // Where the rates are missing, the sample is still worth more uncorrected than lost.
        return Double.isNaN(value) ? 0 : value;
    }
}
