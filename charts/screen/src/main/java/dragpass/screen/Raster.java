package dragpass.screen;

import dragpass.paint.Box;
import dragpass.paint.Colour;
import dragpass.paint.Pen;
import dragpass.paint.Polyline;
import dragpass.paint.Surface;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Draws smooth shapes straight into pixels, taking a pixel's cover from its distance to the shape. A JavaFX canvas builds
 * and scans an outline for every shape, which takes over twice as long for the tracks of a campaign.
 */
final class Raster implements Surface {
    private static final int ROWS_PER_PIXEL = 8;
    private static final int OPAQUE = 0xff000000;

    private final Box box;
    private final double scale;
    private final int width;
    private final int height;

    /** Premultiplied ARGB, row by row. */
    private final int[] pixels;

    /** The cover of the shape in hand, kept apart so that a line is not darker where it overlaps itself. Zero between shapes. */
    private final float[] cover;

    private int[] touched = new int[1024];
    private int touchedCount;

    /** The first and last column of each row in which the polygon in hand has an edge. */
    private final int[] firstEdge;

    private final int[] lastEdge;

    /** A row to copy from: Java's quick compiler fills an array one element at a time. */
    private final int[] plainRow;

    private int paintedLeft;
    private int paintedTop;
    private int paintedRight = -1;
    private int paintedBottom = -1;

    Raster(Box box, double scale) {
        this.box = box;
        this.scale = scale;
        width = Math.max(1, (int) Math.ceil(box.width() * scale));
        height = Math.max(1, (int) Math.ceil(box.height() * scale));
        pixels = new int[width * height];
        cover = new float[width * height];
        firstEdge = new int[height];
        lastEdge = new int[height];
        plainRow = new int[width];
        clear();
    }

