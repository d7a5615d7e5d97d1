package dragpass.browsing;

import dragpass.campaign.Timeline;
import dragpass.maps.MapRange;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;

/** The scale of a range slider: the passes in turn, or the days since the first. */
record RangeScale(Timeline timeline, boolean days, Samples positions) {
    static RangeScale of(Timeline timeline, boolean days) {
        double start = timeline.utcDays().min();
        return new RangeScale(
                timeline,
                days,
                days ? timeline.utcDays().map(day -> day - start) : Samples.generate(timeline.size(), i -> i));
    }

    Range whole() {
        return new Range(0, positions.max());
    }

    /** The passes in a window; in one that falls between two passes, the nearer. */
    Range passes(Range window) {
        double slack = days ? 1e-6 : 0.499;
        Samples inside = timeline.pass()
                .where(i -> positions.get(i) >= window.from() - slack && positions.get(i) <= window.to() + slack);
        double nearest = timeline.pass().get(positions.nearestIndex(window.middle()));
        return Double.isNaN(inside.min()) ? new Range(nearest, nearest) : new Range(inside.min(), inside.max());
    }

    Range window(Range passes) {
        int[] inside = timeline.within(passes);
        Samples at = positions.select(
                inside.length > 0 ? inside : new int[] {timeline.pass().nearestIndex(passes.middle())});
        return new Range(at.min(), at.max());
    }

    /** Keeps its length, and stops at either end. */
    Range shifted(Range window, double by) {
        double from = Math.max(0, Math.min(window.from() + by, whole().to() - window.length()));
        return new Range(from, from + window.length());
    }

    boolean atEnd(Range window) {
        return window.to() >= whole().to() - 1e-6;
    }

    /** A few days at the start, for when the whole campaign is in view and so cannot move. */
    Range opening() {
        return new Range(0, positions.get(Math.min(MapRange.USUAL_PASSES - 1, (positions.size() - 1) / 2)));
    }
}
