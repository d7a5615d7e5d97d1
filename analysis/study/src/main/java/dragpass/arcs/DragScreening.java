package dragpass.arcs;

import dragpass.api.Internal;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import java.util.List;

/** Lemoine's screening of drag scales (his section III). */
@Internal
public final class DragScreening {
    public static final double GREATEST_RELATIVE_ERROR = 0.5;

    /** He also removes sigmas that are "excessively large", and gives no limit. Ours is this many times the median. */
    private static final double EXCESSIVE = 10;

    private final double usualSigma;

    public DragScreening(List<ArcSeries.Entry> entries) {
        usualSigma =
                Samples.from(entries, entry -> entry.interval().scale().sigma()).median();
    }

    /** Why a drag scale is not kept, or an empty text if it is. */
    public String fault(ArcSeries.Entry entry) {
        Estimate scale = entry.interval().scale();
        if (scale.value() <= 0) {
            return "negative";
        }
        if (scale.sigma() > GREATEST_RELATIVE_ERROR * scale.value()) {
            return "relative error over 50%";
        }
        // A scale that is large because its pass was deep is known as well as the others.
        return scale.sigma() > EXCESSIVE * usualSigma && scale.sigma() > scale.value() / EXCESSIVE
                ? "sigma over 10 times the median"
                : "";
    }

    public boolean keeps(ArcSeries.Entry entry) {
        return fault(entry).isEmpty();
    }
}
