package dragpass.paint;

import dragpass.figure.Axis;
import dragpass.figure.Plot;
import dragpass.numeric.Range;
import java.util.List;

/** Room above the data for a legend that would otherwise hide some of them. */
final class Headroom {
    /** In cells of clutter: a legend may graze a curve. */
    private static final double HARMLESS = 3;

    private static final double MOST = 0.3;

    private Headroom() {}

    /** As a fraction of the plot's height. An axis that was chosen keeps its range, and so does one that a drag could make jump. */
    static double needed(PlotLayout layout, Typeface face) {
        Plot plot = layout.figure();
        Plot.RightAxis right = plot.right();
        Box area = layout.area();
        if (plot.y().range() != null
                || (right != null && right.axis().range() != null)
                || !layout.handles().isEmpty()) {
            return 0;
        }
        List<Legend> legends = Legend.arrangements(Series.layers(plot), face, area.width() - 10);
        if (legends.isEmpty()) {
            return 0;
        }

        double fraction = (legends.get(legends.size() - 1).height() + 6) / area.height();
        return fraction <= MOST && new Placement(1, 0).leastHidden(legends, area, Clutter.ofData(layout)) > HARMLESS
                ? fraction
                : 0;
    }

    static Range added(Axis axis, Range range, double fraction) {
        return fraction == 0 ? range : new Range(range.from(), new Ruler(axis, range, 0, 1 - fraction).value(1));
    }
}
