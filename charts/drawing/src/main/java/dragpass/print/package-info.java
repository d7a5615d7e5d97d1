/**
 * Sets figures on a sheet, and writes it as PDF, SVG or PNG with its fonts and provenance. Start with
 * {@link dragpass.print.Printout}, then {@link dragpass.print.Panels}.
 */
package dragpass.print;
