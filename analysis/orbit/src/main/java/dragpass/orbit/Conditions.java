package dragpass.orbit;

import dragpass.arcfile.Term;
import dragpass.ephemeris.Planets;
import dragpass.ephemeris.TimedState;
import dragpass.forces.Forces;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * How an arc was seen, and what pushed on it (Lemoine's Figs. 1 to 3). The accelerations are time means of the magnitude, as fitted.
 *
 * @param trackedHoursADay of Doppler
 * @param earthBetaDeg 0 if the orbit is edge-on from the Earth, and ±90 if it is face-on
 */
public record Conditions(
        double trackedHoursADay,
        double earthBetaDeg,
        double sunBetaDeg,
        double sunlightMS2,
        double marsLightMS2,
        double dragMS2) {
    public static final Conditions UNKNOWN =
            new Conditions(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    private static final double STEP_S = 60;

    static Conditions of(Problem problem, Course course, double[] values, List<DragInterval> intervals) {
        Range spanS = problem.plan().spanS();
        int steps = (int) Math.ceil(spanS.length() / STEP_S);
        List<TimedState> states = IntStream.range(0, steps)
                .mapToObj(k -> course.state(spanS.from() + (k + 0.5) * spanS.length() / steps))
                .toList();
        ToDoubleFunction<Forces> lightMS2 = forces -> values[Plan.RADIATION]
                * Samples.from(states, state -> forces.radiationMS2(state).getNorm())
                        .mean();
        ToDoubleFunction<Planets.Body> betaDeg = body -> 90
                - Math.toDegrees(Vector3D.angle(
                        course.state(spanS.middle()).directions().get(2),
                        problem.forces().planets().fromMarsM(body, spanS.middle())));
        return new Conditions(
                24 * problem.observations().trackedS() / spanS.length(),
                betaDeg.applyAsDouble(Planets.Body.EARTH),
                betaDeg.applyAsDouble(Planets.Body.SUN),
                lightMS2.applyAsDouble(course.forces().without(Term.DRAG, Term.ALBEDO, Term.HEAT)),
                lightMS2.applyAsDouble(course.forces().without(Term.DRAG, Term.SOLAR_RADIATION)),
                Samples.from(intervals, one -> one.meanDragMS2() * one.spanS().length())
                                .mean()
                        / Samples.from(intervals, one -> one.spanS().length()).mean());
    }
}
