package dragpass.reduction;

import dragpass.geometry.Flight;
import dragpass.mars.Elements;
import dragpass.mars.Frame;
import dragpass.mars.Mars;
import dragpass.mars.State;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.spacecraft.Aerodynamics;
import dragpass.spacecraft.RamAxis;
import dragpass.spacecraft.Spacecraft;
import dragpass.telemetry.Orbit;
import dragpass.telemetry.RawPass;
import dragpass.telemetry.Telemetry;
import dragpass.time.Epoch;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A simulated pass whose every sample follows from a few numbers, written out without the product's own stages. */
final class Synthetic {
    static final double MASS_KG = 460;
    static final double AREA_M2 = 11;
    static final double COEFFICIENT = 2.1;
    static final Epoch PERIAPSIS = Epoch.parse("2001-12-22T03:48:00Z");
    /** Equatorial, so that altitude is radius less a constant. */
    static final Elements ELEMENTS = new Elements(5900, 1 - (Mars.EQUATORIAL_RADIUS_KM + 105) / 5900, 0, 0, 0);

    double densityKgKm3 = 40;
    double scaleHeightKm = 7;
    double biasMS2 = 3e-4;
    double rateMS3 = 4e-7;
    double noiseMS2 = 1e-4;
    double fromS = -400;
    double toS = 400;
    double intervalS = 1;
    long seed = 1;
    DoublePredicate recorded = timeS -> true;
    DoubleUnaryOperator extraMS2 = timeS -> 0;
    DoubleUnaryOperator thrusterOnS = timeS -> 0;
    RamAxis ramAxis = RamAxis.PLUS_Y;

    static Synthetic with(Consumer<Synthetic> changes) {
        Synthetic synthetic = new Synthetic();
        changes.accept(synthetic);
        return synthetic;
    }

    private double dragMS2(State state) {
        double heightKm = state.positionKm().getNorm() - ELEMENTS.periapsisRadiusKm();
        double speedMS = 1000
                * Mars.airVelocityKmS(state.positionKm(), state.velocityKmS()).getNorm();
        return 0.5
                * 1e-9
                * densityKgKm3
                * Math.exp(-heightKm / scaleHeightKm)
                * speedMS
                * speedMS
                * COEFFICIENT
                * AREA_M2
                / MASS_KG;
    }

    RawPass pass() {
        Samples timeS = Samples.of(DoubleStream.iterate(fromS, t -> t <= toS, t -> t + intervalS)
                .filter(recorded)
                .toArray());
        List<State> states = Flight.states(
                ELEMENTS.periapsisState(),
                timeS,
                (t, state) -> Mars.airVelocityKmS(state.positionKm(), state.velocityKmS())
                        .normalize()
                        .scalarMultiply(-dragMS2(state) / 1000));
        Random random = new Random(seed);
        Samples ay = Samples.generate(
                timeS.size(),
                i -> -dragMS2(states.get(i))
                        + biasMS2
                        + rateMS3 * timeS.get(i)
                        + noiseMS2 * random.nextGaussian()
                        + extraMS2.applyAsDouble(timeS.get(i)));
        Samples none = Samples.constant(timeS.size(), Double.NaN);
        Spacecraft spacecraft = new Spacecraft(
                "Simulated",
                Spacecraft.Method.AXIAL,
                ramAxis,
                AREA_M2,
                Vector3D.ZERO,
                Double.NaN,
                new Vector3D(0, 2e-3, 0),
                new Aerodynamics.Constant(COEFFICIENT));
        Telemetry telemetry =
                new Telemetry(timeS, intervalS, new Vectors(none, ay, none), null, null, timeS.map(thrusterOnS));
        return new RawPass(
                1,
                PERIAPSIS,
                MASS_KG,
                new Orbit(ELEMENTS, Frame.MARS_EQUATOR, Double.NaN, Double.NaN, Double.NaN),
                spacecraft,
                telemetry,
                true);
    }

    Reducer reducer() {
        return Reducer.of(pass(), Settings.DEFAULT);
    }

    Reduction reduce() {
        return reducer().reduce(Choices.AUTOMATIC);
    }
}
