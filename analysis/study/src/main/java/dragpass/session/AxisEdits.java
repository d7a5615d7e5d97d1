package dragpass.session;

import dragpass.api.Internal;

/**
 * How one axis of an exported figure departs from the usual. Each text is empty where it does not.
 *
 * @param from the lower limit as it was typed: a number, or a UTC date on an axis of dates
 */
@Internal
public record AxisEdits(String from, String to, Scale scale, String label) {
    public static final AxisEdits NONE = new AxisEdits("", "", Scale.AUTOMATIC, "");

    public AxisEdits {
        from = from.strip();
        to = to.strip();
        label = FigureEdits.oneLine(label);
    }

    /** How values are spaced. */
    public enum Scale {
        AUTOMATIC,
        LINEAR,
        LOG
    }

    public AxisEdits withLimits(String lower, String upper) {
        return new AxisEdits(lower, upper, scale, label);
    }

    public AxisEdits withScale(Scale value) {
        return new AxisEdits(from, to, value, label);
    }

    public AxisEdits withLabel(String value) {
        return new AxisEdits(from, to, scale, value);
    }
}
