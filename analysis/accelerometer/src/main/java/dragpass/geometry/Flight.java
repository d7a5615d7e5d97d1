package dragpass.geometry;

import dragpass.mars.Mars;
import dragpass.mars.State;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Flies a pass outward from its periapsis, under point-mass gravity, J2 and an aerodynamic force. */
public final class Flight {
    /** Classical Runge-Kutta at this step is good to millimetres over a pass. */
    private static final double LONGEST_STEP_S = 2;

    private Flight() {}

    /** The aerodynamic acceleration in km/s², in the {@code mars-equator} frame. */
    public interface Drag {
        Vector3D at(double timeS, State state);
    }

    /** The state at each of the ascending times, which count from periapsis. */
    public static List<State> states(State atPeriapsis, Samples timeS, Drag drag) {
        return states(atPeriapsis, timeS, drag, LONGEST_STEP_S);
    }

    /** With longer steps, for a force that is smooth. */
    public static List<State> states(State atPeriapsis, Samples timeS, Drag drag, double longestStepS) {
        State[] states = new State[timeS.size()];
        int firstOutbound = timeS.indices(i -> timeS.get(i) < 0).length;
        for (int direction : new int[] {1, -1}) {
            State state = atPeriapsis;
            double nowS = 0;
            for (int i = direction > 0 ? firstOutbound : firstOutbound - 1;
                    i >= 0 && i < states.length;
                    i += direction) {
                state = advance(state, nowS, timeS.get(i), drag, longestStepS);
                nowS = timeS.get(i);
                states[i] = state;
            }
        }
        return List.of(states);
    }

    private static State advance(State start, double fromS, double toS, Drag drag, double longestStepS) {
        int steps = (int) Math.ceil(Math.abs(toS - fromS) / longestStepS);
        State state = start;
        for (int k = 0; k < steps; k++) {
            double stepS = (toS - fromS) / steps;
            state = step(state, fromS + k * stepS, stepS, drag);
        }
        return state;
    }

    // Written out because a library integrator restarts at every sample, which costs more than the step itself.
    private static State step(State s1, double timeS, double stepS, Drag drag) {
        Vector3D a1 = acceleration(timeS, s1, drag);
        State s2 = moved(s1, stepS / 2, s1.velocityKmS(), a1);
        Vector3D a2 = acceleration(timeS + stepS / 2, s2, drag);
        State s3 = moved(s1, stepS / 2, s2.velocityKmS(), a2);
        Vector3D a3 = acceleration(timeS + stepS / 2, s3, drag);
        State s4 = moved(s1, stepS, s3.velocityKmS(), a3);
        Vector3D a4 = acceleration(timeS + stepS, s4, drag);
        return moved(
                s1,
                stepS / 6,
                weighted(s1.velocityKmS(), s2.velocityKmS(), s3.velocityKmS(), s4.velocityKmS()),
                weighted(a1, a2, a3, a4));
    }

    private static Vector3D weighted(Vector3D k1, Vector3D k2, Vector3D k3, Vector3D k4) {
        return new Vector3D(
                k1.getX() + k4.getX() + 2 * (k2.getX() + k3.getX()),
                k1.getY() + k4.getY() + 2 * (k2.getY() + k3.getY()),
                k1.getZ() + k4.getZ() + 2 * (k2.getZ() + k3.getZ()));
    }

    private static Vector3D acceleration(double timeS, State state, Drag drag) {
        return Vectors.plus(Mars.gravityKmS2(state.positionKm()), 1, drag.at(timeS, state));
    }

    private static State moved(State from, double stepS, Vector3D velocityKmS, Vector3D accelerationKmS2) {
        return new State(
                Vectors.plus(from.positionKm(), stepS, velocityKmS),
                Vectors.plus(from.velocityKmS(), stepS, accelerationKmS2));
    }
}
