/**
 * Finds the faults of a flight accelerometer in one pass: saturation, dropouts, stale rows, spikes and steps in the bias.
 * Start with {@link dragpass.screening.Screening}.
 */
package dragpass.screening;
