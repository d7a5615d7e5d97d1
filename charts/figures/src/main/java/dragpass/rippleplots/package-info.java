/**
 * The small waves along a track, and the vortex boundary at which they die down. Start with
 * {@link dragpass.rippleplots.RippleFigures}.
 */
package dragpass.rippleplots;
