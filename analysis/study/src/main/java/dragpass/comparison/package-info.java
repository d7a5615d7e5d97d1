/**
 * Sets our reduction of a pass beside an archive's profile and navigation's periapsis. Start with
 * {@link dragpass.comparison.ProfileComparison} and {@link dragpass.comparison.PeriapsisComparison}.
 */
package dragpass.comparison;
