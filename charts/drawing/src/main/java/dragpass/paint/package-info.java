/**
 * Lays a figure out and draws it on any {@link dragpass.paint.Surface}, so that screen and paper have the same ticks,
 * legends and maps. Start with {@link dragpass.paint.PlotLayout} and {@link dragpass.paint.PlotPainter}, or their
 * counterparts for maps.
 */
package dragpass.paint;
