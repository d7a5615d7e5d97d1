package dragpass.session;

import dragpass.reduction.Sensitivity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the views of one pass show.
 *
 * @param axis 0 to 2 for x to z; null for the axis that carries most of the drag
 * @param overlays other passes drawn on the density and altitude views
 * @param enlarged the figure that fills the tab, if any
 * @param watched the fit that the sensitivity plot follows
 */
public record PassDisplay(
        Raw raw,
        @Nullable Integer axis,
        List<Integer> overlays,
        @Nullable String enlarged,
        boolean sensitivity,
        Sensitivity.Target watched) {
    /** As many as there are colours to tell apart. */
    public static final int MOST_OVERLAYS = 5;

    static final PassDisplay INITIAL =
            new PassDisplay(Raw.COUNTS, null, List.of(), null, false, Sensitivity.Target.PERIAPSIS);

    public PassDisplay {
        overlays = List.copyOf(overlays);
        if (axis != null && (axis < 0 || axis > 2)) {
            throw new IllegalArgumentException("an axis is 0, 1 or 2, not " + axis);
        }
    }

    /** What the top view shows. */
    public enum Raw {
        COUNTS,
        ACCELERATION,
        RATES,
        WIND,
        CORRECTIONS,
        ARCHIVE_RATIO,
        NAVIGATION
    }

    public PassDisplay withRaw(Raw value) {
        return new PassDisplay(value, axis, overlays, enlarged, sensitivity, watched);
    }

    public PassDisplay withAxis(@Nullable Integer value) {
        return new PassDisplay(raw, value, overlays, enlarged, sensitivity, watched);
    }

    public PassDisplay withOverlays(List<Integer> value) {
        return new PassDisplay(raw, axis, value, enlarged, sensitivity, watched);
    }

    public PassDisplay withEnlarged(@Nullable String value) {
        return new PassDisplay(raw, axis, overlays, value, sensitivity, watched);
    }

    public PassDisplay withSensitivity(boolean shown, Sensitivity.Target target) {
        return new PassDisplay(raw, axis, overlays, enlarged, shown, target);
    }
}
