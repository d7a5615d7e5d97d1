package dragpass.screen;

import dragpass.numeric.Range;
import dragpass.paint.Box;
import dragpass.paint.Layout;
import dragpass.paint.PlotLayout;
import dragpass.paint.Ruler;
import dragpass.paint.Stripe;
import java.util.List;
import java.util.Objects;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** The part of a draggable span that the pointer has hold of. */
record Grab(Stripe stripe, Part part) {
    private static final double EDGE_REACH = 6;

    enum Part {
        FROM,
        TO,
        BODY
    }

    /** The nearest edge within reach, or else the topmost body. */
    static @Nullable Grab at(Layout layout, double x, double y) {
        if (!(layout instanceof PlotLayout plot)) {
            return null;
        }
        Grab body = null;
        Grab edge = null;
        double least = EDGE_REACH;
        for (Stripe stripe : plot.handles()) {
            double along = stripe.alongX() ? x : y;
            boolean inside = stripe.box().contains(x, y);
            body = inside ? new Grab(stripe, Part.BODY) : body;
            for (Part part : List.of(Part.FROM, Part.TO)) {
                double position = part == Part.FROM ? stripe.from() : stripe.to();
                double distance = Math.abs(along - position);
                // The middle of a narrow span stays its body.
                boolean near = distance <= least && (!inside || distance <= Math.abs(stripe.to() - stripe.from()) / 3);
                Box line = stripe.edge(position);
                if (near
                        && line.grown(EDGE_REACH).contains(x, y)
                        && plot.area().grown(1).contains(line.middleX(), line.middleY())) {
                    least = distance;
                    edge = new Grab(stripe, part);
                }
            }
        }
        return edge != null ? edge : body;
    }

    String handle() {
        return Objects.requireNonNull(stripe.span().handle());
    }

    Cursor cursor(boolean pressed) {
        if (part == Part.BODY) {
            return pressed ? Cursor.CLOSED_HAND : Cursor.OPEN_HAND;
        }
        return stripe.alongX() ? Cursor.H_RESIZE : Cursor.V_RESIZE;
    }

    /** The range once the pointer has moved this far from the press. An edge stops short of the other one. */
    Range moved(double dx, double dy) {
        double shift = stripe.alongX() ? dx : dy;
        Ruler ruler = stripe.ruler();
        Range range = stripe.span().range();
        double direction = stripe.alongX() ? 1 : -1;
        double slack = Math.max(0, Math.abs(stripe.to() - stripe.from()) - 1);
        return switch (part) {
            case BODY -> ruler.between(stripe.from() + shift, stripe.to() + shift);
            case FROM ->
                Range.between(ruler.value(stripe.from() + direction * Math.min(direction * shift, slack)), range.to());
            case TO ->
                Range.between(range.from(), ruler.value(stripe.to() + direction * Math.max(direction * shift, -slack)));
        };
    }
}
