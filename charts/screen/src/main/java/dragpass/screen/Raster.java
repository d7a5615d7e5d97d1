package dragpass.screen;

import dragpass.paint.Box;
import dragpass.paint.Colour;
import dragpass.paint.Pen;
import dragpass.paint.Polyline;
import dragpass.paint.Surface;
import java.util.Arrays;
import java.util.List;

/**
 * Draws smooth shapes straight into pixels, taking a pixel's cover from its distance to the shape. A JavaFX canvas builds
 * and scans an outline for every shape, which takes over twice as long for the tracks of a campaign.
 */
final class Raster implements Surface {
    private static final int ROWS_PER_PIXEL = 8;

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

    Raster(Box box, double scale) {
        this.box = box;
        this.scale = scale;
        width = Math.max(1, (int) Math.ceil(box.width() * scale));
        height = Math.max(1, (int) Math.ceil(box.height() * scale));
        pixels = new int[width * height];
        cover = new float[width * height];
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
        Arrays.fill(pixels, 0);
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
        for (int i = 0; i < touchedCount; i++) {
            blend(touched[i], pen.colour().rgb(), opacity * cover[touched[i]]);
            cover[touched[i]] = 0;
        }
        touchedCount = 0;
    }

    /** Covers the pixels whose centres are within reach of a segment. */
    private void segment(double x, double y, double dx, double dy, double reach) {
        double length = Math.sqrt(dx * dx + dy * dy);
        double alongX = length < 1e-6 ? 1 : dx / length;
        double alongY = length < 1e-6 ? 0 : dy / length;
        boolean flat = Math.abs(dy) < 1e-6;
        double perRow = flat ? 0 : dx / dy;
        double halfRow = flat ? Double.POSITIVE_INFINITY : reach / Math.abs(alongY);
        double left = Math.max(0, (dx > 0 ? x : x + dx) - reach);
        double right = Math.min(width, (dx > 0 ? x + dx : x) + reach);
        int lastRow = Math.min(height - 1, (int) ((dy > 0 ? y + dy : y) + reach - 0.5));
        for (int row = Math.max(0, (int) ((dy > 0 ? y : y + dy) - reach + 0.5)); row <= lastRow; row++) {
            double down = row + 0.5 - y;
            double enter = x + down * perRow - halfRow;
            double leave = x + down * perRow + halfRow;
            int lastColumn = (int) ((leave < right ? leave : right) - 0.5);
            for (int column = (int) ((enter > left ? enter : left) + 0.5); column <= lastColumn; column++) {
                int index = row * width + column;
                // Short segments overlap, so most of their pixels are covered already.
                if (cover[index] < 1) {
                    double across = column + 0.5 - x;
                    double along = across * alongX + down * alongY;
                    double aside = across * alongY - down * alongX;
                    // Zero beside the segment, found without a branch that could not be foreseen.
                    double beyond = (Math.abs(along) + Math.abs(along - length) - length) / 2;
                    raise(index, (float) (reach - Math.sqrt(aside * aside + beyond * beyond)));
                }
            }
        }
    }

    private void raise(int index, float amount) {
        if (amount > cover[index]) {
            if (cover[index] == 0) {
                if (touchedCount == touched.length) {
                    touched = Arrays.copyOf(touched, 2 * touchedCount);
                }
                touched[touchedCount++] = index;
            }
            cover[index] = amount < 1 ? amount : 1;
        }
    }

