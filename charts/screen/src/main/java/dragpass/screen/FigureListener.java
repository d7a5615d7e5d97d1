package dragpass.screen;

import dragpass.figure.Pick;
import dragpass.figure.Zoom;
import dragpass.numeric.Range;
import org.jspecify.annotations.Nullable;

/** What the user does in the view of a figure. The view changes nothing itself: it waits to be shown a new figure. */
public interface FigureListener {

    /** The pointer is over this point, or has left the figure if it is null. */
    default void hovered(@Nullable Pick pick) {}

    default void clicked(Pick pick) {}

    /** The user asks for another zoom, or for {@link Zoom#NONE}. */
    default void zoomed(Zoom zoom) {}

    /** A span with a handle is being dragged to this range. It is called on every move, and once more on release. */
    default void dragged(String handle, Range range, boolean finished) {}

    /** The user has swept this range of the horizontal axis with Shift held. */
    default void brushed(Range range) {}
}
