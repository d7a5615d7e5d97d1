/**
 * The aerodynamic table as one pass uses it, and that pass's error budget. Start at
 * {@link dragpass.aeroplots.AeroFigures}.
 */
package dragpass.aeroplots;