    /** Each edge leaves a signed step in the rows that it crosses, and the running sum along a row is the cover. */
    @Override
    public void fill(Polyline polygon, Colour colour) {
        int top = height;
        int bottom = -1;
        int left = width;
        int right = -1;
        for (int i = 0; i < polygon.size(); i++) {
            int next = (i + 1) % polygon.size();
            double x = column(polygon.x(i));
            double y = row(polygon.y(i)) * ROWS_PER_PIXEL;
            double endY = row(polygon.y(next)) * ROWS_PER_PIXEL;
            double slope = (column(polygon.x(next)) - x) / (endY - y);
            float step = (endY > y ? 1f : -1f) / ROWS_PER_PIXEL;
            int end = (int) Math.min(height * ROWS_PER_PIXEL, Math.ceil(Math.max(y, endY) - 0.5));
            for (int line = (int) Math.max(0, Math.ceil(Math.min(y, endY) - 0.5)); line < end; line++) {
                double at = Math.max(0, Math.min(width, x + slope * (line + 0.5 - y)));
                int column = (int) at;
                int row = line / ROWS_PER_PIXEL;
                if (column < width) {
                    cover[row * width + column] += step * (float) (column + 1 - at);
                }
                if (column + 1 < width) {
                    cover[row * width + column + 1] += step * (float) (at - column);
                }
                top = Math.min(top, row);
                bottom = Math.max(bottom, row);
                left = Math.min(left, column);
                right = Math.max(right, Math.min(width - 1, column + 1));
            }
        }
        for (int row = top; row <= bottom; row++) {
            float sum = 0;
            int last = row * width + right;
            for (int from = row * width + left, to; from <= last; from = to) {
                sum += cover[from];
                cover[from] = 0;
                to = from + 1;
                while (to <= last && cover[to] == 0) {
                    to++;
                }
                if (Math.abs(sum) > 0.002f) {
                    blendRun(from, to, colour.rgb(), colour.opacity() * unit(Math.abs(sum)));
                }
            }
        }
    }

    @Override
    public void fill(Box part, Colour colour) {
        double left = Math.max(0, column(part.left()));
        double right = Math.min(width, column(part.right()));
        double top = Math.max(0, row(part.top()));
        double bottom = Math.min(height, row(part.bottom()));
        for (int row = (int) top; row < bottom && left < right; row++) {
            double opacity = colour.opacity() * (Math.min(row + 1, bottom) - Math.max(row, top));
            if (opacity == 1 && left == (int) left && right == (int) right) {
                Arrays.fill(pixels, row * width + (int) left, row * width + (int) right, 0xff000000 | colour.rgb());
                continue;
            }
            for (int column = (int) left; column < right; column++) {
                blend(row * width + column, colour.rgb(), opacity * (unit(right - column) - unit(left - column)));
            }
        }
    }

    @Override
    public void disc(double x, double y, double radius, Colour colour) {
        double reach = radius * scale + 0.5;
        double centreX = column(x) - 0.5;
        double centreY = row(y) - 0.5;
        int lastRow = (int) Math.min(height - 1, centreY + reach);
        int lastColumn = (int) Math.min(width - 1, centreX + reach);
        for (int row = (int) Math.max(0, centreY - reach + 1); row <= lastRow; row++) {
            for (int column = (int) Math.max(0, centreX - reach + 1); column <= lastColumn; column++) {
                double distance =
                        Math.sqrt((column - centreX) * (column - centreX) + (row - centreY) * (row - centreY));
                blend(row * width + column, colour.rgb(), colour.opacity() * unit(reach - distance));
            }
        }
    }

    private void blendRun(int from, int to, int rgb, double opacity) {
        if (opacity > 0.999) {
            Arrays.fill(pixels, from, to, 0xff000000 | rgb);
            return;
        }
        for (int index = from; index < to; index++) {
            blend(index, rgb, opacity);
        }
    }

    /** Lays a colour over a pixel, two channels at a time. */
    private void blend(int index, int rgb, double opacity) {
        int over = (int) (256 * opacity + 0.5);
        int under = 256 - over;
        int old = pixels[index];
        int redBlue = (rgb & 0xff00ff) * over + (old & 0xff00ff) * under + 0x800080;
        int alphaGreen = (0xff0000 | ((rgb >> 8) & 0xff)) * over + ((old >>> 8) & 0xff00ff) * under + 0x800080;
        pixels[index] = ((redBlue >>> 8) & 0xff00ff) | (alphaGreen & 0xff00ff00);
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
