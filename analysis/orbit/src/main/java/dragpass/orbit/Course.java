package dragpass.orbit;

import dragpass.arcfile.Unknown;
import dragpass.ephemeris.TimedState;
import dragpass.forces.Forces;
import dragpass.forces.Scales;
import dragpass.forces.Stretch;
import dragpass.numeric.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The orbit that one set of parameter values gives, with its partials. It is joined from stretches, at impulses and new drag scales. */
final class Course {
    /** The matrix takes the stretch's own partials to the arc's. */
    private record Piece(Stretch stretch, RealMatrix byParameters) {}

    private final List<Piece> pieces = new ArrayList<>();
    private final double[] startsS;
    private final double endS;
    private final Forces forces;
    private final Plan plan;

    Course(Forces usual, Plan plan, double[] values, double endS, boolean withPartials, DoubleConsumer reached) {
        this.endS = endS;
        this.plan = plan;
        forces = ModelParameters.applied(usual, plan, values);
        int parameters = values.length;
        startsS = Stream.concat(plan.intervalsS().stream().map(Range::from), plan.impulsesS().stream())
                .mapToDouble(tdbS -> tdbS)
                .filter(tdbS -> tdbS < endS)
                .sorted()
                .distinct()
                .toArray();
        double[] state = Arrays.copyOf(values, 6);
        RealMatrix byState = MatrixUtils.createRealIdentityMatrix(parameters).getSubMatrix(0, 5, 0, parameters - 1);
        for (int k = 0; k < startsS.length; k++) {
            RealMatrix chain = MatrixUtils.createRealMatrix(
                    Stretch.PARTIALS + forces.sensitivities().size(), parameters);
            chain.setSubMatrix(byState.getData(), 0, 0);
            for (int impulse = 0; impulse < plan.impulsesS().size(); impulse++) {
                if (plan.impulsesS().get(impulse) == startsS[k]) {
                    kick(state, chain, values, plan.impulseColumn(impulse));
                }
            }
            double untilS = k + 1 < startsS.length ? startsS[k + 1] : endS;
            Scales scales = scales(chain, values, new Range(startsS[k], untilS));
            Stretch stretch =
                    new Stretch(forces, TimedState.of(startsS[k], state), untilS, scales, reached, withPartials);
            pieces.add(new Piece(stretch, chain));
            state = stretch.lastState();
            byState = MatrixUtils.createRealMatrix(IntStream.range(0, 6)
                            .mapToObj(stretch::lastPartials)
                            .toArray(double[][]::new))
                    .multiply(chain);
        }
    }

    /** Fills in the chain's rows below the state, and gives the scales that they make of the values. */
    private Scales scales(RealMatrix chain, double[] values, Range spanS) {
        chain.setRow(6 + 2, ModelParameters.seasonal(plan, Unknown.SEASONAL_C20, spanS.middle()));
        chain.setRow(6 + 3, ModelParameters.seasonal(plan, Unknown.SEASONAL_C30, spanS.middle()));
        int[] columns = plan.scaleColumns(spanS.from());
        for (int scale = 0; scale < columns.length; scale++) {
            chain.setEntry(6 + scale, columns[scale], 1);
        }
        int row = Stretch.PARTIALS;
        for (int column : ModelParameters.inForces(plan)) {
            chain.setEntry(
                    row++, column, plan.parameters().get(column).kind() == Unknown.GM ? 1 : values[Plan.RADIATION]);
        }
        double[] scales = chain.operate(values);
        return new Scales(scales[6], scales[7], scales[8], scales[9], scales[10]);
    }

    private static void kick(double[] state, RealMatrix chain, double[] values, int firstColumn) {
        List<Vector3D> directions = TimedState.of(0, state).directions();
        for (int direction = 0; direction < 3; direction++) {
            double[] unit = directions.get(direction).toArray();
            for (int axis = 0; axis < 3; axis++) {
                state[3 + axis] += values[firstColumn + direction] * unit[axis];
                chain.addToEntry(3 + axis, firstColumn + direction, unit[axis]);
            }
        }
    }

    double endS() {
        return endS;
    }

    Plan plan() {
        return plan;
    }

    /** With the values of this course in them. */
    Forces forces() {
        return forces;
    }

    private Piece piece(double tdbS) {
        int found = Arrays.binarySearch(startsS, tdbS);
        return pieces.get(Math.max(0, found < 0 ? -found - 2 : found));
    }

    Vector3D positionM(double originS, double afterS) {
        return piece(originS + afterS).stretch().positionM(originS, afterS);
    }

    TimedState state(double tdbS) {
        return piece(tdbS).stretch().state(tdbS);
    }

    /** Of the position along a direction. */
    double[] partials(double tdbS, Vector3D direction) {
        Piece piece = piece(tdbS);
        return piece.byParameters().preMultiply(piece.stretch().partials(tdbS, direction));
    }
}
