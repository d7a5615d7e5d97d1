package dragpass.screen;

import dragpass.figure.Caption;
import dragpass.figure.Figure;
import dragpass.figure.Pick;
import dragpass.figure.Plot;
import dragpass.figure.TrackMap;
import dragpass.paint.Box;
import dragpass.paint.Layout;
import dragpass.paint.MapLayout;
import dragpass.paint.MapPainter;
import dragpass.paint.Palette;
import dragpass.paint.PlotLayout;
import dragpass.paint.PlotPainter;
import dragpass.paint.Spot;
import java.util.List;
import java.util.Objects;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * Shows any figure, and tells a listener what the user does with it. However often it is changed, it draws at most twice a frame.
 * It has no background of its own, since every fill slows a frame that is rendered in software.
 */
public final class FigureView extends Region {
    /** Below this width or height nothing legible would fit. */
    private static final double LEAST_SIZE = 60;

    private final Group content = new Group();
    private final MapCoats map = new MapCoats();
    private final Coat message = new Coat();
    private final Overlay overlay = new Overlay();
    private final Rectangle clip = new Rectangle();

    private final ObservableValue<Number> renderScale =
            sceneProperty().flatMap(Scene::windowProperty).flatMap(Window::renderScaleXProperty);

    /** While any figure is dragged, every legend keeps its place: none jumps about, and none has to be searched for. */
    private final ObservableValue<Boolean> held =
            sceneProperty().flatMap(Gestures::dragging).orElse(false);

    /** Made when first needed: a chart is slow to build, and some views only ever show maps. */
    private @Nullable PlotChart chart;

    private Figure figure = Plot.message(new Caption("", List.of(), false));
    private PlotLayout.Margins margins = PlotLayout.Margins.NATURAL;
    private Palette palette = Palette.LIGHT;
    private Box bounds = Box.sized(0, 0, 0, 0);
    private @Nullable Layout fitted;
    private @Nullable Pick cursor;
    private boolean stale = true;
    private boolean drawnHeld;
    private boolean drawnAhead;

    public FigureView(FigureListener listener) {
        new Gestures(this, listener, overlay).listen();
        content.getChildren().addAll(map, message);
        content.setAutoSizeChildren(false);
        for (Group layer : List.of(content, overlay)) {
            layer.setManaged(false);
            layer.setMouseTransparent(true);
            getChildren().add(layer);
        }
        getStyleClass().add("figure-view");
        setClip(clip);
        setMinSize(0, 0);
        setPrefSize(400, 240);
        renderScale.addListener((scale, before, now) -> {
            map.forget();
            invalidate();
        });
        held.addListener((property, before, now) -> {
            if (drawnHeld && !now) {
                invalidate();
            }
        });
    }

    public void show(Figure next) {
        if (!next.equals(figure)) {
            figure = next;
            setAccessibleText(next.caption().title());
            Scene scene = getScene();
            if (scene == null || stale || drawnAhead) {
                invalidate();
            } else {
                drawAhead(scene);
            }
        }
    }

    /** Its data are then painted while the rest of the window follows the change, and no parent has to be laid out. */
    private void drawAhead(Scene scene) {
        drawnAhead = true;
        scene.addPreLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                drawnAhead = false;
                scene.removePreLayoutPulseListener(this);
            }
        });
        Platform.requestNextPulse();
        redraw();
    }

    public Figure figure() {
        return figure;
    }

    /** Marks the sample of that pass that is nearest in time, or the pass's own point if the time is NaN. */
    public void mark(@Nullable Pick next) {
        if (!Objects.equals(next, cursor)) {
            cursor = next;
            placeMarks();
        }
    }

    public void setDark(boolean dark) {
        palette = dark ? Palette.DARK : Palette.LIGHT;
        overlay.setPalette(palette);
        invalidate();
    }

    /** For the upper plots of a stack, which share the title of the lowest one's horizontal axis. */
    public void setCompact(boolean hideXAxisTitle) {
        setMargins(new PlotLayout.Margins(margins.left(), margins.right(), !hideXAxisTitle));
    }

    /** The least widths of the side axes, so that stacked plots line up. */
    public void setMargins(double leftPx, double rightPx) {
        setMargins(new PlotLayout.Margins(leftPx, rightPx, margins.xTitle()));
    }

    private void setMargins(PlotLayout.Margins next) {
        if (!next.equals(margins)) {
            margins = next;
            invalidate();
        }
    }

    /** Where a point of data is on the screen. On a map, x is the angle and y the latitude. */
    public Point2D screenPoint(double x, double y) {
        Layout layout = fit();
        if (layout == null) {
            throw new IllegalStateException("the view shows neither a plot nor a map");
        }
        Spot spot = layout.spot(x, y);
        return localToScreen(spot.x(), spot.y());
    }

    /** The layout of what is on the screen, or null for a message. */
    @Nullable
    Layout fitted() {
        return fitted;
    }

    private void invalidate() {
        stale = true;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        Box size = Box.sized(0, 0, Math.floor(getWidth()), Math.floor(getHeight()));
        if (!size.equals(bounds)) {
            bounds = size;
            clip.setWidth(getWidth());
            clip.setHeight(getHeight());
            map.forget();
            stale = true;
        }
        if (stale) {
            stale = false;
            redraw();
        }
    }

    private void redraw() {
        Node shown = draw();
        content.getChildren().forEach(node -> node.setVisible(Objects.equals(node, shown)));
        placeMarks();
    }

    /** The layout of the latest figure, which may not have been drawn yet. */
    @Nullable
    Layout fit() {
        if (Math.min(bounds.width(), bounds.height()) < LEAST_SIZE) {
            return null;
        }
        if (figure instanceof TrackMap tracks) {
            return new MapLayout(tracks, bounds, ScreenFont.SYSTEM);
        }
        if (!(figure instanceof Plot plot) || plot.isMessage()) {
            return null;
        }
        return held.getValue() && fitted instanceof PlotLayout last
                ? PlotLayout.of(plot, bounds, margins, ScreenFont.SYSTEM, last.headroom())
                : PlotLayout.of(plot, bounds, margins, ScreenFont.SYSTEM);
    }

    private @Nullable Node draw() {
        fitted = fit();
        drawnHeld = held.getValue();
        if (fitted instanceof MapLayout layout) {
            map.show(new MapPainter(layout, palette));
            return map;
        }
        if (fitted instanceof PlotLayout layout) {
            PlotChart shown = chart();
            shown.resize(bounds.width(), bounds.height());
            shown.show(layout, palette, drawnHeld);
            return shown;
        }
        if (!(figure instanceof Plot plot && plot.isMessage())) {
            return null;
        }
        message.draw(page -> PlotPainter.message(page, palette, figure.caption(), bounds));
        return message;
    }

    private PlotChart chart() {
        if (chart == null) {
            PlotChart made = new PlotChart();
            content.getChildren().add(made);
            // It is added during layout, after this frame's styling, and its panes need their skins now.
            made.applyCss();
            chart = made;
        }
        return chart;
    }

    private void placeMarks() {
        overlay.mark(
                fitted == null || cursor == null ? List.of() : fitted.marks(cursor),
                fitted == null ? bounds : fitted.area());
    }
}
