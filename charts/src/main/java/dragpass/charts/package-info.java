/**
 * The artifact that brings in the figures, on paper and on screen. It has no code of its own: start at
 * {@code dragpass.catalogue.Catalogue}.
 */
package dragpass.charts;
