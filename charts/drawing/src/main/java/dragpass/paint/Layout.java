package dragpass.paint;

import dragpass.figure.Figure;
import dragpass.figure.Pick;
import dragpass.figure.Zoom;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A figure fitted to a size: where its data lie, and what lies under the pointer. */
public sealed interface Layout permits PlotLayout, MapLayout {
    Figure figure();

    /** Where the data are drawn. */
    Box area();

    /** The horizontal direction, in the units of a {@link Zoom}. */
    Ruler x();

    Ruler y();

    /** The zoom that just shows all the data. */
    Zoom whole();

    /** Whether the data are a function of x, so that zooming x alone makes sense. */
    boolean ascending();

    /** Where a point of data lies; on a map, x is the angle and y the latitude. */
    Spot spot(double x, double y);

    /** The sample that the pointer means at this position, if any. */
    @Nullable
    Pick pick(double atX, double atY);

    /** Where a sample is to be marked. A spot with no y stands for a line from top to bottom. */
    List<Spot> marks(Pick cursor);
}
