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

    public RawPass withTelemetry(Telemetry other) {
        return new RawPass(number, periapsis, massKg, orbit, spacecraft, other, simulated);
    }

    @Override
    public double intervalS() {
        return telemetry.intervalS();
    }

    @Override
    public Samples timeS() {
        return telemetry.timeS();
    }
}
