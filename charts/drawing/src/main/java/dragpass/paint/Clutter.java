package dragpass.paint;

import dragpass.figure.Layer;
import dragpass.figure.Shading;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** A coarse record of where a plot has ink, to find the place in which a legend hides least. */
final class Clutter implements Surface {
    private static final double CELL = 4;
    private static final double PER_CELL = 1 / CELL;

    /** A band or a bar can be read around a legend; a point under one is lost. */
    private static final float AREA_WEIGHT = 0.1f;

    /** A larger point is a result of its own, not one of a cloud of samples, and is worth moving a legend for. */
    private static final double LEAST_RESULT_RADIUS = 2;

    private static final float RESULT_WEIGHT = 12;

    private static volatile WeakReference<@Nullable Drawn> lastDrawn = new WeakReference<>(null);

    private final Box area;
    private final int columns;
    private final int rows;
    private final float[] cells;

    Clutter(Box area) {
        this.area = area;
        columns = (int) (area.width() * PER_CELL) + 1;
        rows = (int) (area.height() * PER_CELL) + 1;
        cells = new float[columns * rows];
    }

    /** A layout asks for this to find room for its legend, and its painter then asks again. */
    static Clutter ofData(PlotLayout layout) {
        Drawn last = lastDrawn.get();
        if (last == null || !last.layout().equals(layout)) {
            last = new Drawn(layout, draw(layout));
            lastDrawn = new WeakReference<>(last);
        }
        Clutter copy = new Clutter(layout.area());
        System.arraycopy(last.clutter().cells, 0, copy.cells, 0, copy.cells.length);
        return copy;
    }

    private record Drawn(PlotLayout layout, Clutter clutter) {}

    private static Clutter draw(PlotLayout layout) {
        Clutter clutter = new Clutter(layout.area());
        LayerPainter painter = new LayerPainter(clutter, Palette.LIGHT);
        layout.forEachLayer((layer, y) -> {
            if (layer instanceof Layer.Shaded shaded) {
                Shading grid = shaded.shading();
                double width = layout.area().width() / grid.x().size();
                double height = layout.area().height() / grid.y().size();
                for (int node : grid.shown()) {
                    clutter.fill(
                            Box.around(layout.x().position(grid.xOf(node)), y.position(grid.yOf(node)), width, height),
                            Palette.LIGHT.text());
                }
            } else if (!isBackdrop(layer)) {
                painter.paint(layer, layout.area(), layout.x(), y);
            }
        });
        return clutter;
    }

    /** A stripe right across the plot can be read on either side of a legend. */
    static boolean isBackdrop(Layer layer) {
        return layer instanceof Layer.Span span && span.across().length() == 1;
    }

    double under(Box box) {
        double sum = 0;
        int first = column(box.left());
        int last = column(box.right());
        int lastRow = row(box.bottom());
        for (int row = row(box.top()); row <= lastRow; row++) {
            for (int column = first; column <= last; column++) {
                sum += cells[row * columns + column];
            }
        }
        return sum;
    }

    void cover(Box box, float weight) {
        int first = column(box.left());
        int last = column(box.right());
        int lastRow = row(box.bottom());
        for (int row = row(box.top()); row <= lastRow; row++) {
            for (int column = first; column <= last; column++) {
                int cell = row * columns + column;
                cells[cell] = weight > cells[cell] ? weight : cells[cell];
            }
        }
    }

    /** Covers what lies between a band's edges, which drawing it here does not. */
    void coverInside(Layer.Band band, Ruler x, Ruler y) {
        for (int i = 1; i < band.x().size(); i++) {
            Box slice = Box.between(
                    x.position(band.x().get(i - 1)),
                    y.reach(band.low().get(i)),
                    x.position(band.x().get(i)),
                    y.reach(band.high().get(i)));
            if (slice.overlaps(area)) {
                cover(slice, AREA_WEIGHT);
            }
        }
    }

    @Override
    public double pixel() {
        return CELL / 2;
    }

    @Override
    public void stroke(Polyline line, Pen pen) {
        trace(line, 1);
    }

    @Override
    public void fill(Polyline polygon, Colour colour) {
        trace(polygon, AREA_WEIGHT);
    }

    @Override
    public void fill(Box box, Colour colour) {
        if (box.overlaps(area)) {
            cover(box, 3 * AREA_WEIGHT);
        }
    }

    @Override
    public void disc(double x, double y, double radius, Colour colour) {
        mark(x, y, radius >= LEAST_RESULT_RADIUS ? RESULT_WEIGHT : 1);
    }

    private void trace(Polyline line, float weight) {
        for (int i = 1; i < line.size(); i++) {
            double x = line.x(i - 1);
            double y = line.y(i - 1);
            double dx = line.x(i) - x;
            double dy = line.y(i) - y;
            int steps = Math.min(columns + rows - 1, Math.max((int) (Math.abs(dx) * PER_CELL), (int)
                            (Math.abs(dy) * PER_CELL)))
                    + 1;
            double share = 1.0 / steps;
            for (int step = i == 1 ? 0 : 1; step <= steps; step++) {
                mark(x + dx * step * share, y + dy * step * share, weight);
            }
        }
    }

    private void mark(double x, double y, float weight) {
        if (area.contains(x, y)) {
            int cell = ((int) ((y - area.top()) * PER_CELL)) * columns + (int) ((x - area.left()) * PER_CELL);
            cells[cell] = weight > cells[cell] ? weight : cells[cell];
        }
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - area.left()) * PER_CELL)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - area.top()) * PER_CELL)));
    }
}
