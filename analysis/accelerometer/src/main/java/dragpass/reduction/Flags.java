package dragpass.reduction;

import dragpass.bias.Signal;
import dragpass.bias.Windows;
import dragpass.density.Profile;
import dragpass.fit.Fit;
import dragpass.fit.Fitter;
import dragpass.fit.Loads;
import dragpass.fit.Mapping;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.telemetry.Gaps;
import dragpass.telemetry.Pass;
import dragpass.telemetry.RawPass;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Gathers the flags of a pass, stage by stage. */
final class Flags {
    /** Noise never takes a 7-s mean this many sigmas below zero. */
    private static final double IMPOSSIBLE_SIGMAS = 8;

    private static final double NEAR_PERIAPSIS_S = 60;

    /** Of the smaller ΔV. The two agree to a few per cent in the papers. */
    private static final double FAR_FROM_NAVIGATION = 0.3;

    private static final double NAVIGATION_ERROR_M_S = 0.01;

    private final Set<Flag> raised = EnumSet.noneOf(Flag.class);

    Flags(Set<Flag> standing) {
        raised.addAll(standing);
    }

    Flags ofSamples(Signal signal, Profile density, Profile sevenSecond) {
        Samples timeS = signal.timeS();
        int[] known =
                timeS.indices(i -> density.has(i) || !signal.marks().get(i).givesDensity());
        Samples knownS = timeS.select(known);
        raise(Flag.GAP, knownS.indices(k -> Gaps.before(knownS, signal.intervalS(), k)).length > 0);
        raise(Flag.SPIKES, signal.marks().contains(Signal.Mark.SPIKE));

        Samples nearPeriapsis = Samples.generate(
                timeS.size(),
                i -> Math.abs(timeS.get(i)) <= NEAR_PERIAPSIS_S
                        ? sevenSecond.densityKgKm3().get(i) / sevenSecond.sigmaAt(i)
                        : Double.NaN);
        return raise(Flag.NEGATIVE_DRAG, nearPeriapsis.median() < -IMPOSSIBLE_SIGMAS);
    }

    /** A jump is explained by a spike, a firing or the analyst's exclusion on either side of it. */
    Flags ofJumps(Signal signal, int[] jumps) {
        return raise(
                Flag.JUMPS,
                Arrays.stream(jumps)
                        .anyMatch(i -> signal.marks().get(i - 1) == Signal.Mark.CLEAN
                                && signal.marks().get(i) == Signal.Mark.CLEAN));
    }

    Flags ofChoices(Choices choices, List<WindowWarning> warnings) {
        warnings.forEach(warning -> raised.add(warning.flag()));
        return raise(Flag.CHOSEN_WINDOWS, choices.overrulesWindows())
                .raise(Flag.EXCLUDED_SAMPLES, !choices.excludedS().isEmpty());
    }

    Flags ofWindows(Windows used) {
        return raise(Flag.NO_INBOUND_WINDOW, used.inboundS() == null)
                .raise(Flag.NO_OUTBOUND_WINDOW, used.outboundS() == null);
    }

    Flags ofFits(Fitter fitter, Fit periapsisFit, Mapping mapping) {
        Mapping.Model model = mapping.model();
        return raise(Flag.WEAK_SIGNAL, !fitter.isStrong())
                .raise(Flag.NO_FIT, !periapsisFit.shortfall().isEmpty())
                .raise(Flag.MAPPING_BOUND, model != null && model.bounded());
    }

    Flags ofLoads(Pass pass, Loads loads) {
        double navigationMS = pass instanceof RawPass raw ? raw.orbit().navDeltaVMS() : Double.NaN;
        Estimate ours = loads.deltaVMS();
        double allowedMS = Math.max(
                Math.max(FAR_FROM_NAVIGATION * Math.min(ours.value(), navigationMS), IMPOSSIBLE_SIGMAS * ours.sigma()),
                NAVIGATION_ERROR_M_S);
        return raise(Flag.NAVIGATION_DISAGREES, Math.abs(ours.value() - navigationMS) > allowedMS);
    }

    List<Flag> toList() {
        return List.copyOf(raised);
    }

    private Flags raise(Flag flag, boolean holds) {
        if (holds) {
            raised.add(flag);
        }
        return this;
    }
}
