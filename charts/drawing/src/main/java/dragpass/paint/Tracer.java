package dragpass.paint;

/** Strokes a curve point by point. It breaks at NaN, stops at the edge of the view, and drops what no pixel would show. */
final class Tracer {
    /** How far a curve may stray from a point that is dropped. */
    private static final double STRAY_PIXELS = 0.1;

    private final Surface surface;
    private final Box view;
    private final Pen pen;
    private final double perPixel;
    private final Polyline run = new Polyline();
    private double lastX = Double.NaN;
    private double lastY = Double.NaN;

    Tracer(Surface surface, Box view, Pen pen) {
        this.surface = surface;
        this.view = view.grown(pen.width());
        this.pen = pen;
        perPixel = 1 / surface.pixel();
    }

    void to(double x, double y) {
        if (Double.isNaN(x + y)) {
            finish();
        } else if (Double.isNaN(lastX + lastY)) {
            if (view.contains(x, y)) {
                run.add(x, y);
            }
        } else if (run.size() > 0 && view.contains(x, y)) {
            run.add(x, y);
        } else {
            crossEdge(x, y);
        }
        lastX = x;
        lastY = y;
    }

    /** Liang and Barsky's clipping, of the step from the last point. */
    private void crossEdge(double x, double y) {
        double dx = x - lastX;
        double dy = y - lastY;
        double left = (view.left() - lastX) / dx;
        double right = (view.right() - lastX) / dx;
        double top = (view.top() - lastY) / dy;
        double bottom = (view.bottom() - lastY) / dy;
        double enter = Math.max(0, Math.max(Math.min(left, right), Math.min(top, bottom)));
        double leave = Math.min(1, Math.min(Math.max(left, right), Math.max(top, bottom)));
        if (enter <= leave) {
            if (run.size() == 0) {
                run.add(lastX + enter * dx, lastY + enter * dy);
            }
            run.add(lastX + leave * dx, lastY + leave * dy);
        }
        if (!view.contains(x, y)) {
            finish();
        }
    }

    void finish() {
        if (run.size() == 1) {
            // A sample between two gaps is still a measurement.
            surface.disc(run.x(0), run.y(0), 0.7 * pen.width(), pen.colour());
        } else if (run.size() > 1) {
            if (surface.pixel() > 0 && run.size() > 4) {
                keepExtremesOfColumns();
                keepBends();
            }
            surface.stroke(run, pen);
        }
        run.clear();
        lastX = Double.NaN;
    }

    /** Of successive points in one column of pixels, only the first, the extremes and the last can be seen. */
    private void keepExtremesOfColumns() {
        int kept = 0;
        int first = 0;
        while (first < run.size()) {
            int column = column(first);
            int last = first;
            int high = first;
            int low = first;
            while (last + 1 < run.size() && column(last + 1) == column) {
                last++;
                high = run.y(last) < run.y(high) ? last : high;
                low = run.y(last) > run.y(low) ? last : low;
            }
            for (int i = first; i <= last; i++) {
                if (i == first || i == last || i == high || i == low) {
                    run.copy(i, kept++);
                }
            }
            first = last + 1;
        }
        run.truncate(kept);
    }

    private int column(int point) {
        return (int) (run.x(point) * perPixel);
    }

    /** Drops the points that go straight on along the first step from the last one kept (Reumann and Witkam). */
    private void keepBends() {
        double slack = STRAY_PIXELS * surface.pixel();
        int kept = 1;
        int last = 1;
        while (last < run.size()) {
            double x = run.x(kept - 1);
            double y = run.y(kept - 1);
            double dx = run.x(last) - x;
            double dy = run.y(last) - y;
            double reached = dx * dx + dy * dy;
            double limit = slack * Math.sqrt(reached);
            for (; last + 1 < run.size(); last++) {
                double along = (run.x(last + 1) - x) * dx + (run.y(last + 1) - y) * dy;
                if (along <= reached || Math.abs((run.x(last + 1) - x) * dy - (run.y(last + 1) - y) * dx) > limit) {
                    break;
                }
                reached = along;
            }
            run.copy(last++, kept++);
        }
        run.truncate(kept);
    }
}
