/**
 * Small values that the rest computes with, and their spelling for people. Start with
 * {@link dragpass.numeric.Estimate}, a value with its sigma, and {@link dragpass.numeric.Samples}, an immutable series.
 */
package dragpass.numeric;
