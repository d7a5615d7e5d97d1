package dragpass.simulate;

import dragpass.mars.Elements;
import dragpass.mars.Mars;
import dragpass.mars.Place;
import dragpass.mars.Sun;
import dragpass.numeric.Angles;
import dragpass.time.Epoch;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.Precision;

/** Carries the orbit from pass to pass: drag shrinks it, the planet's shape turns it, and manoeuvres hold the corridor. */
final class Navigator {
    /** How far the expected density may stray from its target, in ln density, before a manoeuvre. */
    private static final double CORRIDOR = 0.2;
    /** R J3 / (2 J2): periapsis stands this much higher over the north pole than over the equator. */
    private static final double J3_RISE_KM = 27;

    private static final double EXHAUST_SPEED_KM_S = 2.2;

    private final Scenario scenario;
    private final long seed;
    private final double inclinationDeg;
    private Epoch periapsis;
    private double energy;
    private double radiusKm = Mars.EQUATORIAL_RADIUS_KM + 130;
    private double nodeDeg;
    private double argumentDeg;
    private double massKg;

    private Navigator(Scenario scenario, long seed) {
        this.scenario = scenario;
        this.seed = seed;
        Scenario.Start start = scenario.start();
        inclinationDeg = start.inclinationDeg();
        periapsis = start.periapsis();
        energy = Energy.ofPeriod(3600 * start.periodH());
        argumentDeg = start.periapsisArgumentDeg();
        massKg = start.massKg();
        nodeDeg = 15 * (start.localTimeH() - Sun.at(periapsis).localTimeH(place().longitudeDeg()));
    }

    /** Every pass from the mission's first to this one, since each orbit follows from those before it. */
    static List<Encounter> plan(Scenario scenario, long seed, int lastPass) {
        Navigator navigator = new Navigator(scenario, seed);
        List<Encounter> encounters = new ArrayList<>();
        for (int pass = scenario.firstPass(); pass <= lastPass; pass++) {
            encounters.add(navigator.next(pass));
        }
        return encounters;
    }

    private Encounter next(int pass) {
        Dice dice = new Dice(seed, pass, Dice.Purpose.MANOEUVRE);
        steer(pass, dice);
        // The rest of the gravity field moves each periapsis a little.
        double flownRadiusKm = radiusKm + dice.normal(0.25);
        Encounter approach =
                Encounter.of(scenario, seed, pass, periapsis, Precision.round(massKg, 2), elements(flownRadiusKm));
        energy -= approach.energyLoss(approach.air().from());
        Encounter encounter = approach.with(elements(flownRadiusKm));
        energy -= encounter.energyLoss(encounter.air().to());
        goRound(encounter.elements());
        return encounter;
    }

    private void steer(int pass, Dice dice) {
        double targetKgKm3 = scenario.targetKgKm3(
                new Scenario.Approach(pass, periapsis, Energy.periodS(energy), deltaVPerDensity()));
        if (Math.abs(excess(targetKgKm3)) < CORRIDOR) {
            return;
        }
        double beforeKm = radiusKm;
        for (int round = 0; round < 4; round++) {
            radiusKm += Climate.scaleHeightKm(place()) * excess(targetKgKm3);
        }
        if (pass > scenario.firstPass()) {
            radiusKm += dice.normal(0.1);
            burnAtApoapsis(beforeKm);
        }
    }

    private double excess(double targetKgKm3) {
        return Math.log(Climate.zonalMeanKgKm3(place()) / targetKgKm3);
    }

    private void burnAtApoapsis(double radiusBeforeKm) {
        double majorAxisKm = -Mars.GM_KM3_S2 / energy;
        double speedKmS = Math.sqrt(2 * (energy + Mars.GM_KM3_S2 / (majorAxisKm - radiusBeforeKm)));
        double gain = -Mars.GM_KM3_S2 / (majorAxisKm + radiusKm - radiusBeforeKm) - energy;
        energy += gain;
        massKg *= Math.exp(-Math.abs(gain) / speedKmS / EXHAUST_SPEED_KM_S);
    }

    /** For an exponential atmosphere under a parabolic dip, the bell of drag is sqrt(2πH / r'') long. */
    private double deltaVPerDensity() {
        Elements elements = elements(radiusKm);
        double climbKmS2 = Mars.GM_KM3_S2 * elements.eccentricity() / (radiusKm * radiusKm);
        Vehicle vehicle = scenario.vehicle();
        double densityKgKm3 = Climate.zonalMeanKgKm3(place());
        double dragMS2 = vehicle.dragMS2(
                vehicle.spacecraft().ramAxis().direction(),
                densityKgKm3,
                elements.periapsisState().velocityKmS().getNorm(),
                massKg);
        return dragMS2 / densityKgKm3 * Math.sqrt(2 * Math.PI * Climate.scaleHeightKm(place()) / climbKmS2);
    }

    private void goRound(Elements elements) {
        double semiLatusKm = elements.periapsisRadiusKm() * (1 + elements.eccentricity());
        double turnDeg = 270 * Mars.J2 * Math.pow(Mars.J2_RADIUS_KM / semiLatusKm, 2);
        double cos = Angles.cosDeg(inclinationDeg);
        double sinBefore = Angles.sinDeg(argumentDeg);
        nodeDeg -= 2 * turnDeg * cos;
        argumentDeg += turnDeg * (5 * cos * cos - 1);
        radiusKm += J3_RISE_KM * Angles.sinDeg(inclinationDeg) * (Angles.sinDeg(argumentDeg) - sinBefore);
        periapsis = periapsis.plusSeconds(Precision.round(Energy.periodS(energy), 1));
    }

    private Place place() {
        return Place.of(positionKm(radiusKm), periapsis.ttDays());
    }

    private Vector3D positionKm(double atRadiusKm) {
        return new Elements(atRadiusKm, 0, inclinationDeg, nodeDeg, argumentDeg)
                .periapsisState()
                .positionKm();
    }

    /** Rounded as the file has them, so that the orbit that is flown is the orbit that is written. */
    private Elements elements(double atRadiusKm) {
        double axisKm = Precision.round(Energy.semiMajorAxisKm(energy, positionKm(atRadiusKm)), 3);
        return new Elements(
                axisKm,
                Precision.round(1 - atRadiusKm / axisKm, 7),
                inclinationDeg,
                Precision.round(Angles.wrap(nodeDeg, 360), 3),
                Precision.round(Angles.wrap(argumentDeg, 360), 3));
    }
}
