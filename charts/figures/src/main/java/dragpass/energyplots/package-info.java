/**
 * The plots of density from energy loss, after Mazarico's aerobraking paper. Start with
 * {@link dragpass.energyplots.EnergyFigures}.
 */
package dragpass.energyplots;
