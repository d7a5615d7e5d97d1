package dragpass.density;

import dragpass.api.Internal;

/** What lies behind an error that a whole stretch of a profile shares. */
@Internal
public enum Cause {
    /** The bias that is removed: its line, its curve and its steps. */
    BIAS,
    /** The sensor's noise that is too slow to average away. */
    SLOW_NOISE,
    THRUST,
    /** The offset of the telemetry's clock from the orbit's. */
    TIMING
}
