package dragpass.screen;

import dragpass.figure.Zoom;
import dragpass.numeric.Range;
import dragpass.paint.Box;
import dragpass.paint.Layout;
import dragpass.paint.MapLayout;
import dragpass.paint.PlotLayout;
import dragpass.paint.Ruler;
import org.jspecify.annotations.Nullable;

/** Works out the whole zoom that a gesture asks for, keeping whichever direction it does not touch. */
record Zooming(Layout layout) {
    /** The least part of the whole that can be zoomed to. */
    private static final double DEEPEST_ON_PLOT = 1e-7;

    private static final double DEEPEST_ON_MAP = 0.005;

    /** A swept box that is thinner than this leaves that direction alone. */
    private static final double LEAST_SWEEP = 12;

    private Zoom now() {
        return layout.figure().zoom();
    }

    boolean isZoomed() {
        return !now().equals(Zoom.NONE);
    }

    /** A factor below 1 zooms in. */
    Zoom wheeled(double x, double y, double factor, boolean control) {
        Box area = layout.area();
        boolean plot = layout instanceof PlotLayout;
        boolean onlyY = plot && (control || x < area.left());
        boolean onlyX = plot && !onlyY && (y > area.bottom() || layout.ascending());
        Zoom whole = layout.whole();
        Range xRange = layout.x().scaled(clampX(x), factor);
        Range yRange = layout.y().scaled(clampY(y), factor);
        if (onlyY) {
            // The figure's own range may be narrower than its data, so zooming out goes past it.
            boolean far = factor > 1 && covers(layout.y().range(), whole.y(), layout.y());
            return checked(new Zoom(now().x(), far ? now().y() : yRange));
        }
        if (factor > 1 && (onlyX ? now().x() == null : !isZoomed())) {
            return now();
        }
        if (factor > 1 && covers(xRange, whole.x(), layout.x()) && (onlyX || covers(yRange, whole.y(), layout.y()))) {
            return new Zoom(null, onlyX ? now().y() : null);
        }
        return checked(new Zoom(xRange, onlyX ? now().y() : yRange));
    }

    Zoom panned(double dx, double dy) {
        return checked(new Zoom(
                now().x() == null ? null : layout.x().slid(dx),
                now().y() == null ? null : layout.y().slid(dy)));
    }

    /** The box that a drag between two points selects. */
    Box sweep(double x1, double y1, double x2, double y2) {
        Box area = layout.area();
        Box box = Box.between(clampX(x1), clampY(y1), clampX(x2), clampY(y2));
        if (layout instanceof MapLayout || (box.width() < LEAST_SWEEP) == (box.height() < LEAST_SWEEP)) {
            return box;
        }
        return box.width() < LEAST_SWEEP
                ? new Box(area.left(), box.top(), area.right(), box.bottom())
                : new Box(box.left(), area.top(), box.right(), area.bottom());
    }

    Zoom boxed(Box box) {
        if (Math.min(box.width(), box.height()) < LEAST_SWEEP) {
            return now();
        }
        boolean plot = layout instanceof PlotLayout;
        return checked(new Zoom(
                plot && box.width() == layout.area().width()
                        ? now().x()
                        : layout.x().between(box.left(), box.right()),
                plot && box.height() == layout.area().height()
                        ? now().y()
                        : layout.y().between(box.top(), box.bottom())));
    }

    double clampX(double x) {
        return new Range(layout.area().left(), layout.area().right()).clamp(x);
    }

    private double clampY(double y) {
        return new Range(layout.area().top(), layout.area().bottom()).clamp(y);
    }

    private static double extent(Range range, Ruler ruler) {
        return Math.abs(ruler.position(range.to()) - ruler.position(range.from()));
    }

    private static boolean covers(Range range, @Nullable Range whole, Ruler ruler) {
        return whole == null || extent(range, ruler) >= 0.999 * extent(whole, ruler);
    }

    /** Refuses to go deeper than the numbers can follow. */
    private Zoom checked(Zoom zoom) {
        Zoom whole = layout.whole();
        return usable(zoom.x(), whole.x(), layout.x()) && usable(zoom.y(), whole.y(), layout.y()) ? zoom : now();
    }

    private boolean usable(@Nullable Range range, @Nullable Range whole, Ruler ruler) {
        if (range == null || whole == null) {
            return true;
        }
        double deepest = layout instanceof MapLayout ? DEEPEST_ON_MAP : DEEPEST_ON_PLOT;
        return extent(range, ruler) >= Math.min(deepest * extent(whole, ruler), 0.999 * extent(ruler.range(), ruler));
    }
}
