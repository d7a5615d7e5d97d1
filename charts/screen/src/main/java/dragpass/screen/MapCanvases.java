package dragpass.screen;

import dragpass.paint.Box;
import dragpass.paint.MapPainter;
import dragpass.paint.Page;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.scene.Group;
import javafx.scene.canvas.Canvas;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Shows a map on a canvas for each of its coats, and redraws only those that changed. */
final class MapCanvases extends Group {
    /** A shift of the colour range that can hardly be seen, as a fraction of the bar. */
    private static final double SLIGHT = 0.03;

    private final Canvas ground = new Canvas();
    private final Canvas guides = new Canvas();
    private final Canvas highlight = new Canvas();
    private final PauseTransition settling = new PauseTransition(Duration.millis(200));
    private @Nullable MapPainter groundDrawn;
    private @Nullable MapPainter guidesDrawn;

    MapCanvases() {
        getChildren().addAll(ground, guides, highlight);
    }

    void show(MapPainter painter, Box bounds) {
        Box area = painter.layout().area();
        settling.stop();
        double change = groundDrawn == null ? Double.POSITIVE_INFINITY : painter.groundChange(groundDrawn);
        if (change > SLIGHT) {
            drawGround(painter);
        } else if (change > 0) {
            // Refitting one pass nudges an automatic colour range; the other tracks catch up when it rests.
            settling.setOnFinished(event -> drawGround(painter));
            settling.playFromStart();
        }
        if (guidesDrawn == null || !painter.sameGuides(guidesDrawn)) {
            redraw(guides, bounds, painter::paintGuides);
            guidesDrawn = painter;
        }
        highlight.setVisible(painter.layout().figure().highlighted().isPresent());
        if (highlight.isVisible()) {
            redraw(highlight, area, painter::paintHighlight);
        }
    }

    /** Makes the next map be drawn afresh. */
    void forget() {
        settling.stop();
        groundDrawn = null;
        guidesDrawn = null;
    }

    private void drawGround(MapPainter painter) {
        redraw(ground, painter.layout().area(), painter::paintGround);
        groundDrawn = painter;
    }

    static void redraw(Canvas canvas, Box box, Consumer<Page> drawing) {
        canvas.relocate(box.left(), box.top());
        canvas.setWidth(box.width());
        canvas.setHeight(box.height());
        CanvasPage.redraw(canvas, box.left(), box.top(), drawing);
    }
}
