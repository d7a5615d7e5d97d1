/**
 * Estimates what belongs to the instrument from all the passes of a campaign: the bias curve that they share, the thrust,
 * and the noise spectrum. Start with {@link dragpass.calibration.Calibration}, the value that each reduction is given.
 */
package dragpass.calibration;
