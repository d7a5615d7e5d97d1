/**
 * The plots of orbit determination: residuals of one arc, and results across arcs. Start with
 * {@link dragpass.orbitplots.OrbitFigures}.
 */
package dragpass.orbitplots;