    Box box() {
        return box;
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    int[] pixels() {
        return pixels;
    }

    void clear() {
        fillPlain(paintedLeft, paintedTop, paintedRight + 1, paintedBottom + 1, 0);
        paintedLeft = width;
        paintedTop = height;
        paintedRight = -1;
        paintedBottom = -1;
    }

    /** In columns and rows, a box that holds all the paint. */
    Optional<Box> paintedPixels() {
        return paintedLeft > paintedRight
                ? Optional.empty()
                : Optional.of(new Box(paintedLeft, paintedTop, paintedRight + 1, paintedBottom + 1));
    }

    /** Takes note of the columns and rows that a shape may reach, and tells whether there are any. */
    private boolean reaches(int left, int top, int right, int bottom) {
        if (left > right || top > bottom) {
            return false;
        }
        paintedLeft = Math.min(paintedLeft, left);
        paintedTop = Math.min(paintedTop, top);
        paintedRight = Math.max(paintedRight, right);
        paintedBottom = Math.max(paintedBottom, bottom);
        return true;
    }

    private void fillPlain(int left, int top, int endColumn, int endRow, int argb) {
        if (left < endColumn) {
            Arrays.fill(plainRow, 0, endColumn - left, argb);
            for (int row = top; row < endRow; row++) {
                System.arraycopy(plainRow, 0, pixels, row * width + left, endColumn - left);
            }
        }
    }

    @Override
    public double pixel() {
        return 1 / scale;
    }

    @Override
    public void stroke(Polyline line, Pen pen) {
        // A line thinner than a pixel is a fainter line one pixel wide.
        double thickness = pen.width() * scale;
        double reach = Math.max(1, thickness) / 2 + 0.5;
        List<Double> dashes = pen.dashes();
        int dash = 0;
        double left = dashes.isEmpty() ? 0 : dashes.get(0) * scale;
        for (int i = 1; i < line.size(); i++) {
            double x = column(line.x(i - 1));
            double y = row(line.y(i - 1));
            double dx = column(line.x(i)) - x;
            double dy = row(line.y(i)) - y;
            if (dashes.isEmpty()) {
                segment(x, y, dx, dy, reach);
                continue;
            }
            double length = Math.sqrt(dx * dx + dy * dy);
            double done = 0;
            while (done < length) {
                double step = Math.min(left, length - done);
                if (dash % 2 == 0) {
                    segment(
                            x + dx * done / length,
                            y + dy * done / length,
                            dx * step / length,
                            dy * step / length,
                            reach);
                }
                done = step < left ? length : done + step;
                left -= step;
                if (left <= 0) {
                    dash++;
                    left = dashes.get(dash % dashes.size()) * scale;
                }
            }
        }
        double opacity = pen.colour().opacity() * Math.min(1, thickness);
        int rgb = pen.colour().rgb();
        for (int i = 0; i < touchedCount; i++) {
            int index = touched[i];
            pixels[index] = over(pixels[index], rgb, (int) (256 * opacity * cover[index] + 0.5));
            cover[index] = 0;
        }
        touchedCount = 0;
    }

    /** Covers the pixels whose centres are within reach of a segment. */
    private void segment(double x, double y, double dx, double dy, double reach) {
        double left = (dx > 0 ? x : x + dx) - reach;
        double right = (dx > 0 ? x + dx : x) + reach;
        int firstColumn = Math.max(0, (int) (left + 0.5));
        int lastColumn = Math.min(width - 1, (int) (right - 0.5));
        int firstRow = Math.max(0, (int) ((dy > 0 ? y : y + dy) - reach + 0.5));
        int lastRow = Math.min(height - 1, (int) ((dy > 0 ? y + dy : y) + reach - 0.5));
        if (!reaches(firstColumn, firstRow, lastColumn, lastRow)) {
            return;
        }
        double length = Math.sqrt(dx * dx + dy * dy);
        double alongX = length < 1e-6 ? 1 : dx / length;
        double alongY = length < 1e-6 ? 0 : dy / length;
        boolean flat = Math.abs(dy) < 1e-6;
        double perRow = flat ? 0 : dx / dy;
        double halfRow = flat ? Double.POSITIVE_INFINITY : reach / Math.abs(alongY);
        for (int row = firstRow; row <= lastRow; row++) {
            double down = row + 0.5 - y;
            double middle = x + down * perRow;
            int from = Math.max(firstColumn, (int) (middle - halfRow > left ? middle - halfRow + 0.5 : 0));
            int to = middle + halfRow < right ? Math.min(lastColumn, (int) (middle + halfRow - 0.5)) : lastColumn;
            double across = from + 0.5 - x;
            coverRow(
                    row * width + from,
                    row * width + to,
                    across * alongX + down * alongY,
                    across * alongY - down * alongX,
                    alongX,
                    alongY,
                    length,
                    reach);
        }
    }

    /** The first pixel lies so far along the segment, and so far aside from it. */
    private void coverRow(
            int first,
            int last,
            double firstAlong,
            double firstAside,
            double alongX,
            double alongY,
            double length,
            double reach) {
        float[] covers = cover;
        double along = firstAlong;
        double aside = firstAside;
        for (int index = first; index <= last; index++, along += alongX, aside += alongY) {
            float before = covers[index];
            // Short segments overlap, so most of their pixels are covered already.
            if (before < 1) {
                // Zero beside the segment, found without a branch that could not be foreseen.
                double beyond = (Math.abs(along) + Math.abs(along - length) - length) * 0.5;
                float amount = (float) (reach - Math.sqrt(aside * aside + beyond * beyond));
                if (amount > before) {
                    if (before == 0) {
                        touch(index);
                    }
                    covers[index] = amount < 1 ? amount : 1;
                }
            }
        }
    }

    private void touch(int index) {
        if (touchedCount == touched.length) {
            touched = Arrays.copyOf(touched, 2 * touchedCount);
        }
        touched[touchedCount++] = index;
    }

    /** Each edge leaves a signed step in the rows that it crosses, and the running sum along a row is the cover. */
    @Override
    public void fill(Polyline polygon, Colour colour) {
        double least = height;
        double most = 0;
        for (int i = 0; i < polygon.size(); i++) {
            double y = row(polygon.y(i));
            least = y < least ? y : least;
            most = y > most ? y : most;
        }
        int top = Math.max(0, (int) least);
        int endRow = most < height ? (int) most + 1 : height;
        for (int row = top; row < endRow; row++) {
            firstEdge[row] = width;
            lastEdge[row] = -1;
        }
        for (int i = 0; i < polygon.size(); i++) {
            int next = i + 1 < polygon.size() ? i + 1 : 0;
            edge(
                    column(polygon.x(i)),
                    row(polygon.y(i)) * ROWS_PER_PIXEL,
                    column(polygon.x(next)),
                    row(polygon.y(next)) * ROWS_PER_PIXEL);
        }
        for (int row = top; row < endRow; row++) {
            if (reaches(firstEdge[row], row, lastEdge[row], row)) {
                sweep(row * width + firstEdge[row], row * width + lastEdge[row], colour);
            }
        }
    }

    /** Its heights are in parts of a row. */
    private void edge(double x, double y, double endX, double endY) {
        double slope = (endX - x) / (endY - y);
        float step = (endY > y ? 1f : -1f) / ROWS_PER_PIXEL;
        int end = firstLineBelow(endY > y ? endY : y);
        for (int line = firstLineBelow(endY > y ? y : endY); line < end; line++) {
            double free = x + slope * (line + 0.5 - y);
            double at = free < 0 ? 0 : free > width ? width : free;
            int column = (int) at;
            int row = line / ROWS_PER_PIXEL;
            if (column < width) {
                cover[row * width + column] += step * (float) (column + 1 - at);
            }
            if (column + 1 < width) {
                cover[row * width + column + 1] += step * (float) (at - column);
            }
            firstEdge[row] = Math.min(firstEdge[row], column);
            lastEdge[row] = Math.max(lastEdge[row], Math.min(width - 1, column + 1));
        }
    }

    private int firstLineBelow(double y) {
        int lines = height * ROWS_PER_PIXEL;
        return y <= 0.5 ? 0 : y >= lines ? lines : lines - (int) (lines - y + 0.5);
    }

    private void sweep(int first, int last, Colour colour) {
        float[] covers = cover;
        float sum = 0;
        for (int from = first, to; from <= last; from = to) {
            sum += covers[from];
            covers[from] = 0;
            to = from + 1;
            while (to <= last && covers[to] == 0) {
                to++;
            }
            if (Math.abs(sum) > 0.002f) {
                blendRun(from, to, colour.rgb(), colour.opacity() * unit(Math.abs(sum)));
            }
        }
    }

    @Override
    public void fill(Box part, Colour colour) {
        double left = Math.max(0, column(part.left()));
        double right = Math.min(width, column(part.right()));
        double top = Math.max(0, row(part.top()));
        double bottom = Math.min(height, row(part.bottom()));
        if (!(left < right && top < bottom)) {
            return;
        }
        int first = (int) left;
        int last = (int) Math.ceil(right) - 1;
        reaches(first, (int) top, last, (int) Math.ceil(bottom) - 1);
        if (colour.opacity() == 1 && left == first && right == last + 1 && top == (int) top && bottom == (int) bottom) {
            fillPlain(first, (int) top, last + 1, (int) bottom, OPAQUE | colour.rgb());
            return;
        }
        for (int row = (int) top; row < bottom; row++) {
            double opacity = colour.opacity() * (unit(bottom - row) - unit(top - row));
            int start = row * width;
            blendRun(start + first, start + first + 1, colour.rgb(), opacity * (unit(right - first) - (left - first)));
            if (last > first) {
                blendRun(start + first + 1, start + last, colour.rgb(), opacity);
                blendRun(start + last, start + last + 1, colour.rgb(), opacity * (right - last));
            }
        }
    }

    @Override
    public void disc(double x, double y, double radius, Colour colour) {
        double reach = radius * scale + 0.5;
        double centreX = column(x) - 0.5;
        double centreY = row(y) - 0.5;
        int firstRow = Math.max(0, (int) (centreY - reach + 1));
        int firstColumn = Math.max(0, (int) (centreX - reach + 1));
        int lastRow = Math.min(height - 1, (int) (centreY + reach));
        int lastColumn = Math.min(width - 1, (int) (centreX + reach));
        if (!reaches(firstColumn, firstRow, lastColumn, lastRow)) {
            return;
        }
        int rgb = colour.rgb();
        double weight = 256 * colour.opacity();
        for (int row = firstRow; row <= lastRow; row++) {
            double downSquared = (row - centreY) * (row - centreY);
            for (int column = firstColumn; column <= lastColumn; column++) {
                double inside = reach - Math.sqrt((column - centreX) * (column - centreX) + downSquared);
                int index = row * width + column;
                if (inside >= 2) {
                    // The next pixels are wholly inside too.
                    int run = Math.min(lastColumn - column + 1, (int) inside);
                    blendRun(index, index + run, rgb, colour.opacity());
                    column += run - 1;
                } else if (inside > 0) {
                    pixels[index] = over(pixels[index], rgb, (int) (weight * (inside < 1 ? inside : 1) + 0.5));
                } else if (inside <= -2) {
                    column += (int) -inside - 1;
                }
            }
        }
    }

    private void blendRun(int from, int to, int rgb, double opacity) {
        int[] row = pixels;
        int weight = (int) (256 * opacity + 0.5);
        int before = 0;
        int after = over(before, rgb, weight);
        for (int index = from; index < to; index++) {
            // Most of a run lies on one colour.
            if (row[index] != before) {
                before = row[index];
                after = over(before, rgb, weight);
            }
            row[index] = after;
        }
    }

    /** Lays a colour over a pixel, two channels at a time, with a weight from 0 to 256. */
    private static int over(int pixel, int rgb, int weight) {
        int under = 256 - weight;
        int redBlue = (rgb & 0xff00ff) * weight + (pixel & 0xff00ff) * under + 0x800080;
        int alphaGreen = (0xff0000 | ((rgb >> 8) & 0xff)) * weight + ((pixel >>> 8) & 0xff00ff) * under + 0x800080;
        return ((redBlue >>> 8) & 0xff00ff) | (alphaGreen & 0xff00ff00);
    }

    private double column(double x) {
        return (x - box.left()) * scale;
    }

    private double row(double y) {
        return (y - box.top()) * scale;
    }

    private static double unit(double value) {
        return value < 0 ? 0 : value > 1 ? 1 : value;
    }
}
