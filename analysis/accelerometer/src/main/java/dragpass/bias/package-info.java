/**
 * Finds the quiet windows on each side of a pass, and fits the accelerometer's bias in them. Start with
 * {@link dragpass.bias.Bias}; {@link dragpass.bias.Proposal} places the automatic windows.
 */
package dragpass.bias;
