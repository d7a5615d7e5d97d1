/**
 * Follows a density series through the seasons and the Sun's activity, after Mazarico and Lemoine. Start with
 * {@link dragpass.exosphere.Exosphere}.
 */
package dragpass.exosphere;
