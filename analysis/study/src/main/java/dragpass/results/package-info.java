/**
 * Writes a study's tables to a folder. Start with {@link dragpass.results.ResultFolder}, or
 * {@link dragpass.results.OrbitFolder} for fitted arcs.
 */
package dragpass.results;
