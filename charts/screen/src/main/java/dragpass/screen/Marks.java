package dragpass.screen;

import dragpass.numeric.Samples;
import dragpass.paint.Box;
import dragpass.paint.Colour;
import dragpass.paint.Page;
import dragpass.paint.Pen;
import dragpass.paint.Polyline;
import dragpass.paint.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.jspecify.annotations.Nullable;

/** A page that lists its words and shapes, so that a canvas can be cut to their size, and left alone while they stay the same. */
final class Marks implements Page {
    /** What is drawn within a box. It is many small shapes, which a {@link Raster} draws sooner than a canvas. */
    record Data(Box box, Consumer<Surface> drawing) {}

    private interface Mark {
        Box bounds();

        void draw(GraphicsContext graphics);
    }

    private final double pixel;
    private final List<Mark> marks = new ArrayList<>();
    private @Nullable Data data;

    private Marks(double pixel) {
        this.pixel = pixel;
    }

    /** For the screen that a node is on. */
    static Marks of(Node node, Consumer<Page> drawing) {
        Scene scene = node.getScene();
        Marks page = new Marks(
                scene == null || scene.getWindow() == null
                        ? 1
                        : 1 / Math.ceil(scene.getWindow().getRenderScaleX()));
        drawing.accept(page);
        return page;
    }

    static Color color(Colour colour) {
        return Color.rgb(colour.rgb() >> 16, (colour.rgb() >> 8) & 0xff, colour.rgb() & 0xff, colour.opacity());
    }

    Optional<Data> data() {
        return Optional.ofNullable(data);
    }

    /** Only the words that run up the page, or all but those. Turned words are drawn as outlines, which is slow, and they seldom change. */
    Marks part(boolean turned) {
        Marks part = new Marks(pixel);
        for (Mark mark : marks) {
            if (turned == (mark instanceof Text text && text.upwards())) {
                part.marks.add(mark);
            }
        }
        return part;
    }

    /** Whether a canvas would look the same with these. */
    boolean sameAs(@Nullable Marks other) {
        return other != null && pixel == other.pixel && marks.equals(other.marks);
    }

    /** In whole units, without the data; empty if there is nothing else. */
    Optional<Box> bounds() {
        return marks.stream()
                .map(Mark::bounds)
                .reduce(Box::joined)
                .map(box -> new Box(
                        Math.floor(box.left()) - 1,
                        Math.floor(box.top()) - 1,
                        Math.ceil(box.right()) + 1,
                        Math.ceil(box.bottom()) + 1));
    }

    /** Puts a canvas over a box of the figure, and draws all but the data on it afresh. */
    void drawOn(Canvas canvas, Box box) {
        canvas.relocate(box.left(), box.top());
        canvas.setWidth(box.width());
        canvas.setHeight(box.height());
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.save();
        graphics.setTransform(1, 0, 0, 1, 0, 0);
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        graphics.translate(-box.left(), -box.top());
        graphics.setLineCap(StrokeLineCap.ROUND);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        marks.forEach(mark -> mark.draw(graphics));
        graphics.restore();
    }

    @Override
    public double pixel() {
        return pixel;
    }

    @Override
    public double width(String text, double size) {
        return ScreenFont.SYSTEM.width(text, size);
    }

    @Override
    public void within(Box box, Consumer<Surface> drawing) {
        if (data != null || !marks.isEmpty()) {
            throw new IllegalStateException("a coat's data come once, and beneath all else");
        }
        data = new Data(box, drawing);
    }

    @Override
    public void stroke(Polyline line, Pen pen) {
        marks.add(new Stroke(Corners.of(line), pen));
    }

    @Override
    public void fill(Polyline polygon, Colour colour) {
        marks.add(new Polygon(Corners.of(polygon), colour));
    }

    @Override
    public void fill(Box box, Colour colour) {
        marks.add(new Block(box, colour));
    }

    @Override
    public void disc(double x, double y, double radius, Colour colour) {
        marks.add(new Disc(new Box(x - radius, y - radius, x + radius, y + radius), colour));
    }

    @Override
    public void text(String text, double x, double y, double size, Colour colour, boolean upwards) {
        marks.add(new Text(text, x, y, size, colour, upwards));
    }

    private record Corners(Samples x, Samples y) {
        static Corners of(Polyline line) {
            return new Corners(Samples.generate(line.size(), line::x), Samples.generate(line.size(), line::y));
        }

        Box bounds() {
            return new Box(x.min(), y.min(), x.max(), y.max());
        }

        void trace(GraphicsContext graphics) {
            graphics.beginPath();
            graphics.moveTo(x.first(), y.first());
            for (int i = 1; i < x.size(); i++) {
                graphics.lineTo(x.get(i), y.get(i));
            }
        }
    }

    private record Stroke(Corners corners, Pen pen) implements Mark {
        @Override
        public Box bounds() {
            return corners.bounds().grown(pen.width() / 2);
        }

        @Override
        public void draw(GraphicsContext graphics) {
            graphics.setStroke(color(pen.colour()));
            graphics.setLineWidth(pen.width());
            graphics.setLineDashes(
                    pen.dashes().stream().mapToDouble(Double::doubleValue).toArray());
            corners.trace(graphics);
            graphics.stroke();
        }
    }

    private record Polygon(Corners corners, Colour colour) implements Mark {
        @Override
        public Box bounds() {
            return corners.bounds();
        }

        @Override
        public void draw(GraphicsContext graphics) {
            graphics.setFill(color(colour));
            corners.trace(graphics);
            graphics.fill();
        }
    }

    private record Block(Box bounds, Colour colour) implements Mark {
        @Override
        public void draw(GraphicsContext graphics) {
            graphics.setFill(color(colour));
            graphics.fillRect(bounds.left(), bounds.top(), bounds.width(), bounds.height());
        }
    }

    private record Disc(Box bounds, Colour colour) implements Mark {
        @Override
        public void draw(GraphicsContext graphics) {
            graphics.setFill(color(colour));
            graphics.fillOval(bounds.left(), bounds.top(), bounds.width(), bounds.height());
        }
    }

    private record Text(String text, double x, double y, double size, Colour colour, boolean upwards) implements Mark {
        /** With room for accents, and for letters that overhang. */
        @Override
        public Box bounds() {
            double length = ScreenFont.SYSTEM.width(text, size);
            return (upwards ? new Box(x - size, y - length, x, y) : new Box(x, y - size, x + length, y))
                    .grown(0.4 * size);
        }

        @Override
        public void draw(GraphicsContext graphics) {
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
    }
}
