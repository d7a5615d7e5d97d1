/** Shows a figure in JavaFX, and reports what the pointer does to it. Start with {@link dragpass.screen.FigureView}. */
package dragpass.screen;
