/** The Campaign tab: a page for each result across passes. Start with {@link dragpass.campaigntab.CampaignTab}. */
package dragpass.campaigntab;
