package dragpass.telemetry;

import dragpass.numeric.Samples;
import dragpass.spacecraft.Spacecraft;
import dragpass.time.Epoch;

/** A pass of accelerometer telemetry, with the orbit and the vehicle that it belongs to. */
public record RawPass(
        int number,
        Epoch periapsis,
        double massKg,
        Orbit orbit,
        Spacecraft spacecraft,
        Telemetry telemetry,
        boolean simulated)
        implements Pass {

    @Override
    public double intervalS() {
        return telemetry.intervalS();
    }

    @Override
    public Samples timeS() {
        return telemetry.timeS();
    }
}
