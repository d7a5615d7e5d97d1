/**
 * The controls that choose a range of passes and play through a campaign. Start with
 * {@link dragpass.browsing.RangeBar}.
 */
package dragpass.browsing;
