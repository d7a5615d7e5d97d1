/**
 * The plots across passes: trends, waves, prediction, navigation and the corridor. Start with
 * {@link dragpass.trends.CampaignFigures}.
 */
package dragpass.trends;
