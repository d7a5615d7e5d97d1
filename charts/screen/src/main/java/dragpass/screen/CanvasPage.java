package dragpass.screen;

import dragpass.paint.Box;
import dragpass.paint.Colour;
import dragpass.paint.Page;
import dragpass.paint.Pen;
import dragpass.paint.Polyline;
import dragpass.paint.Surface;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;

/** Draws on a JavaFX canvas. The data, which are many small shapes, reach it through a {@link Raster}. */
final class CanvasPage implements Page {
    private final GraphicsContext graphics;
    private final double pixel;
    private int rastersUsed;

    private CanvasPage(Canvas canvas) {
        graphics = canvas.getGraphicsContext2D();
        Scene scene = canvas.getScene();
        pixel = scene == null || scene.getWindow() == null
                ? 1
                : 1 / Math.ceil(scene.getWindow().getRenderScaleX());
    }

    /** Wipes a canvas and draws on it. The canvas's corner lies at (left, top) of the figure. */
    static void redraw(Canvas canvas, double left, double top, Consumer<Page> drawing) {
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.save();
        graphics.setTransform(1, 0, 0, 1, 0, 0);
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        graphics.translate(-left, -top);
        graphics.setLineCap(StrokeLineCap.ROUND);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        drawing.accept(new CanvasPage(canvas));
        graphics.restore();
    }

    static Color color(Colour colour) {
        return Color.rgb(colour.rgb() >> 16, (colour.rgb() >> 8) & 0xff, colour.rgb() & 0xff, colour.opacity());
    }

    @Override
    public double pixel() {
        return pixel;
    }

    @Override
    public void stroke(Polyline line, Pen pen) {
        graphics.setStroke(color(pen.colour()));
        graphics.setLineWidth(pen.width());
        graphics.setLineDashes(
                pen.dashes().stream().mapToDouble(Double::doubleValue).toArray());
        trace(line);
        graphics.stroke();
    }

    @Override
    public void fill(Polyline polygon, Colour colour) {
        graphics.setFill(color(colour));
        trace(polygon);
        graphics.fill();
    }

    private void trace(Polyline line) {
        graphics.beginPath();
        graphics.moveTo(line.x(0), line.y(0));
        for (int i = 1; i < line.size(); i++) {
            graphics.lineTo(line.x(i), line.y(i));
        }
    }

    @Override
    public void fill(Box box, Colour colour) {
        graphics.setFill(color(colour));
        graphics.fillRect(box.left(), box.top(), box.width(), box.height());
    }

    @Override
    public void disc(double x, double y, double radius, Colour colour) {
        graphics.setFill(color(colour));
        graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    @Override
    public double width(String text, double size) {
        return ScreenFont.SYSTEM.width(text, size);
    }

    @Override
    public void text(String text, double x, double y, double size, Colour colour, boolean upwards) {
        graphics.setFont(ScreenFont.SYSTEM.font(size));
        graphics.setFill(color(colour));
        if (upwards) {
            graphics.save();
            graphics.transform(0, -1, 1, 0, x, y);
            graphics.fillText(text, 0, 0);
            graphics.restore();
        } else {
            graphics.fillText(text, x, y);
        }
    }

    @Override
    public void within(Box box, Consumer<Surface> drawing) {
        // A canvas reads its images only when it is rendered, so each call in one drawing needs its own.
        Object key = List.of(RasterImage.class, rastersUsed++);
        Map<Object, Object> kept = graphics.getCanvas().getProperties();
        RasterImage image = kept.get(key) instanceof RasterImage last && last.fits(box, pixel)
                ? last
                : new RasterImage(box, 1 / pixel);
        kept.put(key, image);
        image.draw(graphics, drawing);
    }
}
