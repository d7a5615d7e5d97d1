/**
 * Figures of the field: its sections, the longitude-time diagram, and the shading of a map. Start at {@link
 * dragpass.fieldplots.FieldFigures}; {@link dragpass.fieldplots.Shade} turns a slice of the field into colours.
 */
package dragpass.fieldplots;
