/**
 * The controls that every tab is built from, tied to the desk. Start with {@link dragpass.controls.FigurePane}, which
 * keeps one figure up to date.
 */
package dragpass.controls;
