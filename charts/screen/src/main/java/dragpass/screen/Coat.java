package dragpass.screen;

import dragpass.paint.Box;
import dragpass.paint.Page;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Group;
import javafx.scene.canvas.Canvas;
import org.jspecify.annotations.Nullable;

/** One drawing on the screen, in the figure's coordinates: an image of its data, under a canvas for its words. */
final class Coat extends Group {
    private final RasterImage image = new RasterImage();
    private final Canvas canvas = new Canvas();
    private @Nullable Marks drawn;

    Coat() {
        getChildren().addAll(image, canvas);
        setAutoSizeChildren(false);
        setManaged(false);
    }

    void draw(Consumer<Page> drawing) {
        Marks marks = Marks.of(this, drawing);
        marks.data().ifPresentOrElse(data -> image.draw(data, marks.pixel()), image::wipe);
        if (!marks.sameAs(drawn)) {
            drawn = marks;
            Optional<Box> bounds = marks.bounds();
            canvas.setVisible(bounds.isPresent());
            bounds.ifPresent(box -> {
                canvas.relocate(box.left(), box.top());
                canvas.setWidth(box.width());
                canvas.setHeight(box.height());
                marks.drawOn(canvas, box.left(), box.top());
            });
        }
    }
}
