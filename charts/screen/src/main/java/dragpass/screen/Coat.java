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
    private final Sheet level = new Sheet();
    private final Sheet turned = new Sheet();

    Coat() {
        getChildren().addAll(image, level, turned);
        setAutoSizeChildren(false);
        setManaged(false);
    }

    void draw(Consumer<Page> drawing) {
        Marks marks = Marks.of(this, drawing);
        marks.data().ifPresentOrElse(data -> image.draw(data, marks.pixel()), image::wipe);
        level.show(marks.part(false));
        turned.show(marks.part(true));
    }

    /** For a parent that stands where this box of the figure does. */
    void startAt(Box box) {
        setLayoutX(-box.left());
        setLayoutY(-box.top());
    }

    private static final class Sheet extends Canvas {
        private @Nullable Marks drawn;

        void show(Marks marks) {
            if (!marks.sameAs(drawn)) {
                drawn = marks;
                Optional<Box> bounds = marks.bounds();
                setVisible(bounds.isPresent());
                bounds.ifPresent(box -> marks.drawOn(this, box));
            }
        }
    }
}
