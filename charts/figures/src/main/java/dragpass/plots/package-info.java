/**
 * The figures of one pass, and the axes and curves that other figures borrow. Start with
 * {@link dragpass.plots.FigureKind}, which names any figure, then {@link dragpass.plots.PassFigures}.
 */
package dragpass.plots;
