/**
 * Results across passes: waves, the vortex boundary, prediction and corridor advice. Start with
 * {@link dragpass.campaign.Campaign}.
 */
package dragpass.campaign;
