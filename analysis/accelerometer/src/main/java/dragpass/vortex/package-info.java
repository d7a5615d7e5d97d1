/**
 * Measures how rough the air is along one track, and finds where that changes at the edge of the polar vortex. Start
 * with {@link dragpass.vortex.Ripples}, then {@link dragpass.vortex.Edge} for one track and
 * {@link dragpass.vortex.CommonEdge} for many together.
 */
package dragpass.vortex;
