/**
 * Orbit determination: fits one arc to its tracking or states, for drag and so for density. Start with
 * {@link dragpass.orbit.ArcFit}; {@link dragpass.orbit.Solution} is what comes out.
 */
package dragpass.orbit;
