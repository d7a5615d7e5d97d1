package dragpass.paint;

import dragpass.figure.Origin;
import dragpass.figure.Pick;
import dragpass.numeric.Samples;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the samples of a plot, from a position or from a pass and a time. */
final class PlotSamples {
    /** How near the pointer must be to a point that is picked by distance. */
    static final double REACH = 30;

    private final PlotLayout layout;
    private final List<Source> sources = new ArrayList<>();

    private record Source(Series series, Origin origin, Ruler y) {}

    PlotSamples(PlotLayout layout) {
        this.layout = layout;
        layout.forEachLayer((layer, y) -> Series.in(List.of(layer)).forEach(series -> {
            Origin origin = series.origin();
            if (origin != null && series.x().size() > 0) {
                sources.add(new Source(series, origin, y));
            }
        }));
    }

    private boolean timeLike() {
        return layout.ascending()
                && sources.stream()
                        .noneMatch(
                                source -> Double.isNaN(source.origin().timeS().first()));
    }

    private Spot spot(Source source, int index) {
        return new Spot(
                layout.x().position(source.series().x().get(index)),
                source.y().position(source.series().y().get(index)));
    }

    @Nullable
    Pick pick(double x, double y) {
        boolean byX = timeLike();
        Box view = layout.area().grown(0.5);
        Pick nearest = null;
        double least = byX ? Double.POSITIVE_INFINITY : REACH * REACH;
        for (Source source : sources) {
            for (int i = 0; i < source.series().x().size(); i++) {
                Spot spot = spot(source, i);
                double dx = spot.x() - x;
                double dy = byX ? 0 : spot.y() - y;
                if (dx * dx + dy * dy <= least && view.contains(spot.x(), byX ? view.middleY() : spot.y())) {
                    least = dx * dx + dy * dy;
                    nearest = source.origin().pick(i);
                }
            }
        }
        return nearest;
    }

    List<Spot> marks(Pick cursor) {
        boolean timeLike = timeLike();
        Box view = layout.area().grown(0.5);
        List<Spot> spots = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (Source source : sources) {
            int index = nearest(source.origin(), cursor);
            double gapS = index < 0 ? Double.NaN : gapS(source.origin(), index, cursor);
            if (gapS < least) {
                least = gapS;
                spots.clear();
            }
            if (gapS == least) {
                spots.add(spot(source, index));
            }
        }
        List<Spot> marks = new ArrayList<>();
        if (timeLike && !spots.isEmpty() && view.contains(spots.get(0).x(), view.middleY())) {
            marks.add(new Spot(spots.get(0).x(), Double.NaN));
        }
        spots.stream()
                .filter(spot -> view.contains(spot.x(), spot.y()))
                .distinct()
                .forEach(marks::add);
        return marks;
    }

    private static int nearest(Origin origin, Pick cursor) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < origin.pass().size(); i++) {
            if (origin.pass().get(i) == cursor.pass() && gapS(origin, i, cursor) < least) {
                least = gapS(origin, i, cursor);
                nearest = i;
            }
        }
        return nearest >= 0 && beyondEnd(origin.timeS(), nearest, cursor.timeS()) ? -1 : nearest;
    }

    /** Whether a time lies more than one step outside the samples, where marking the last of them would mislead. */
    static boolean beyondEnd(Samples timeS, int nearest, double atS) {
        int last = timeS.size() - 1;
        if (last == 0 || (nearest > 0 && nearest < last)) {
            return false;
        }
        return Math.abs(atS - timeS.get(nearest))
                > Math.abs(timeS.get(nearest) - timeS.get(nearest == 0 ? 1 : last - 1));
    }

    /** A point that stands for a whole pass matches every moment of it. */
    private static double gapS(Origin origin, int index, Pick cursor) {
        double timeS = origin.timeS().get(index);
        return Double.isNaN(timeS) ? 0 : Math.abs(timeS - cursor.timeS());
    }
}
