package dragpass.reduction;

import java.util.Locale;

/** Something that a user of a pass's numbers should know. */
public enum Flag {
    NEGATIVE_DRAG(3, "The drag comes out negative: check the ram axis and the quaternions."),
    DRAG_OFF_THE_WIND(
            3, "The force is far from the wind's direction: check the quaternions, their frame and the axes."),
    NAVIGATION_DISAGREES(2, "The ΔV is far from navigation's: check the units, the sampling and the attitude."),
    CLOCK(2, "The drag peaks far from periapsis: check the clock offset and the time scale."),
    SATURATED(2, "The sensor saturated. Those samples give no density, and a peak among them is only a lower bound."),
    NO_FIT(2, "The periapsis fit gives no density."),
    NO_INBOUND_WINDOW(2, "No inbound window, so the drift of the bias is unknown and the errors are wider."),
    NO_OUTBOUND_WINDOW(2, "No outbound window, so the drift of the bias is unknown and the errors are wider."),
    WINDOW_IN_ATMOSPHERE(2, "A window reaches into the atmosphere, so drag is taken for bias."),
    SHORT_WINDOW(2, "A window is too short to fix the slope of the bias."),
    OUTSIDE_AERO_TABLE(2, "The wind leaves the aerodynamic table, whose edge is used instead."),
    GAP(1, "Samples are missing. Means stop at the gap, and ΔV is interpolated across it."),
    MOTION_GAP(1, "Rates or attitude lapse. There, angular motion is not removed, or there is no density."),
    BIAS_STEP(1, "The bias steps. The step is fitted and removed, and the errors are wider."),
    DROPOUT(1, "Zeros were written in place of readings, and are left out."),
    STALE(1, "A reading is repeated in later rows, which are left out."),
    JUMPS(1, "The acceleration jumps, and is taken for air. If that is a fault, exclude those samples."),
    SPIKES(1, "Spikes were left out."),
    FIRING_IN_WINDOW(1, "A window holds a thruster firing, whose samples are left out of the bias."),
    UNCORRECTED_THRUSTERS(1, "Thrusters fired in the air, and their acceleration is not removed."),
    NO_ATTITUDE(0, "No attitude: the wind is taken along the ram axis."),
    NO_RATES(0, "No body rates: angular motion is not removed."),
    PRESMOOTHED(0, "The archive holds only smoothed densities, and the fits use those."),
    WEAK_SIGNAL(0, "A weak pass: the fits are non-linear in density."),
    MAPPING_BOUND(0, "The mapping to the reference altitude holds a gradient at its bound."),
    EXCLUDED_SAMPLES(0, "The analyst has excluded samples."),
    CHOSEN_WINDOWS(0, "The analyst has overruled the automatic windows."),
    OVERRULED_FAULTS(0, "The analyst has overruled a fault's mark, or placed a step.");

    private final int urgency;
    private final String meaning;

    Flag(int urgency, String meaning) {
        this.urgency = urgency;
        this.meaning = meaning;
    }

    /** As tables write it, such as {@code no-inbound-window}. */
    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** 0 is for information, 1 deserves a look, and more puts the numbers in doubt. */
    public int urgency() {
        return urgency;
    }

    public String meaning() {
        return meaning;
    }
}
