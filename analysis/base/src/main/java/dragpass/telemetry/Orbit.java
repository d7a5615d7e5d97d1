package dragpass.telemetry;

import dragpass.mars.Elements;
import dragpass.mars.Frame;

/**
 * What navigation says of one pass. The last three are NaN where it does not give them.
 *
 * @param frame the axes of the elements, and of the pass's quaternions
 * @param navDeltaVMS the drag ΔV from radio tracking
 * @param aBeforeKm the semi-major axis at the apoapsis before
 * @param aAfterKm the semi-major axis at the apoapsis after
 */
public record Orbit(Elements elements, Frame frame, double navDeltaVMS, double aBeforeKm, double aAfterKm) {
    /** Tables give the ΔV with either sign. */
    public Orbit {
        navDeltaVMS = Math.abs(navDeltaVMS);
    }
}
