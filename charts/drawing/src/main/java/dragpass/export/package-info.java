/**
 * Turns a request for a figure into a file, with its numbers and the command that makes it again. Start with
 * {@link dragpass.export.FigureExport}.
 */
package dragpass.export;
