package dragpass.density;

import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.spacecraft.Spacecraft;
import dragpass.telemetry.Gaps;
import dragpass.telemetry.Telemetry;
import java.util.Arrays;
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
        Vector3D nominal = spacecraft.thrusterAccelMS2();
        Samples onS = telemetry.thrusterOnS();
        Samples duty = onS == null ? null : onS.map(firedS -> firedS > 0 ? firedS / telemetry.intervalS() : 0);
        Vectors thruster =
                nominal == null || duty == null ? null : Vectors.byAxis(axis -> duty.scaled(nominal.toArray()[axis]));
        Vectors rates = telemetry.ratesRadS();
        Vector3D offsetM = spacecraft.sensorOffsetM();
        if (rates == null || offsetM.getNorm() == 0) {
            return new Corrections(null, null, thruster);
        }
        Vectors spinUp =
                Vectors.byAxis(axis -> slopes(telemetry, rates.axis(axis).view()));
        return new Corrections(rates.cross(rates.cross(offsetM)), spinUp.cross(offsetM), thruster);
    }

    private static Samples slopes(Telemetry telemetry, double[] rate) {
        double[] timeS = telemetry.timeS().view();
        int reach = SLOPE_WEIGHTS.length / 2;
        double[] slopes = new double[rate.length];
        // The samples from first to last follow on from the centre without a break.
        for (int centre = 0, first = 0, last = 0; centre < rate.length; centre++) {
            if (centre > 0
                    && (Double.isNaN(rate[centre - 1])
                            || Gaps.before(telemetry.timeS(), telemetry.intervalS(), centre))) {
                first = centre;
            }
            last = Math.max(last, centre);
            while (last + 1 < rate.length
                    && last < centre + reach
                    && !Double.isNaN(rate[last + 1])
                    && !Gaps.before(telemetry.timeS(), telemetry.intervalS(), last + 1)) {
                last++;
            }
            if (first <= centre - reach && last == centre + reach) {
                double sum = 0;
                for (int k = 0; k < SLOPE_WEIGHTS.length; k++) {
                    sum += SLOPE_WEIGHTS[k] * rate[centre - reach + k];
                }
                slopes[centre] = sum * 2 * reach / (SLOPE_DIVISOR * (timeS[last] - timeS[centre - reach]));
            } else {
                // Beside a gap or an end, the nearest neighbours must do.
                int before = Math.max(first, centre - 1);
                int after = Math.min(last, centre + 1);
                slopes[centre] = (rate[after] - rate[before]) / (timeS[after] - timeS[before]);
            }
        }
        return Samples.adopt(slopes);
    }

    /** The same corrections with those that are switched off taken out. */
    public Corrections only(boolean withCentripetal, boolean withAngular, boolean withThruster) {
        return new Corrections(
                withCentripetal ? centripetal : null, withAngular ? angular : null, withThruster ? thruster : null);
    }

    public Vectors removeFrom(Vectors measuredMS2) {
        return Vectors.byAxis(axis -> {
            double[] rest = measuredMS2.axis(axis).toArray();
            for (Vectors correction : Arrays.asList(centripetal, angular, thruster)) {
                double[] terms = correction == null
                        ? new double[0]
                        : correction.axis(axis).view();
                for (int i = 0; i < terms.length; i++) {
                    // Where the rates are missing, the sample is still worth more uncorrected than lost.
                    rest[i] -= Double.isNaN(terms[i]) ? 0 : terms[i];
                }
            }
            return Samples.adopt(rest);
        });
    }
}
