package dragpass.screen;

import dragpass.paint.Box;
import dragpass.paint.Colour;
import dragpass.paint.Palette;
import dragpass.paint.Spot;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import org.jspecify.annotations.Nullable;

/** The cursor's marks and the box being swept. They are nodes, so moving them redraws no data. */
final class Overlay extends Group {
    private final Rectangle sweep = new Rectangle();
    private final Group marks = new Group();
    private Palette palette = Palette.LIGHT;

    Overlay() {
        sweep.setVisible(false);
        getChildren().addAll(sweep, marks);
    }

    void setPalette(Palette next) {
        palette = next;
    }

    void mark(List<Spot> spots, Box area) {
        if (spots.isEmpty() && marks.getChildren().isEmpty()) {
            return;
        }
        marks.getChildren()
                .setAll(spots.stream().flatMap(spot -> shapes(spot, area)).toList());
    }

    void sweep(@Nullable Box box) {
        sweep.setVisible(box != null);
        if (box != null) {
            sweep.setX(Math.floor(box.left()) + 0.5);
            sweep.setY(Math.floor(box.top()) + 0.5);
            sweep.setWidth(Math.floor(box.width()));
            sweep.setHeight(Math.floor(box.height()));
            sweep.setFill(ink(0.08));
            sweep.setStroke(ink(0.5));
        }
    }

    private Stream<Shape> shapes(Spot spot, Box area) {
        if (Double.isNaN(spot.y())) {
            Rectangle line = new Rectangle(Math.round(spot.x() - 0.5), area.top(), 1, area.height());
            line.setFill(ink(0.4));
            return Stream.of(line);
        }
        return Stream.of(ring(spot, Marks.color(palette.background()), 3.5), ring(spot, ink(1), 1.5));
    }

    private static Circle ring(Spot spot, Color color, double width) {
        Circle ring = new Circle(spot.x(), spot.y(), 4.5, null);
        ring.setStroke(color);
        ring.setStrokeWidth(width);
        return ring;
    }

    private Color ink(double opacity) {
        return Marks.color(new Colour(palette.text().rgb(), opacity));
    }
}
