package dragpass.reduction;

import dragpass.bias.Signal;
import dragpass.bias.Windows;
import dragpass.density.Profile;
import dragpass.fit.Fit;
import dragpass.fit.Loads;
import dragpass.fit.Mapping;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.screening.Overrules;
import dragpass.screening.Step;
import dragpass.telemetry.Gaps;
import dragpass.telemetry.Pass;
import dragpass.telemetry.RawPass;
import dragpass.telemetry.Telemetry;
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

    /** What the telemetry lacks, whatever the windows. */
    static Set<Flag> ofTelemetry(Corrected corrected, Survey survey, Vectors forceMS2, Airframe airframe) {
        RawPass pass = corrected.pass();
        Telemetry telemetry = pass.telemetry();
        Samples timeS = pass.timeS();
        boolean firesInTheAir = timeS.indices(i -> telemetry.firesAt(i)
                                && !survey.proposal().windows().contains(timeS.get(i)))
                        .length
                > 0;
        return new Flags(Set.of())
                .raise(Flag.NO_ATTITUDE, telemetry.attitude() == null)
                .raise(
                        Flag.NO_RATES,
                        telemetry.ratesRadS() == null
                                && pass.spacecraft().sensorOffsetM().getNorm() > 0)
                .raise(Flag.MOTION_GAP, MotionGaps.remainIn(telemetry))
                .raise(
                        Flag.DRAG_OFF_THE_WIND,
                        telemetry.attitude() != null
                                && ForceDirection.isOffTheWind(timeS, forceMS2, airframe.wind(), survey.bias()))
                .raise(Flag.UNCORRECTED_THRUSTERS, corrected.corrections().thruster() == null && firesInTheAir)
                .raise(Flag.OUTSIDE_AERO_TABLE, airframe.leavesItsTable())
                .raised;
    }

    Flags ofSamples(Signal signal, Profile density, Profile sevenSecond) {
        Samples timeS = signal.timeS();
        int[] known =
                timeS.indices(i -> density.has(i) || !signal.marks().get(i).givesDensity());
        Samples knownS = timeS.select(known);
        raise(Flag.GAP, knownS.indices(k -> Gaps.before(knownS, signal.intervalS(), k)).length > 0);

        Samples nearPeriapsis = Samples.generate(
                timeS.size(),
                i -> Math.abs(timeS.get(i)) <= NEAR_PERIAPSIS_S
                        ? sevenSecond.densityKgKm3().get(i) / sevenSecond.sigmaAt(i)
                        : Double.NaN);
        return raise(Flag.NEGATIVE_DRAG, nearPeriapsis.median() < -IMPOSSIBLE_SIGMAS);
    }

    /** A jump is explained by a fault, a firing or the analyst's exclusion on either side of it. */
    Flags ofFaults(Signal signal, List<Step> steps, List<Integer> jumps) {
        raise(Flag.SPIKES, signal.marks().contains(Signal.Mark.SPIKE));
        raise(Flag.SATURATED, signal.marks().contains(Signal.Mark.SATURATED));
        raise(Flag.DROPOUT, signal.marks().contains(Signal.Mark.DROPOUT));
        raise(Flag.STALE, signal.marks().contains(Signal.Mark.STALE));
        raise(Flag.BIAS_STEP, !steps.isEmpty());
        return raise(
                Flag.JUMPS,
                jumps.stream()
                        .anyMatch(i -> signal.marks().get(i - 1) == Signal.Mark.CLEAN
                                && signal.marks().get(i) == Signal.Mark.CLEAN));
    }

    Flags ofChoices(Choices choices, List<WindowWarning> warnings) {
        warnings.forEach(warning -> raised.add(warning.flag()));
        return raise(Flag.CHOSEN_WINDOWS, choices.overrulesWindows())
                .raise(Flag.OVERRULED_FAULTS, !choices.overrules().equals(Overrules.NONE))
                .raise(Flag.EXCLUDED_SAMPLES, !choices.excludedS().isEmpty());
    }

    Flags ofTiming(Pass pass, Fit gradients) {
        return raise(
                Flag.CLOCK,
                Lag.of(pass, gradients).filter(Lag::isBeyondAnyGradient).isPresent());
    }

    Flags ofWindows(Windows used) {
        return raise(Flag.NO_INBOUND_WINDOW, used.inboundS() == null)
                .raise(Flag.NO_OUTBOUND_WINDOW, used.outboundS() == null);
    }

    Flags ofFits(Fits fits) {
        Mapping.Model model = fits.mapping().model();
        return raise(Flag.WEAK_SIGNAL, !fits.strong())
                .raise(Flag.NO_FIT, fits.periapsis().curve() == null)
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
