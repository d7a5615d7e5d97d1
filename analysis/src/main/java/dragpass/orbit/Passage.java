package dragpass.orbit;

import dragpass.ephemeris.Tdb;
import dragpass.forces.Osculating;
import dragpass.mars.Elements;
import dragpass.numeric.Range;
import dragpass.time.Epoch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** One periapsis of an eccentric orbit, with the osculating semi-major axis at the apoapses before and after it. The elements are on J2000 axes. */
public record Passage(
        Epoch periapsis, double massKg, Elements elements, double aBeforeKm, double aAfterKm, double dragDeltaVMS) {
    private static final double STEP_S = 5;
    private static final double LEAST_ECCENTRICITY = 0.1;

    /** Those whose two apoapses lie within the arc, with no impulse between them. */
    static List<Passage> of(Problem problem, Course course, double[] values) {
        Range spanS = problem.plan().spanS();
        List<Passage> passages = new ArrayList<>();
        if (Osculating.elements(course.state(spanS.from())).eccentricity() < LEAST_ECCENTRICITY) {
            return passages;
        }
        DoubleUnaryOperator climb = tdbS ->
                course.state(tdbS).positionM().dotProduct(course.state(tdbS).velocityMS());
        double apoapsisS = Double.NaN;
        double periapsisS = Double.NaN;
        double deltaVMS = 0;
        for (int k = 1; k * STEP_S <= spanS.length(); k++) {
            double tdbS = spanS.from() + k * STEP_S;
            double before = climb.applyAsDouble(tdbS - STEP_S);
            double now = climb.applyAsDouble(tdbS);
            double apsisS = tdbS - STEP_S * now / (now - before);
            deltaVMS += STEP_S
                    * values[problem.plan().scaleColumns(tdbS)[0]]
                    * problem.forces().dragMS2(course.state(tdbS)).getNorm();
            if (before < 0 && now >= 0) {
                periapsisS = apsisS;
            } else if (before > 0 && now <= 0) {
                if (periapsisS > apoapsisS
                        && problem.plan().impulsesS().stream().noneMatch(new Range(apoapsisS, apsisS)::contains)) {
                    passages.add(new Passage(
                            Tdb.epoch(periapsisS),
                            problem.arc().craft().massKg(),
                            Osculating.elements(course.state(periapsisS)),
                            Osculating.elements(course.state(apoapsisS)).semiMajorAxisKm(),
                            Osculating.elements(course.state(apsisS)).semiMajorAxisKm(),
                            deltaVMS));
                }
                apoapsisS = apsisS;
                deltaVMS = 0;
            }
        }
        return passages;
    }
}
