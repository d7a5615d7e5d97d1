/**
 * The atmosphere as one field: ln density in altitude, latitude, longitude and time, estimated from all passes together
 * as a Gaussian process, with the hydrostatic temperature that follows from it. Start at {@link dragpass.field.Field};
 * {@code Covariance} is the model, and {@link dragpass.field.Fields} keeps the field of a session.
 */
package dragpass.field;
