package dragpass.reduction;

import dragpass.bias.Windows;
import dragpass.numeric.Range;
import dragpass.screening.Overrules;
import dragpass.telemetry.Leg;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the analyst has overruled the automatic choices of one pass.
 *
 * @param excludedS stretches of samples that are left out of everything
 */
public record Choices(OnLeg inbound, OnLeg outbound, List<Range> excludedS, Overrules overrules) {
    public static final Choices AUTOMATIC = new Choices(OnLeg.AUTOMATIC, OnLeg.AUTOMATIC, List.of());

    public Choices {
        excludedS = List.copyOf(excludedS);
    }

    public Choices(OnLeg inbound, OnLeg outbound, List<Range> excludedS) {
        this(inbound, outbound, excludedS, Overrules.NONE);
    }

    /**
     * The choices on one leg; null leaves one automatic.
     *
     * @param windowOff whether the leg is to have no bias window at all
     * @param fitRangeKm the altitudes of the leg's scale-height fit
     */
    public record OnLeg(
            @Nullable Range windowS,
            boolean windowOff,
            @Nullable Range fitRangeKm) {
        static final OnLeg AUTOMATIC = new OnLeg(null, false, null);
    }

    public OnLeg on(Leg leg) {
        return leg == Leg.INBOUND ? inbound : outbound;
    }

    /** With this window on a leg, or with the automatic one if it is null. */
    public Choices withWindow(Leg leg, @Nullable Range windowS) {
        return with(leg, new OnLeg(windowS, false, on(leg).fitRangeKm()));
    }

    public Choices withWindowOff(Leg leg, boolean off) {
        return with(leg, new OnLeg(on(leg).windowS(), off, on(leg).fitRangeKm()));
    }

    public Choices withFitRange(Leg leg, @Nullable Range rangeKm) {
        return with(leg, new OnLeg(on(leg).windowS(), on(leg).windowOff(), rangeKm));
    }

    public Choices withAutomaticWindows() {
        return withWindow(Leg.INBOUND, null).withWindow(Leg.OUTBOUND, null);
    }

    public Choices withExcluded(List<Range> stretchesS) {
        return new Choices(inbound, outbound, stretchesS, overrules);
    }

    public Choices withOverrules(Overrules value) {
        return new Choices(inbound, outbound, excludedS, value);
    }

    public boolean overrulesWindows() {
        return !equals(withAutomaticWindows());
    }

    /** The windows in force, given the automatic ones. */
    public Windows windows(Windows automatic) {
        Windows windows = automatic;
        for (Leg leg : Leg.values()) {
            if (on(leg).windowOff() || on(leg).windowS() != null) {
                windows = windows.with(leg, on(leg).windowOff() ? null : on(leg).windowS());
            }
        }
        return windows;
    }

    private Choices with(Leg leg, OnLeg choices) {
        return leg == Leg.INBOUND
                ? new Choices(choices, outbound, excludedS, overrules)
                : new Choices(inbound, choices, excludedS, overrules);
    }
}
