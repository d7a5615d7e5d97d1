/**
 * The dialogs that put figures and reports on paper. Start with {@link dragpass.exporting.Exports}, then
 * {@link dragpass.exporting.ExportDialog}.
 */
package dragpass.exporting;
