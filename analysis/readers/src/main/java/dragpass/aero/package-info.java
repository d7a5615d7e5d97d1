/**
 * Aerodynamic coefficients from a spacecraft's shape: free-molecular forces with shading, an approximate bridge into
 * transitional flow, and the built-in spacecraft. Start at {@link dragpass.aero.CoefficientTable}; the physics is in
 * {@link dragpass.aero.Flow}.
 */
package dragpass.aero;
