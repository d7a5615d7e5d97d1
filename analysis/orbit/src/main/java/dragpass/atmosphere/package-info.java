/**
 * Model atmospheres for orbit determination and the exosphere, and the solar flux that drives them. Start with
 * {@link dragpass.atmosphere.Atmosphere}.
 */
package dragpass.atmosphere;
