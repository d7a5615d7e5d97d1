package dragpass.figure;

/** What one view shows, as plain immutable data. The screen and the printer both draw from it. */
public sealed interface Figure permits Plot, TrackMap {
    Caption caption();

    /** The zoom that has been applied. */
    Zoom zoom();

    /** The same figure, narrowed to a zoom. */
    Figure zoomed(Zoom zoom);
}
