package dragpass.forces;

import dragpass.ephemeris.TimedState;
import dragpass.mars.Elements;
import dragpass.mars.Mars;
import dragpass.numeric.Angles;
import java.util.Arrays;
import org.hipparchus.linear.MatrixUtils;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.OrbitType;
import org.orekit.orbits.PositionAngleType;

/** A state as an ellipse. */
public final class Osculating {
    private Osculating() {}

    /** On J2000 axes, and with the project's GM, so that they give the same state back. */
    public static Elements elements(TimedState state) {
        KeplerianOrbit orbit = new KeplerianOrbit(new Clock(state.tdbS()).orbit(state, Mars.GM_KM3_S2 * 1e9));
        return new Elements(
                orbit.getA() / 1000,
                orbit.getE(),
                Math.toDegrees(orbit.getI()),
                Angles.wrap(Math.toDegrees(orbit.getRightAscensionOfAscendingNode()), 360),
                Angles.wrap(Math.toDegrees(orbit.getPerigeeArgument()), 360));
    }

    /** Makes a small Cartesian change in equinoctial elements, where a shift along the track does not also change the period. */
    public static TimedState shifted(TimedState state, double[] change) {
        Clock clock = new Clock(state.tdbS());
        Orbit orbit = OrbitType.EQUINOCTIAL.convertType(clock.orbit(state, Mars.GM_KM3_S2 * 1e9));
        double[][] jacobian = new double[6][6];
        orbit.getJacobianWrtCartesian(PositionAngleType.MEAN, jacobian);
        double[] elements = new double[6];
        OrbitType.EQUINOCTIAL.mapOrbitToArray(orbit, PositionAngleType.MEAN, elements, null);
        double[] step = MatrixUtils.createRealMatrix(jacobian).operate(change);
        Arrays.setAll(elements, k -> elements[k] + step[k]);
        if (!(elements[0] > 0 && Math.hypot(elements[1], elements[2]) < 1)) {
            throw new LostOrbitException("the orbit leaves Mars");
        }
        return clock.state(
                orbit.getDate(),
                OrbitType.EQUINOCTIAL
                        .mapArrayToOrbit(
                                elements,
                                null,
                                PositionAngleType.MEAN,
                                orbit.getDate(),
                                orbit.getMu(),
                                orbit.getFrame())
                        .getPVCoordinates());
    }
}
