/**
 * Density from the orbital energy that a pass loses, after Mazarico. Start with {@link dragpass.energy.DragPath}, then
 * {@link dragpass.energy.EnergyBalance}.
 */
package dragpass.energy;
