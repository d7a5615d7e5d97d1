package dragpass.figure;

import dragpass.api.Internal;

/** What one view shows, as plain immutable data. The screen and the printer both draw from it. */
public sealed interface Figure permits Plot, TrackMap {
    Caption caption();

    /** The zoom that has been applied. */
    Zoom zoom();

    /** The same figure, narrowed to a zoom. */
    Figure zoomed(Zoom zoom);

    /** For a figure on a page or in a window that already says that its data are simulated. */
    @Internal
    default Figure untagged() {
        Caption plain = new Caption(caption().title(), caption().notes(), false);
        return this instanceof Plot plot ? plot.withCaption(plain) : ((TrackMap) this).withCaption(plain);
    }
}
