/**
 * What was read, as immutable values that no longer know their file format. Start with
 * {@link dragpass.telemetry.Dataset}, which holds each {@link dragpass.telemetry.Pass}.
 */
package dragpass.telemetry;
