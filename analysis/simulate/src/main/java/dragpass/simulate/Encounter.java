package dragpass.simulate;

import dragpass.geometry.Flight;
import dragpass.mars.Elements;
import dragpass.mars.Mars;
import dragpass.mars.State;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.time.Epoch;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * One pass as it truly is, before any instrument sees it.
 *
 * @param air the times between which the air can be felt
 */
record Encounter(
        int number,
        Epoch periapsis,
        double massKg,
        Elements elements,
        Vehicle vehicle,
        Weather weather,
        Pointing pointing,
        Range air) {
    private static final double SURVEY_STEP_S = 4;
    private static final double LONGEST_LEG_S = 1500;

    static Encounter of(Scenario scenario, long seed, int number, Epoch periapsis, double massKg, Elements elements) {
        Weather weather = new Weather(periapsis, new Dice(seed, number, Dice.Purpose.WEATHER));
        Range air =
                new Range(edgeOfAirS(scenario, elements, weather, -10), edgeOfAirS(scenario, elements, weather, 10));
        Pointing pointing =
                new Pointing(scenario.style(number), air.to(), new Dice(seed, number, Dice.Purpose.ATTITUDE));
        return new Encounter(number, periapsis, massKg, elements, scenario.vehicle(), weather, pointing, air);
    }

    private static double edgeOfAirS(Scenario scenario, Elements elements, Weather weather, double stepS) {
        State state = elements.periapsisState();
        double timeS = 0;
        while (Math.abs(timeS) < LONGEST_LEG_S
                && Climate.zonalMeanKgKm3(weather.place(timeS, state)) > scenario.quietKgKm3()) {
            state = coast(state, Samples.of(stepS)).get(0);
            timeS += stepS;
        }
        return timeS;
    }

    private static List<State> coast(State state, Samples timeS) {
        return Flight.states(state, timeS, (time, at) -> Vector3D.ZERO);
    }

    Encounter with(Elements other) {
        return new Encounter(number, periapsis, massKg, other, vehicle, weather, pointing, air);
    }

    List<State> fly(Samples timeS) {
        return Flight.states(elements.periapsisState(), timeS, this::dragKmS2);
    }

    double dragMS2(double timeS, State state, double densityKgKm3) {
        return vehicle.dragMS2(
                pointing.wind(timeS),
                densityKgKm3,
                Mars.airVelocityKmS(state.positionKm(), state.velocityKmS()).getNorm(),
                massKg);
    }

    private Vector3D dragKmS2(double timeS, State state) {
        double dragMS2 = dragMS2(timeS, state, weather.densityKgKm3(timeS, weather.place(timeS, state)));
        return Mars.airVelocityKmS(state.positionKm(), state.velocityKmS())
                .normalize()
                .scalarMultiply(-dragMS2 / 1000);
    }

    /** The energy that drag takes between periapsis and this time, summed quickly along the drag-free path. */
    double energyLoss(double untilS) {
        Samples timeS = Samples.generate(
                (int) (Math.abs(untilS) / SURVEY_STEP_S),
                i -> (i + 0.5) * SURVEY_STEP_S + Math.min(0, Math.ceil(untilS / SURVEY_STEP_S) * SURVEY_STEP_S));
        List<State> states = coast(elements.periapsisState(), timeS);
        double loss = 0;
        for (int i = 0; i < states.size(); i++) {
            loss -= SURVEY_STEP_S
                    * dragKmS2(timeS.get(i), states.get(i))
                            .dotProduct(states.get(i).velocityKmS());
        }
        return loss;
    }
}
