package dragpass.geometry;

import dragpass.mars.Mars;
import dragpass.mars.Place;
import dragpass.mars.State;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.telemetry.RawPass;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A pass flown without drag, in long steps. That is close enough to choose bias windows, which the true flight needs.
 *
 * @param wind the unit velocity through the air in body axes
 */
public record Sketch(Samples altitudeKm, Vectors wind) {
    private static final double STEP_S = 10;

    public static Sketch of(RawPass pass) {
        Samples timeS = pass.timeS();
        Samples nodesS =
                Samples.generate((int) ((timeS.last() - timeS.first()) / STEP_S) + 2, k -> timeS.first() + k * STEP_S);
        Rotation toEquator = pass.orbit().frame().toMarsEquator(pass.periapsis());
        List<State> states = Flight.states(
                pass.orbit().elements().periapsisState().rotated(toEquator),
                nodesS,
                (t, state) -> Vector3D.ZERO,
                STEP_S);
        Samples nodesKm =
                Samples.from(states, state -> Place.of(state.positionKm(), 0).altitudeKm());
        Vectors airKmS = Vectors.generate(
                states.size(),
                k -> Mars.airVelocityKmS(
                        states.get(k).positionKm(), states.get(k).velocityKmS()));
        return new Sketch(
                timeS.map(t -> between(nodesKm, (t - timeS.first()) / STEP_S)), Geometry.wind(pass, toEquator, i -> {
                    double node = (timeS.get(i) - timeS.first()) / STEP_S;
                    return new Vector3D(
                            between(airKmS.x(), node), between(airKmS.y(), node), between(airKmS.z(), node));
                }));
    }

    private static double between(Samples values, double node) {
        int below = (int) node;
        return values.get(below) + (node - below) * (values.get(below + 1) - values.get(below));
    }
}
