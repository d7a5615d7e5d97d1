/**
 * Reads the PDS3 and PDS4 labels that describe an archive's tables; it knows no mission. Start with
 * {@link dragpass.label.LabelledTable}.
 */
package dragpass.label;
