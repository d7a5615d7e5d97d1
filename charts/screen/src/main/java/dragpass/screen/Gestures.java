package dragpass.screen;

import dragpass.figure.Pick;
import dragpass.figure.Zoom;
import dragpass.numeric.Range;
import dragpass.paint.Box;
import dragpass.paint.Layout;
import dragpass.paint.PlotLayout;
import java.util.Objects;
import java.util.function.DoubleFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Cursor;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;

/** Turns what the mouse and the keys do over a figure into calls of its listener. */
final class Gestures {
    /** A press that strays no further than this is a click. */
    private static final double CLICK_SLOP = 3;

    private static final double ZOOM_PER_NOTCH = 1.25;
    private static final double NOTCH = 40;
    private static final double PAN_PER_KEY = 30;

    private final FigureView view;
    private final FigureListener listener;
    private final Overlay overlay;
    private @Nullable Press press;
    private boolean moved;
    private @Nullable Pick hovered;

    /** A drag is measured against the layout at its press, so that it does not chase the figure that it changes. */
    private record Press(
            Scene scene,
            Layout layout,
            double x,
            double y,
            @Nullable Grab grab,
            boolean brush) {}

    Gestures(FigureView view, FigureListener listener, Overlay overlay) {
        this.view = view;
        this.listener = listener;
        this.overlay = overlay;
    }

    void listen() {
        view.addEventHandler(MouseEvent.MOUSE_MOVED, this::hover);
        view.addEventHandler(MouseEvent.MOUSE_EXITED, event -> report(null));
        view.addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
        view.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> drag(event, false));
        view.addEventHandler(MouseEvent.MOUSE_RELEASED, this::release);
        view.addEventHandler(ScrollEvent.SCROLL, this::wheel);
        view.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
        view.setFocusTraversable(true);
    }

    /** Whether anything is being dragged in any figure of a scene. */
    static BooleanProperty dragging(Scene scene) {
        return (BooleanProperty)
                scene.getProperties().computeIfAbsent(Gestures.class, key -> new SimpleBooleanProperty());
    }

    private void hover(MouseEvent event) {
        Layout layout = view.fitted();
        Grab grab = layout == null ? null : Grab.at(layout, event.getX(), event.getY());
        view.setCursor(grab == null ? null : grab.cursor(false));
        report(layout == null ? null : pick(layout, event));
    }

    private static @Nullable Pick pick(Layout layout, MouseEvent event) {
        return layout.area().contains(event.getX(), event.getY()) ? layout.pick(event.getX(), event.getY()) : null;
    }

    private void report(@Nullable Pick pick) {
        if (!Objects.equals(pick, hovered)) {
            hovered = pick;
            listener.hovered(pick);
        }
    }

    private void press(MouseEvent event) {
        // Consumed, because a tab pane would take the focus for itself.
        view.requestFocus();
        event.consume();
        Layout layout = view.fitted();
        if (layout == null || event.getButton() != MouseButton.PRIMARY || event.isPopupTrigger()) {
            return;
        }
        boolean brush = event.isShiftDown() && layout instanceof PlotLayout;
        press = new Press(
                view.getScene(),
                layout,
                event.getX(),
                event.getY(),
                brush ? null : Grab.at(layout, event.getX(), event.getY()),
                brush);
        moved = false;
    }

    private void drag(MouseEvent event, boolean finished) {
        Press start = press;
        if (start == null) {
            return;
        }
        double dx = event.getX() - start.x();
        double dy = event.getY() - start.y();
        Grab grab = start.grab();
        moved |= Math.hypot(dx, dy) > (grab != null && grab.part() != Grab.Part.BODY ? 0 : CLICK_SLOP);
        if (!moved) {
            return;
        }
        report(null);
        dragging(start.scene()).set(true);
        Zooming zooming = new Zooming(start.layout());
        if (grab != null) {
            view.setCursor(grab.cursor(true));
            listener.dragged(grab.handle(), grab.moved(dx, dy), finished);
        } else if (start.brush()) {
            Box area = start.layout().area();
            Box box = Box.between(zooming.clampX(start.x()), area.top(), zooming.clampX(event.getX()), area.bottom());
            overlay.sweep(box);
            if (finished && box.width() > 0) {
                listener.brushed(start.layout().x().between(box.left(), box.right()));
            }
        } else if (zooming.isZoomed()) {
            view.setCursor(Cursor.CLOSED_HAND);
            ask(zooming.panned(dx, dy));
        } else {
            Box box = zooming.sweep(start.x(), start.y(), event.getX(), event.getY());
            overlay.sweep(box);
            if (finished) {
                ask(zooming.boxed(box));
            }
        }
    }

    private void release(MouseEvent event) {
        Press start = press;
        if (start == null || event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        if (moved) {
            drag(event, true);
        } else if (event.getClickCount() == 2) {
            listener.zoomed(Zoom.NONE);
        } else {
            Pick pick = pick(start.layout(), event);
            if (pick != null) {
                listener.clicked(pick);
            }
        }
        press = null;
        overlay.sweep(null);
        if (moved) {
            view.setCursor(null);
            dragging(start.scene()).set(false);
        }
    }

    private void wheel(ScrollEvent event) {
        // Several notches can come within one frame, and each builds on the last.
        Layout layout = view.fit();
        if (layout == null || event.getDeltaY() == 0 || press != null) {
            return;
        }
        double notches = new Range(-4, 4).clamp(event.getDeltaY() / NOTCH);
        ask(new Zooming(layout)
                .wheeled(
                        event.getX(),
                        event.getY(),
                        Math.pow(ZOOM_PER_NOTCH, -notches),
                        event.isControlDown() || event.isShortcutDown()));
        event.consume();
    }

    /** Plus and minus zoom, Ctrl with an arrow pans, and Home resets. */
    private void key(KeyEvent event) {
        Layout layout = view.fit();
        if (layout == null || press != null) {
            return;
        }
        Zooming zooming = new Zooming(layout);
        Box area = layout.area();
        DoubleFunction<Zoom> scaled = factor -> zooming.wheeled(
                (area.left() + area.right()) / 2, (area.top() + area.bottom()) / 2, factor, event.isShortcutDown());
        boolean pans = event.isShortcutDown();
        Zoom wanted = switch (event.getCode()) {
            case PLUS, ADD, EQUALS -> scaled.apply(1 / ZOOM_PER_NOTCH);
            case MINUS, SUBTRACT -> scaled.apply(ZOOM_PER_NOTCH);
            case HOME -> Zoom.NONE;
            case LEFT -> pans ? zooming.panned(PAN_PER_KEY, 0) : null;
            case RIGHT -> pans ? zooming.panned(-PAN_PER_KEY, 0) : null;
            case UP -> pans ? zooming.panned(0, PAN_PER_KEY) : null;
            case DOWN -> pans ? zooming.panned(0, -PAN_PER_KEY) : null;
            default -> null;
        };
        if (wanted != null) {
            ask(wanted);
            event.consume();
        }
    }

    private void ask(Zoom zoom) {
        if (!zoom.equals(view.figure().zoom())) {
            listener.zoomed(zoom);
        }
    }
}
