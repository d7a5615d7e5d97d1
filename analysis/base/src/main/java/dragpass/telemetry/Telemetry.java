package dragpass.telemetry;

import dragpass.api.Internal;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The samples of one pass, in body axes and on one time grid. A missing row is simply absent; a missing cell, and every
 * value of an axis that was not recorded, is NaN.
 *
 * @param timeS seconds from periapsis to the centre of each sample, strictly ascending
 * @param intervalS the usual spacing of the samples, which is also the time that each one averages
 * @param attitude turns body vectors into inertial ones
 * @param thrusterOnS seconds fired within each sample
 * @param sensorTemperatureC the accelerometer's own
 */
public record Telemetry(
        Samples timeS,
        double intervalS,
        Vectors accelerationMS2,
        @Nullable Vectors ratesRadS,
        @Nullable Quaternions attitude,
        @Nullable Samples thrusterOnS,
        @Nullable Samples sensorTemperatureC) {

    /** No gyro or star tracker is good to seven digits. */
    public Telemetry {
        Vectors rates = ratesRadS;
        ratesRadS =
                rates == null ? null : Vectors.byAxis(axis -> rates.axis(axis).compact());
        attitude = attitude == null
                ? null
                : new Quaternions(
                        attitude.w().compact(),
                        attitude.x().compact(),
                        attitude.y().compact(),
                        attitude.z().compact());
        thrusterOnS = thrusterOnS == null ? null : thrusterOnS.compact();
        sensorTemperatureC = sensorTemperatureC == null ? null : sensorTemperatureC.compact();
    }

    public Telemetry(
            Samples timeS,
            double intervalS,
            Vectors accelerationMS2,
            @Nullable Vectors ratesRadS,
            @Nullable Quaternions attitude,
            @Nullable Samples thrusterOnS) {
        this(timeS, intervalS, accelerationMS2, ratesRadS, attitude, thrusterOnS, null);
    }

    /** The same readings, stamped this much later. */
    @Internal
    public Telemetry later(double offsetS) {
        return offsetS == 0
                ? this
                : new Telemetry(
                        timeS.map(t -> t + offsetS),
                        intervalS,
                        accelerationMS2,
                        ratesRadS,
                        attitude,
                        thrusterOnS,
                        sensorTemperatureC);
    }

    public boolean firesAt(int index) {
        return thrusterOnS != null && thrusterOnS.get(index) > 0;
    }
}
