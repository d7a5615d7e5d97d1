/**
 * The plots of a density series against season and solar flux. Start with
 * {@link dragpass.exosphereplots.ExosphereFigures}.
 */
package dragpass.exosphereplots;
