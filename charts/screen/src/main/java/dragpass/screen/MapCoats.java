package dragpass.screen;

import dragpass.paint.MapPainter;
import javafx.animation.PauseTransition;
import javafx.scene.Group;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Shows the coats of a map, and redraws only those that changed. */
final class MapCoats extends Group {
    /** A shift of the colour range that can hardly be seen, as a fraction of the bar. */
    private static final double SLIGHT = 0.03;

    private final Coat ground = new Coat();
    private final Coat guides = new Coat();
    private final Coat highlight = new Coat();
    private final PauseTransition settling = new PauseTransition(Duration.millis(200));
    private @Nullable MapPainter groundDrawn;
    private @Nullable MapPainter guidesDrawn;

    MapCoats() {
        getChildren().addAll(ground, guides, highlight);
    }

    void show(MapPainter painter) {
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
            guides.draw(painter::paintGuides);
            guidesDrawn = painter;
        }
        highlight.setVisible(painter.layout().figure().highlighted().isPresent());
        if (highlight.isVisible()) {
            highlight.draw(painter::paintHighlight);
        }
    }

    /** Makes the next map be drawn afresh. */
    void forget() {
        settling.stop();
        groundDrawn = null;
        guidesDrawn = null;
    }

    private void drawGround(MapPainter painter) {
        ground.draw(painter::paintGround);
        groundDrawn = painter;
    }
}
