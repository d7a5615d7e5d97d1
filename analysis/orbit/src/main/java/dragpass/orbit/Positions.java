package dragpass.orbit;

import dragpass.ephemeris.TimedState;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The positions of a reconstructed trajectory. Its velocities add nothing that is independent. */
record Positions(List<TimedState> states, double sigmaM) implements Observations {
    @Override
    public Range spanS() {
        return new Range(states.get(0).tdbS(), states.get(states.size() - 1).tdbS());
    }

    @Override
    public Measure measure() {
        return Measure.POSITION;
    }

    @Override
    public List<Parameter> biases() {
        return List.of();
    }

    @Override
    public List<Row> rows(Course course, double[] values) {
        List<Row> rows = new ArrayList<>();
        for (TimedState state : states) {
            for (int axis = 0; axis < 3 && state.tdbS() <= course.endS(); axis++) {
                Vector3D direction = state.directions().get(axis);
                double missM = state.positionM()
                        .subtract(course.positionM(state.tdbS(), 0))
                        .dotProduct(direction);
                rows.add(new Row(
                        new Residual(
                                Measure.POSITION, TimedState.DIRECTIONS.get(axis), state.tdbS(), missM, sigmaM, true),
                        Samples.of(course.partials(state.tdbS(), direction))));
            }
        }
        return rows;
    }
}
