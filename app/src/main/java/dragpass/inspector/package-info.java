/**
 * The panel with the selected pass's numbers, windows, review and settings. Start with
 * {@link dragpass.inspector.Inspector}.
 */
package dragpass.inspector;
