/**
 * Radio tracking: reads Doppler and range files, and computes what the stations should have measured. Start with
 * {@link dragpass.tracking.Tracking} for the files and {@link dragpass.tracking.Radio} for the model.
 */
package dragpass.tracking;
