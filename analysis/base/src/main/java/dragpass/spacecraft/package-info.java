/**
 * The vehicle as the reduction needs it: mass, area, sensor and aerodynamic coefficients. Start with
 * {@link dragpass.spacecraft.Spacecraft}, then {@link dragpass.spacecraft.Aerodynamics}.
 */
package dragpass.spacecraft;
