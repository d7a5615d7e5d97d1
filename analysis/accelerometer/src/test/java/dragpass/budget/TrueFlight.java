package dragpass.budget;

import dragpass.aero.Bridge;
import dragpass.aero.BuiltIn;
import dragpass.geometry.Flight;
import dragpass.mars.Elements;
import dragpass.mars.Frame;
import dragpass.mars.Mars;
import dragpass.mars.State;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.reduction.Choices;
import dragpass.reduction.Reducer;
import dragpass.reduction.Reduction;
import dragpass.reduction.Settings;
import dragpass.spacecraft.Aerodynamics;
import dragpass.spacecraft.RamAxis;
import dragpass.spacecraft.Spacecraft;
import dragpass.spacecraft.Uncertainties;
import dragpass.spacecraft.Uncertainties.Term;
import dragpass.telemetry.Orbit;
import dragpass.telemetry.RawPass;
import dragpass.telemetry.Telemetry;
import dragpass.time.Epoch;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A simulated pass whose spacecraft, orbit and air differ by chosen errors from what its reduction is told. */
final class TrueFlight {
    static final double SCALE_HEIGHT_KM = 7;
    static final Aerodynamics TABLE = BuiltIn.ODYSSEY.table(Spacecraft.Method.AXIAL, RamAxis.PLUS_Y);

    private static final double PERIAPSIS_KM = 105;
    private static final double MASS_KG = 460;
    private static final double AREA_M2 = 11;
    private static final Samples TIME_S = Samples.generate(801, k -> k - 400);

    /** In the units of each term. */
    private final Map<Term, Double> errors = new EnumMap<>(Term.class);

    private final List<State> states;

    TrueFlight(ToDoubleFunction<Term> error) {
        Arrays.stream(Term.values()).forEach(term -> errors.put(term, error.applyAsDouble(term)));
        states = Flight.states(
                elements(error(Term.ALTITUDE)).periapsisState(),
                TIME_S,
                (timeS, state) -> state.velocityKmS().normalize().scalarMultiply(-dragMS2(state) / 1000));
    }

    /** Equatorial, so that altitude is radius less a constant. */
    private static Elements elements(double raisedKm) {
        return new Elements(5900, 1 - (Mars.EQUATORIAL_RADIUS_KM + PERIAPSIS_KM + raisedKm) / 5900, 0, 0, 0);
    }

    static double densityKgKm3(double altitudeKm) {
        return 50 * Math.exp((PERIAPSIS_KM - altitudeKm) / SCALE_HEIGHT_KM);
    }

    private static double densityKgKm3(State state) {
        return densityKgKm3(state.positionKm().getNorm() - Mars.EQUATORIAL_RADIUS_KM);
    }

    private double error(Term term) {
        return errors.getOrDefault(term, 0.0);
    }

    private double factor(Term term) {
        return 1 + error(term) / 100;
    }

    private double speedMS(State state) {
        return 1000
                        * Mars.airVelocityKmS(state.positionKm(), state.velocityKmS())
                                .getNorm()
                + error(Term.WIND);
    }

    private double dragMS2(State state) {
        double coefficient = 2.1
                * factor(Term.COEFFICIENT)
                * (1 - factor(Term.TRANSITION) * Bridge.fall(densityKgKm3(state), AREA_M2));
        return 0.5e-9
                * densityKgKm3(state)
                * Math.pow(speedMS(state), 2)
                * coefficient
                * AREA_M2
                * factor(Term.AREA)
                / (MASS_KG * factor(Term.MASS));
    }

    /** The peak of ρVⁿ in SI units, as a 7-s mean. */
    double peak(int powerOfSpeed) {
        Samples values =
                Samples.from(states, state -> 1e-9 * densityKgKm3(state) * Math.pow(speedMS(state), powerOfSpeed));
        return Samples.generate(
                        values.size() - 6,
                        k -> Samples.generate(7, j -> values.get(k + j)).mean())
                .max();
    }

    double deltaVMS() {
        return states.stream().mapToDouble(this::dragMS2).sum();
    }

    /** With a random bias line and white noise, through the automatic windows and every later stage. */
    Reduction reduce(Aerodynamics told, Uncertainties stated, double noiseMS2, Random random) {
        double biasMS2 = 3e-4 * random.nextGaussian();
        double rateMS3 = 4e-7 * random.nextGaussian();
        Samples measuredMS2 = Samples.generate(
                TIME_S.size(),
                i -> -dragMS2(states.get(i)) * factor(Term.SCALE_FACTOR)
                        + biasMS2
                        + rateMS3 * TIME_S.get(i)
                        + noiseMS2 * random.nextGaussian());
        Samples none = Samples.constant(TIME_S.size(), Double.NaN);
        RawPass pass = new RawPass(
                1,
                Epoch.parse("2001-12-22T03:48:00Z"),
                MASS_KG,
                new Orbit(elements(0), Frame.MARS_EQUATOR, Double.NaN, Double.NaN, Double.NaN),
                new Spacecraft(
                        "Simulated",
                        Spacecraft.Method.AXIAL,
                        RamAxis.PLUS_Y,
                        AREA_M2,
                        Vector3D.ZERO,
                        Double.NaN,
                        null,
                        told,
                        stated),
                new Telemetry(TIME_S, 1, new Vectors(none, measuredMS2, none), null, null, null),
                true);
        return Reducer.of(pass, Settings.DEFAULT).reduce(Choices.AUTOMATIC);
    }
}
