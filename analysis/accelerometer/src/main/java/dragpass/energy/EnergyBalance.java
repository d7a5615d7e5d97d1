package dragpass.energy;

import dragpass.fit.Fit;
import dragpass.numeric.Estimate;
import dragpass.numeric.Words;

/**
 * What one pass's energy loss says of the air, beside what the accelerometer says.
 *
 * @param accelerometer its constant-scale-height fit at periapsis
 * @param kingHeleKgKm3 the periapsis density by King-Hele's formula, for the assumed scale height
 * @param integratedKgKm3 the same by integrating along the pass
 */
public record EnergyBalance(
        int pass,
        TrackedPass tracked,
        EnergyLoss loss,
        Fit accelerometer,
        Estimate kingHeleKgKm3,
        Estimate integratedKgKm3,
        Estimate effectiveScaleHeightKm) {

    public static EnergyBalance of(
            int pass, TrackedPass tracked, Fit accelerometer, double assumedScaleHeightKm, double lossSigmaPercent) {
        EnergyLoss loss = tracked.loss(lossSigmaPercent);
        DragPath path = tracked.path();
        return new EnergyBalance(
                pass,
                tracked,
                loss,
                accelerometer,
                path.kingHeleDensityKgKm3(loss, assumedScaleHeightKm),
                path.densityKgKm3(loss, assumedScaleHeightKm),
                tracked.withSigmaPercent(lossSigmaPercent).effectiveScaleHeightKm(accelerometer.densityKgKm3()));
    }

    /** The loss that the accelerometer's own density and scale height would give. */
    public double accelerometerLossKm2S2() {
        double scaleHeightKm = accelerometer.scaleHeightKm().value();
        return DragPath.SCALE_HEIGHTS_KM.contains(scaleHeightKm)
                ? tracked.path().lossKm2S2(accelerometer.densityKgKm3().value(), scaleHeightKm)
                : Double.NaN;
    }

    /** A density as a multiple of the accelerometer's. */
    public Estimate ratio(Estimate densityKgKm3) {
        Estimate measured = accelerometer.densityKgKm3();
        double ratio = densityKgKm3.value() / measured.value();
        return new Estimate(
                ratio,
                Math.abs(ratio)
                        * Math.hypot(densityKgKm3.sigma() / densityKgKm3.value(), measured.sigma() / measured.value()));
    }

    /** Why there is no effective scale height; empty if there is one. */
    public String shortfall() {
        if (Double.isFinite(effectiveScaleHeightKm.value())) {
            return "";
        }
        if (!(tracked.trackedKm2S2() > 0)) {
            return "the orbit lost no energy";
        }
        return accelerometer.densityKgKm3().value() > 0
                ? "no scale height from " + Words.range(DragPath.SCALE_HEIGHTS_KM, 0)
                        + " km gives this loss with the accelerometer's density"
                : "the accelerometer gives no density at periapsis";
    }
}
