package dragpass.reduction;

import dragpass.fit.Fit;
import dragpass.mars.Mars;
import dragpass.mars.State;
import dragpass.numeric.Estimate;
import dragpass.telemetry.Pass;
import dragpass.telemetry.RawPass;
import java.util.Optional;

/**
 * How long after periapsis the drag of one pass peaks. With ḧ the curvature of the altitude, a clock that is δ ahead adds
 * δ ḧ t / H to ln density; so does a gradient along the track, and one pass cannot tell the two apart.
 *
 * @param gradientPerLag the gradient in per cent a degree that looks like one second
 * @param northward the cosine of the track's angle from north
 */
record Lag(Estimate seconds, double gradientPerLag, double northward) {
    /** Twice the steepest gradient in the Odyssey paper. */
    private static final double STEEPEST_PERCENT_DEG = 15;

    static Optional<Lag> of(Pass pass, Fit gradients) {
        Fit.Curve curve = gradients.curve();
        double scaleHeightKm = gradients.scaleHeightKm().value();
        if (!(pass instanceof RawPass raw) || curve == null || !(scaleHeightKm > 0)) {
            return Optional.empty();
        }
        State state = raw.orbit()
                .elements()
                .periapsisState()
                .rotated(raw.orbit().frame().toMarsEquator(raw.periapsis()));
        double radiusKm = state.positionKm().getNorm();
        double speedKmS = state.velocityKmS().getNorm();
        double perS2 = (speedKmS * speedKmS - Mars.GM_KM3_S2 / radiusKm) / radiusKm / scaleHeightKm;
        return Optional.of(new Lag(
                curve.c2PerS().times(1 / perS2),
                100 * perS2 / Math.toDegrees(speedKmS / radiusKm),
                state.velocityKmS().getZ()
                        / speedKmS
                        / Math.cos(state.positionKm().getDelta())));
    }

    boolean isBeyondAnyGradient() {
        return (Math.abs(seconds.value()) - 3 * seconds.sigma()) * gradientPerLag > STEEPEST_PERCENT_DEG;
    }
}
