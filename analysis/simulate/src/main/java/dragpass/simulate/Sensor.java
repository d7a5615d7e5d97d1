package dragpass.simulate;

/** A way in which the simulated accelerometer misbehaves on every pass. */
public enum Sensor {
    /** The bias relaxes after the sensor is switched on, alike on every pass. */
    WARM_UP,
    /** The bias follows a temperature that swings differently on each pass, and is recorded. */
    THERMAL,
    /** Noise with equal power in each octave, as large as the white noise. */
    FLICKER,
    /** The arrays ring while the air pushes them. */
    VIBRATION
}
