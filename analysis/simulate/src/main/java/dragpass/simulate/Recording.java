package dragpass.simulate;

import dragpass.numeric.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * What the instruments make of a pass.
 *
 * @param biasMS2 at periapsis
 */
record Recording(List<Row> rows, Vector3D biasMS2, Vector3D biasRateMS3, double noiseMS2, Fault fault) {

    /** The attitude gives the body components of an inertial vector. */
    record Row(
            double timeS,
            Vector3D accelerationMS2,
            Vector3D rateRadS,
            Rotation attitude,
            double thrusterOnS,
            double temperatureC) {
        Row reading(Vector3D otherMS2) {
            return new Row(timeS, otherMS2, rateRadS, attitude, thrusterOnS, temperatureC);
        }
    }

    static Recording of(Flown flown, Scenario scenario, Set<Sensor> sensor, long seed) {
        int pass = flown.encounter().number();
        Dice dice = new Dice(seed, pass, Dice.Purpose.INSTRUMENT);
        Vector3D bias = dice.normalVector(scenario.biasMS2());
        Vector3D biasRate = dice.normalVector(scenario.biasMS2() / 1000);
        double noiseMS2 = scenario.noiseMS2(pass) * dice.between(0.93, 1.07);
        Fault fault = Fault.of(seed, pass, scenario.vehicle());
        Vector3D nominalThrust = scenario.vehicle().spacecraft().thrusterAccelMS2();
        Vector3D thrustMS2 =
                nominalThrust == null ? Vector3D.ZERO : nominalThrust.scalarMultiply(dice.between(0.55, 1.45));
        Samples onS = nominalThrust == null
                ? Samples.constant(flown.size(), 0)
                : firings(flown, fault, new Dice(seed, pass, Dice.Purpose.THRUSTERS));
        Wander wander = Wander.of(sensor, flown, scenario.noiseMS2(pass), new Dice(seed, pass, Dice.Purpose.WANDER));
        List<Row> rows = new ArrayList<>();
        for (int i = 1; i < flown.size() - 1; i++) {
            double timeS = flown.timeS().get(i);
            Vector3D measured = flown.sensedMS2(i)
                    .add(bias)
                    .add(timeS, biasRate)
                    .add(wander.errorsMS2().get(i))
                    .add(onS.get(i), thrustMS2)
                    .add(dice.normalVector(noiseMS2));
            rows.add(new Row(
                    timeS,
                    measured,
                    flown.rateRadS(i),
                    flown.attitudes().get(i),
                    onS.get(i),
                    wander.temperatureC().get(i)));
        }
        new Spoiler(
                        rows,
                        scenario.vehicle().spacecraft().ramAxis(),
                        noiseMS2,
                        flown.encounter().air(),
                        new Dice(seed, pass, Dice.Purpose.FAULT_PLACE))
                .add(fault);
        return new Recording(List.copyOf(rows), bias, biasRate, noiseMS2, fault);
    }

    /** Short pulses while the air is thick enough to push the spacecraft about, and the fault's long burn in a wing. */
    private static Samples firings(Flown flown, Fault fault, Dice dice) {
        double thickMS2 = 0.1 * flown.dragMS2().max();
        double[] onS = new double[flown.size()];
        for (int i = 0; i < onS.length; i++) {
            if (flown.dragMS2().get(i) > thickMS2 && dice.between(0, 1) < 0.08) {
                onS[i] = dice.whole(2, 20) / 100.0;
            }
        }
        if (fault == Fault.QUIET_FIRING) {
            int start = dice.whole(15, Flown.WING_S - 25) + dice.whole(0, 1) * (onS.length - Flown.WING_S);
            Arrays.fill(onS, start, start + dice.whole(5, 10), 1);
        }
        return Samples.of(onS);
    }
}
