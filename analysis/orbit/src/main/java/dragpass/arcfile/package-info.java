/**
 * Reads the JSON file that describes one arc of orbit determination, and holds the ways of varying its fit. Start with
 * {@link dragpass.arcfile.ArcFile}.
 */
package dragpass.arcfile;
