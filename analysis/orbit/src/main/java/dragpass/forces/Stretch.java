package dragpass.forces;

import dragpass.api.Internal;
import dragpass.ephemeris.Cubic;
import dragpass.ephemeris.TimedState;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.jspecify.annotations.Nullable;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.errors.OrekitException;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.frames.Frame;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.MatricesHarvester;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;

/** An orbit between two instants under constant {@link Scales}, with its partials by its first state, those scales and the sensitivities of its forces. */
public final class Stretch {
    public static final int PARTIALS = 6 + Scales.COUNT;

    /** A cubic between such nodes is good to 0.1 mm in a low orbit. */
    private static final double NODE_S = 10;

    private static final int NODES_BETWEEN_REPORTS = 100;

    private final double startS;
    private final int width;
    private final double spacingS;

    /** Each has the state, and then six rows of partials. */
    private final double[][] nodes;

    /** Propagates forwards. It reports the TDB that it has reached, and stops if that report throws. */
    public Stretch(Forces forces, TimedState start, double endS, Scales scales, DoubleConsumer reached) {
        this(forces, start, endS, scales, reached, true);
    }

    /** Without its partials, which are then zero, it takes about a quarter of the time. */
    @Internal
    public Stretch(
            Forces forces, TimedState start, double endS, Scales scales, DoubleConsumer reached, boolean withPartials) {
        startS = start.tdbS();
        width = PARTIALS + forces.sensitivities().size();
        int steps = (int) Math.ceil((endS - startS) / NODE_S);
        spacingS = (endS - startS) / steps;
        nodes = new double[steps + 1][];
        Clock clock = new Clock(startS);
        Perturbations perturbations = new Perturbations(forces, clock, scales);
        perturbations.getParametersDrivers().forEach(driver -> driver.setSelected(true));
        NumericalPropagator propagator = propagator(forces, clock, start, perturbations);
        MatricesHarvester harvester = withPartials ? propagator.setupMatricesComputation("partials", null, null) : null;
        propagator.getMultiplexer().add(spacingS, state -> {
            int index = (int) Math.round(state.getDate().durationFrom(clock.date(startS)) / spacingS);
            nodes[index] = node(clock, state, harvester);
            if (index % NODES_BETWEEN_REPORTS == 0) {
                reached.accept(startS + index * spacingS);
            }
        });
        nodes[steps] = node(clock, run(propagator, clock, endS), harvester);
    }

    /** The state at another time, earlier or later. */
    public static TimedState carry(Forces forces, TimedState state, double toS, Scales scales, Runnable eachStep) {
        Clock clock = new Clock(state.tdbS());
        NumericalPropagator propagator = propagator(forces, clock, state, new Perturbations(forces, clock, scales));
        propagator.getMultiplexer().add(step -> eachStep.run());
        SpacecraftState end = run(propagator, clock, toS);
        return TimedState.of(
                toS, clock.state(end.getDate(), end.getPVCoordinates()).toArray());
    }

    private static NumericalPropagator propagator(
            Forces forces, Clock clock, TimedState start, Perturbations perturbations) {
        if (start.fault().isPresent()) {
            throw new LostOrbitException("the orbit strikes Mars or leaves it");
        }
        // The error estimate misses the shortest waves of the field, and longer steps give a good fit with the wrong
        // drag.
        double longestS = Math.min(60, 5400.0 / forces.field().degree());
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(
                1e-4, longestS, new double[] {1e-3, 1e-3, 1e-3, 1e-6, 1e-6, 1e-6, 1}, new double[7]);
        integrator.setInitialStepSize(longestS);
        NumericalPropagator propagator = new NumericalPropagator(integrator, new FrameAlignedProvider(Frame.getRoot()));
        propagator.setOrbitType(OrbitType.CARTESIAN);
        propagator.setInitialState(
                new SpacecraftState(clock.orbit(start, forces.field().gmM3S2())));
        propagator.addForceModel(new HolmesFeatherstoneAttractionModel(
                clock.marsFixed(), forces.field().provider()));
        propagator.addForceModel(perturbations);
        return propagator;
    }

    private static SpacecraftState run(NumericalPropagator propagator, Clock clock, double toS) {
        try {
            return propagator.propagate(clock.date(toS));
        } catch (OrekitException | MathRuntimeException failure) {
            throw new LostOrbitException("the orbit could not be integrated (" + failure.getMessage() + ")");
        }
    }

    private double[] node(Clock clock, SpacecraftState state, @Nullable MatricesHarvester harvester) {
        double[] node = Arrays.copyOf(
                clock.state(state.getDate(), state.getPVCoordinates()).toArray(), 6 + 6 * width);
        if (harvester == null) {
            return node;
        }
        RealMatrix byState = harvester.getStateTransitionMatrix(state);
        RealMatrix byScales = harvester.getParametersJacobian(state);
        for (int row = 0; row < 6; row++) {
            for (int column = 0; column < width; column++) {
                node[6 + row * width + column] =
                        column < 6 ? byState.getEntry(row, column) : byScales.getEntry(row, column - 6);
            }
        }
        return node;
    }

    private int before(double steps) {
        return Math.max(0, Math.min(nodes.length - 2, (int) steps));
    }

    /** At a TDB given in two parts, for precision. */
    public Vector3D positionM(double originS, double afterS) {
        double steps = (originS - startS + afterS) / spacingS;
        int index = before(steps);
        return Cubic.value(steps - index, spacingS).vector(nodes[index], nodes[index + 1]);
    }

    public TimedState state(double tdbS) {
        double steps = (tdbS - startS) / spacingS;
        int index = before(steps);
        return new TimedState(
                tdbS, positionM(tdbS, 0), Cubic.rate(steps - index, spacingS).vector(nodes[index], nodes[index + 1]));
    }

    /** The partials of the position along a direction. */
    public double[] partials(double tdbS, Vector3D direction) {
        double steps = (tdbS - startS) / spacingS;
        int index = before(steps);
        Cubic cubic = Cubic.value(steps - index, spacingS);
        double[] along = direction.toArray();
        double[] partials = new double[width];
        for (int k = 0; k < 3 * width; k++) {
            partials[k % width] +=
                    along[k / width] * cubic.of(nodes[index], nodes[index + 1], 6 + k, 6 + 3 * width + k);
        }
        return partials;
    }

    /** Position, then velocity. */
    public double[] lastState() {
        return Arrays.copyOf(nodes[nodes.length - 1], 6);
    }

    /** The partials of one component of the last state. */
    public double[] lastPartials(int component) {
        return Arrays.copyOfRange(nodes[nodes.length - 1], 6 + component * width, 6 + (component + 1) * width);
    }
}
