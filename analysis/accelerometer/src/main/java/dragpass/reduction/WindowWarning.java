package dragpass.reduction;

import dragpass.bias.Proposal;
import dragpass.bias.Signal;
import dragpass.bias.Windows;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.telemetry.Leg;
import java.util.ArrayList;
import java.util.List;

/** What is wrong with one bias window, in words for the analyst who is moving it. */
public record WindowWarning(Leg leg, Flag flag, String message) {

    static List<WindowWarning> of(Signal signal, Windows windows, Proposal proposal) {
        List<WindowWarning> warnings = new ArrayList<>();
        for (Leg leg : Leg.values()) {
            Range windowS = windows.on(leg);
            if (windowS == null) {
                continue;
            }
            String subject = "The " + leg.label() + " window ";
            if (proposal.reachesAir(signal.timeS(), windowS)) {
                warnings.add(
                        new WindowWarning(leg, Flag.WINDOW_IN_ATMOSPHERE, subject + "reaches into the atmosphere."));
            }
            double usableS = signal.usable(signal.mainChannel(), windowS).length * signal.intervalS();
            if (usableS < Proposal.SHORTEST_WINDOW_S - signal.intervalS() / 2) {
                warnings.add(new WindowWarning(
                        leg,
                        Flag.SHORT_WINDOW,
                        subject + "has " + Digits.fixed(usableS, 0) + " s of samples: too short to fix the slope."));
            }
            if (signal.timeS()
                            .indices(i -> signal.marks().get(i) == Signal.Mark.FIRING
                                    && windowS.contains(signal.timeS().get(i)))
                            .length
                    > 0) {
                warnings.add(
                        new WindowWarning(leg, Flag.FIRING_IN_WINDOW, subject + "holds a firing, which is left out."));
            }
        }
        return warnings;
    }
}
