package dragpass.simulate;

import dragpass.mars.Mars;
import dragpass.mars.State;
import dragpass.spacecraft.RamAxis;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A prescribed attitude: one body axis into the wind and one towards nadir, with a swing about them that quickens where the air stiffens it.
 */
final class Pointing {
    /** The wind frame has x along the velocity through the air and z towards nadir. */
    private final Rotation windFrameToBody;

    private final Style style;
    private final double airS;
    private final double pitchRad;
    private final double yawRad;
    private final double excursionRad;
    private final Vector3D phasesRad;

    /**
     * How a pass is flown.
     *
     * @param trimDeg the steady pitch, which tilts the wind towards the nadir axis
     * @param swingPeriodS at periapsis
     * @param excursionDeg the most that it yaws on leaving the air, before attitude control catches it
     */
    record Style(
            RamAxis ram, RamAxis nadir, double trimDeg, double swingDeg, double swingPeriodS, double excursionDeg) {}

    /** The air is felt for {@code airS} on either side of periapsis. */
    Pointing(Style style, double airS, Dice dice) {
        this.style = style;
        this.airS = airS;
        windFrameToBody = new Rotation(
                Vector3D.PLUS_I,
                Vector3D.PLUS_K,
                style.ram().direction(),
                style.nadir().direction());
        pitchRad = Math.toRadians(style.swingDeg() * dice.between(0.6, 1));
        yawRad = Math.toRadians(style.swingDeg() * dice.between(0.6, 1));
        excursionRad = Math.toRadians(style.excursionDeg() * dice.between(-1, 1));
        phasesRad = new Vector3D(dice.phaseRad(), dice.phaseRad(), dice.phaseRad());
    }

    /** The unit velocity through the air, in body axes. */
    Vector3D wind(double timeS) {
        double stiffS = airS / 2;
        double swingRad =
                2 * Math.PI / style.swingPeriodS() * (0.25 * timeS + 0.75 * stiffS * Math.tanh(timeS / stiffS));
        double afterExit = (timeS - 0.9 * airS) / 60;
        return windFrameToBody.applyTo(new Vector3D(
                yawRad * Math.sin(0.8 * swingRad + phasesRad.getX())
                        + excursionRad * Math.exp(-afterExit * afterExit / 2),
                Math.toRadians(style.trimDeg()) + pitchRad * Math.sin(swingRad + phasesRad.getY())));
    }

    /** The rotation whose {@code applyTo} gives the body components of an inertial vector. */
    Rotation inertialToBody(double timeS, State state) {
        Vector3D wind = wind(timeS);
        double rollRad = Math.toRadians(2 * style.swingDeg()) * Math.sin(2 * Math.PI * timeS / 330 + phasesRad.getZ());
        Vector3D nadir = new Rotation(wind, rollRad, RotationConvention.VECTOR_OPERATOR)
                .applyTo(style.nadir().direction());
        return new Rotation(
                Mars.airVelocityKmS(state.positionKm(), state.velocityKmS()),
                state.positionKm().negate(),
                wind,
                nadir);
    }

    /** The steady body rate that turns one attitude into the other in a second. */
    static Vector3D rateRadS(Rotation before, Rotation after) {
        // Seen from the body, the stars turn the opposite way.
        Rotation turn = after.applyTo(before.revert());
        return turn.getAxis(RotationConvention.VECTOR_OPERATOR).scalarMultiply(-turn.getAngle());
    }
}
