package dragpass.paint;

/** Strokes a curve point by point. It breaks at NaN, stops at the edge of the view, and drops what no pixel would show. */
final class Tracer {
    private final Surface surface;
    private final Box view;
    private final Pen pen;
    private final Polyline run = new Polyline();
    private double lastX = Double.NaN;
    private double lastY = Double.NaN;

    Tracer(Surface surface, Box view, Pen pen) {
        this.surface = surface;
        this.view = view.grown(pen.width());
        this.pen = pen;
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
            surface.stroke(surface.pixel() > 0 && run.size() > 4 ? thinned() : run, pen);
        }
        run.clear();
        lastX = Double.NaN;
    }

    /** Of successive points in one column of pixels, only the first, the extremes and the last can be seen. */
    private Polyline thinned() {
        Polyline kept = new Polyline();
        int first = 0;
        while (first < run.size()) {
            double column = Math.floor(run.x(first) / surface.pixel());
            int last = first;
            int high = first;
            int low = first;
            while (last + 1 < run.size() && Math.floor(run.x(last + 1) / surface.pixel()) == column) {
                last++;
                high = run.y(last) < run.y(high) ? last : high;
                low = run.y(last) > run.y(low) ? last : low;
            }
            for (int i = first; i <= last; i++) {
                if (i == first || i == last || i == high || i == low) {
                    kept.add(run.x(i), run.y(i));
                }
            }
            first = last + 1;
        }
        return kept;
    }
}
