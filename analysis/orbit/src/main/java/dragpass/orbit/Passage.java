package dragpass.orbit;

import dragpass.ephemeris.Tdb;
import dragpass.ephemeris.TimedState;
import dragpass.forces.Osculating;
import dragpass.mars.Elements;
import dragpass.mars.Mars;
import dragpass.numeric.Range;
import dragpass.time.Epoch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * One periapsis of an eccentric orbit, from the apoapsis before it to the one after.
 *
 * @param elements on J2000 axes
 * @param aBeforeKm osculating
 * @param osculatingAfterKm the turning gravity field also does work, which can be several per cent of drag's
 * @param dragLossKm2S2 the energy that drag took from each kilogram
 */
public record Passage(
        Epoch periapsis,
        double massKg,
        Elements elements,
        double aBeforeKm,
        double osculatingAfterKm,
        double dragLossKm2S2,
        double dragDeltaVMS) {
    private static final double STEP_S = 5;
    private static final double LEAST_ECCENTRICITY = 0.1;

    /** The semi-major axis that drag alone would leave. */
    public double aAfterKm() {
        return 1 / (1 / aBeforeKm + 2 * dragLossKm2S2 / Mars.GM_KM3_S2);
    }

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
        double lossM2S2 = 0;
        for (int k = 1; k * STEP_S <= spanS.length(); k++) {
            double tdbS = spanS.from() + k * STEP_S;
            double before = climb.applyAsDouble(tdbS - STEP_S);
            double now = climb.applyAsDouble(tdbS);
            double apsisS = tdbS - STEP_S * now / (now - before);
            TimedState state = course.state(tdbS);
            Vector3D changeMS = problem.forces()
                    .dragMS2(state)
                    .scalarMultiply(STEP_S * values[problem.plan().scaleColumns(tdbS)[0]]);
            deltaVMS += changeMS.getNorm();
            lossM2S2 -= changeMS.dotProduct(state.velocityMS());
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
                            lossM2S2 / 1e6,
                            deltaVMS));
                }
                apoapsisS = apsisS;
                lossM2S2 = 0;
                deltaVMS = 0;
            }
        }
        return passages;
    }
}
