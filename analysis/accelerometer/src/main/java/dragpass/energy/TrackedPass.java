package dragpass.energy;

import dragpass.mars.Elements;
import dragpass.mars.Mars;
import dragpass.mars.State;
import dragpass.numeric.Estimate;
import dragpass.telemetry.Orbit;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A pass whose energy loss navigation has measured.
 *
 * @param trackedKm2S2 the loss; not positive if the orbit did not shrink
 * @param fromDeltaV whether it comes from navigation's ΔV, for want of the semi-major axes
 * @param oblatenessKm2S2 how much of it J2 could account for, if the axes are osculating ones
 * @param sigmaPercent how well tracking measures the loss
 */
public record TrackedPass(
        DragPath path, double trackedKm2S2, boolean fromDeltaV, double oblatenessKm2S2, double sigmaPercent) {

    public TrackedPass(DragPath path, double trackedKm2S2, boolean fromDeltaV, double oblatenessKm2S2) {
        this(path, trackedKm2S2, fromDeltaV, oblatenessKm2S2, EnergyLoss.USUAL_SIGMA_PERCENT);
    }

    public TrackedPass withSigmaPercent(double percent) {
        return new TrackedPass(path, trackedKm2S2, fromDeltaV, oblatenessKm2S2, percent);
    }

    /** The scale height that, with this periapsis density, gives the measured loss. */
    public Estimate effectiveScaleHeightKm(Estimate densityKgKm3) {
        return path.effectiveScaleHeightKm(loss(sigmaPercent), densityKgKm3);
    }

    /** Nothing if the orbit gives neither its semi-major axes nor a ΔV. */
    public static Optional<TrackedPass> of(Orbit orbit, Rotation toEquator, Supplier<DragPath> path) {
        if (Double.isFinite(orbit.aBeforeKm() + orbit.aAfterKm())) {
            return Optional.of(new TrackedPass(
                    path.get(),
                    EnergyLoss.between(orbit.aBeforeKm(), orbit.aAfterKm())
                            .km2S2()
                            .value(),
                    false,
                    oblatenessKm2S2(orbit, toEquator)));
        }
        return Double.isFinite(orbit.navDeltaVMS())
                ? Optional.of(path.get())
                        .map(flown -> new TrackedPass(
                                flown,
                                flown.lossOfDeltaV(orbit.navDeltaVMS()).km2S2().value(),
                                true,
                                0))
                : Optional.empty();
    }

    /** The loss, if tracking measures it to this percentage. */
    public EnergyLoss loss(double sigmaPercent) {
        return new EnergyLoss(
                new Estimate(trackedKm2S2, Math.hypot(trackedKm2S2 * sigmaPercent / 100, oblatenessKm2S2)));
    }

    /** The J2 potential differs between the two apoapses, since the orbit shrinks and its apsides turn. */
    private static double oblatenessKm2S2(Orbit orbit, Rotation toEquator) {
        Elements elements = orbit.elements();
        State periapsis = elements.periapsisState().rotated(toEquator);
        Vector3D toward = periapsis.positionKm().normalize();
        Vector3D ahead = periapsis.velocityKmS().normalize();
        double cosInclination = toward.crossProduct(ahead).getZ();
        double semiLatusKm = elements.periapsisRadiusKm() * (1 + elements.eccentricity());
        double halfTurnRad = 0.75
                * Math.PI
                * Mars.J2
                * Math.pow(Mars.J2_RADIUS_KM / semiLatusKm, 2)
                * (5 * cosInclination * cosInclination - 1);
        return Math.abs(potential(
                        2 * orbit.aAfterKm() - elements.periapsisRadiusKm(), toward.getZ() + halfTurnRad * ahead.getZ())
                - potential(
                        2 * orbit.aBeforeKm() - elements.periapsisRadiusKm(),
                        toward.getZ() - halfTurnRad * ahead.getZ()));
    }

    private static double potential(double radiusKm, double sinLatitude) {
        return Mars.GM_KM3_S2
                * Mars.J2
                * Math.pow(Mars.J2_RADIUS_KM, 2)
                / Math.pow(radiusKm, 3)
                * (1.5 * sinLatitude * sinLatitude - 0.5);
    }
}
