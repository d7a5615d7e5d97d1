package dragpass.campaign;

import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.session.Corridor;
import java.util.List;
import java.util.Locale;

/**
 * Whether to move periapsis before the next pass, and why.
 *
 * @param afterPass the last pass that it rests on
 * @param expected the mean of the next pass without a manoeuvre, in the corridor's unit
 * @param likely where that pass falls 95 times in 100
 * @param chanceAfter of leaving the corridor if the advice is followed; like the other chances, from 0 to 1
 * @param periapsisChangeKm positive up; 0 for no manoeuvre
 * @param burnMS at apoapsis, positive along the motion; NaN if the orbit is unknown
 * @param reasons whole sentences
 * @param warnings that it is not for the latest pass, or rests on few; they are part of the headline
 */
public record Advice(
        int afterPass,
        Corridor corridor,
        double expected,
        Range likely,
        double chanceBelow,
        double chanceAbove,
        double chanceAfter,
        Action action,
        double periapsisChangeKm,
        double burnMS,
        List<String> reasons,
        List<String> warnings) {
    public Advice {
        reasons = List.copyOf(reasons);
        warnings = List.copyOf(warnings);
    }

    public Advice(
            int afterPass,
            Corridor corridor,
            double expected,
            Range likely,
            double chanceBelow,
            double chanceAbove,
            double chanceAfter,
            Action action,
            double periapsisChangeKm,
            double burnMS,
            List<String> reasons) {
        this(
                afterPass,
                corridor,
                expected,
                likely,
                chanceBelow,
                chanceAbove,
                chanceAfter,
                action,
                periapsisChangeKm,
                burnMS,
                reasons,
                List.of());
    }

    /** What to do. */
    public enum Action {
        UP,
        DOWN,
        NO_MANOEUVRE;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    public double chanceOfLeaving() {
        return chanceBelow + chanceAbove;
    }

    /** Such as "Up 2.1 km: 0.25 m/s at apoapsis", followed by any warnings. */
    public String headline() {
        return withWarnings(step(), warnings);
    }

    static String withWarnings(String verdict, List<String> warnings) {
        return warnings.isEmpty() ? verdict : verdict + ". " + String.join(" ", warnings);
    }

    String step() {
        if (action == Action.NO_MANOEUVRE) {
            return "No manoeuvre";
        }
        return (action == Action.UP ? "Up " : "Down ") + Digits.fixed(Math.abs(periapsisChangeKm), 1) + " km"
                + (Double.isNaN(burnMS) ? "" : ": " + Digits.fixed(Math.abs(burnMS), 2) + " m/s at apoapsis");
    }
}
