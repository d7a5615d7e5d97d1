package dragpass.orbitplots;

import dragpass.arcs.ArcFits;
import dragpass.figure.Axis;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.files.InputException;
import dragpass.numeric.Range;
import dragpass.orbit.Conditions;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** How the arcs were seen, and what pushed on them (Lemoine's Figs. 1 to 3). */
final class ConditionPlots {
    private ConditionPlots() {}

    private static Layer points(
            ArcFits fits, String label, Ink ink, Layer.Symbol symbol, ToDoubleFunction<Conditions> value) {
        return ArcAxes.points(
                label, ink, symbol, ArcAxes.converged(fits.solutions()), arc -> value.applyAsDouble(arc.conditions()));
    }

    static Plot tracking(ArcFits fits) {
        if (fits.solutions().stream()
                .allMatch(arc -> Double.isNaN(arc.conditions().trackedHoursADay()))) {
            throw new InputException("No fitted arc has Doppler tracking.");
        }
        return new Plot(
                ArcAxes.caption("Hours of Doppler tracking", fits, List.of()),
                ArcAxes.dates(fits),
                Axis.linear("Tracking", "h/day").over(new Range(0, 25)),
                List.of(points(fits, "", Ink.FIRST, Layer.Symbol.CIRCLE, Conditions::trackedHoursADay)));
    }

    static Plot betaAngles(ArcFits fits) {
        return new Plot(
                ArcAxes.caption("Beta angles", fits, List.of("0° is edge-on")),
                ArcAxes.dates(fits),
                Axis.linear("Beta angle", "°").over(new Range(-90, 90)),
                List.of(
                        new Layer.Rule("", Ink.FAINT, Layer.Stroke.THIN, Layer.Along.Y, 0),
                        points(fits, "Earth", Ink.FIRST, Layer.Symbol.CIRCLE, Conditions::earthBetaDeg),
                        points(fits, "Sun", Ink.SECOND, Layer.Symbol.RING, Conditions::sunBetaDeg)));
    }

    static Plot accelerations(ArcFits fits) {
        return new Plot(
                ArcAxes.caption("Accelerations by source", fits, List.of()),
                ArcAxes.dates(fits),
                Axis.log("Mean acceleration", "m/s²"),
                List.of(
                        points(fits, "Sunlight", Ink.SECOND, Layer.Symbol.RING, Conditions::sunlightMS2),
                        points(fits, "Mars's light and heat", Ink.THIRD, Layer.Symbol.CROSS, Conditions::marsLightMS2),
                        points(fits, "Drag", Ink.FIRST, Layer.Symbol.CIRCLE, Conditions::dragMS2)));
    }
}
